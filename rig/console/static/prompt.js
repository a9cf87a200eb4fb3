// The question that the run is waiting on.

import { command } from "./api.js";
import { $, el, put } from "./dom.js";
import { say, word } from "./language.js";
import { state, watch } from "./state.js";

const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const LONG = 110,
  SHORT_CLAUSE = 26; // characters

// In a list of lamps, no line breaks between a lamp and its state.
const clauses = (text) =>
  text
    .split(/(?<=[;?.])( )/)
    .map((clause) =>
      clause.length > 1 && clause.length <= SHORT_CLAUSE
        ? el("span", { class: "clause" }, clause)
        : clause,
    );

function answer(id, text) {
  $("#prompt fieldset").disabled = true;
  command({ do: "answer", prompt: id, text }).then((sent) => sent || draw());
}

function entryBox({ id, entry }) {
  const [draftOf, draft] = JSON.parse(sessionStorage.draft ?? "[]");
  const input = ({ target }) => (sessionStorage.draft = JSON.stringify([id, target.value]));
  return el(
    "div",
    { class: "entry" },
    el("input", {
      name: "entry",
      value: draftOf === id && draft,
      required: true,
      autocomplete: "off",
      inputmode: entry === "number" && "decimal",
      "aria-labelledby": "question",
      input,
    }),
    el("button", { class: "primary" }, word("send")),
  );
}

function draw() {
  const form = $("#prompt"),
    { prompt } = state;
  form.hidden = !prompt;
  if (!prompt) return put(form);
  const { id, text, scene, choices, entry, refused } = prompt;
  // The second click of a double one would answer the next prompt unread.
  const button = ([key, label]) =>
    el(
      "button",
      { type: "button", value: key, click: (event) => event.detail > 1 || answer(id, key) },
      capital(say(label)),
    );
  form.dataset.id = id;
  put(
    form,
    el(
      "fieldset",
      {},
      el(
        "p",
        { id: "question", class: say(text).length > LONG && "long" },
        clauses(capital(say(text))),
      ),
      scene &&
        el(
          "p",
          { class: "scene" },
          el("small", {}, word("shows")),
          el("span", {}, clauses(say(scene))),
        ),
      entry && entryBox(prompt),
      refused !== null &&
        el("p", { class: "trouble" }, word(entry === "number" ? "notANumber" : "notAText")),
      el("div", { class: "choices" }, choices.map(button)),
    ),
  );
  // Enter may say that an act is done, but never yes or no.
  form.querySelector("input, [value=done]")?.focus({ preventScroll: true });
}

export function mountPrompt() {
  $("#prompt").addEventListener("submit", (event) => {
    event.preventDefault();
    answer(state.prompt.id, event.target.entry.value);
  });
  $("#prompt").addEventListener(
    "keydown",
    (event) => event.repeat && event.key === "Enter" && event.preventDefault(),
  );
  watch(["prompt"], draw);
}
