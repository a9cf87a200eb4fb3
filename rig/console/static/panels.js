// The relays, lamps, buttons and displays that the bench can see, and the faults that are present.

import { command } from "./api.js";
import { el, put, set, write } from "./dom.js";
import { say, word } from "./language.js";

const isFault = (kind) => kind === "fault" || kind === "inner fault";
export const faultsOf = (scene) =>
  Object.keys(scene.kinds).filter((name) => isFault(scene.kinds[name]));

function part({ name, label, kind, colour }, workable) {
  const click = (event) =>
    command({ do: "work", name, level: event.currentTarget.dataset.level !== "1" });
  const mark = el("i"),
    works = workable && (kind === "control" || kind === "fault");
  const element = el(
    works ? "button" : "span",
    {
      class: `part ${kind} ${colour ?? ""}`,
      "data-signal": name,
      title: name,
      click: works && click,
    },
    kind === "display" ? [label, mark] : [mark, label],
  );
  const update = ({ signals, displays }) => {
    const level = signals.level(name),
      shown = displays[name];
    // A module's code, which is blank while all is well, would only take up room.
    const absent = { display: !shown, fault: level !== 1 }[kind] ?? !signals.has(name);
    if (element.hidden !== absent) element.hidden = absent;
    if (kind === "display") write(mark, shown ?? "");
    else set(element, "data-level", level);
    if (works) set(element, "aria-pressed", level === 1);
  };
  return { element, update };
}

// Returns a function that shows a view: signals and displays.
export function drawPanels(container, scene, workable) {
  const faults = {
    parts: (scene ? faultsOf(scene) : []).map((name) => ({ name, label: name, kind: "fault" })),
  };
  const every = [];
  put(
    container,
    [faults, ...(scene?.panels ?? [])].map((panel) => {
      const parts = panel.parts.map((each) => part(each, workable));
      every.push(...parts);
      return el(
        "section",
        { class: panel === faults ? "faults" : parts.length > 14 && "wide" },
        el("h3", {}, say(panel.title) || word("faults")),
        parts.map(({ element }) => element),
      );
    }),
  );
  return (view) => every.forEach(({ update }) => update(view));
}
