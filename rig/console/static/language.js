// Every text comes in both languages, so the page changes over without asking the console.

import "./link.js";
import { WORDS } from "./words.js";

export const language = () => (localStorage.language === "ru" ? "ru" : "en");
export const say = (text) => text?.[language()] ?? "";
export const word = (key) => say(WORDS[key]);

export const figure = (value, places = 0) =>
  value.toLocaleString(language(), {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    useGrouping: false,
  });

export const seconds = (value, places = 0) => `${figure(value, places)} ${word("seconds")}`;

export const moment = (iso) =>
  new Date(iso).toLocaleString(language() === "ru" ? "ru" : "en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
  });

export const speedName = (speed) =>
  ({ 0: word("pause"), null: word("flatOut") })[speed] ?? `×${speed}`;

export function translatePage() {
  document.documentElement.lang = language();
  for (const element of document.querySelectorAll("[data-word]"))
    element.textContent = word(element.dataset.word);
}
