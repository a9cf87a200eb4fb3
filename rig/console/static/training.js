// The trainer's desk: trains and faults by hand.

import { command } from "./api.js";
import { $, el, put } from "./dom.js";
import { word } from "./language.js";
import { faultsOf } from "./panels.js";
import { busy, state, watch } from "./state.js";

const select = (key, options) =>
  el(
    "select",
    { name: key, "aria-label": word(key) },
    options.map(([value, label]) => el("option", { value }, label)),
  );

function draw() {
  const desk = $("#training"),
    { scene } = state;
  desk.hidden = !(scene && busy() && state.job.kind === "training");
  if (desk.hidden) return put(desk);
  const route = select(
    "route",
    scene.lines.map((points, n) => [n, points.join(" – ")]),
  );
  const fault = select(
    "fault",
    faultsOf(scene)
      .sort()
      .map((name) => [name, name]),
  );
  const train = (key, even) =>
    el(
      "button",
      {
        class: "primary",
        value: key,
        click: () => command({ do: "train", line: +route.value, even }),
      },
      word(key),
    );
  put(
    desk,
    scene.lines.length > 1 && el("div", { class: "entry" }, route),
    scene.lines.length > 0 &&
      el("fieldset", { class: "choices" }, train("evenTrain", true), train("oddTrain", false)),
    el(
      "div",
      { class: "entry" },
      fault,
      el(
        "button",
        { value: "inject", click: () => command({ do: "work", name: fault.value, level: true }) },
        word("inject"),
      ),
    ),
    el("small", {}, word("trainingHint")),
  );
}

export function mountTraining() {
  watch(["scene", "state"], draw);
  watch(["scene", "state", "line_busy"], () =>
    $("#training fieldset")?.toggleAttribute("disabled", state.line_busy),
  );
}
