// A site's track plan.

import { DEVICES } from "./devices.js";
import { put } from "./dom.js";
import { word } from "./language.js";
import { Trains } from "./trains.js";

// Returns a function that shows a view: signals, traffic and time. That says if it is still moving.
export function drawMimic(picture, scene) {
  const items = scene?.items ?? [],
    trains = new Trains();
  const devices = Object.entries(DEVICES).flatMap(([kind, make]) =>
    items.filter((item) => item.kind === kind).map(make),
  );
  picture.toggleAttribute("hidden", !items.length);
  picture.setAttribute("aria-label", word("mimic"));
  picture.setAttribute("viewBox", `0 0 ${scene?.width ?? 0} ${scene?.height ?? 0}`);
  picture.style.setProperty("--width", scene?.width ?? 0);
  picture.style.setProperty("--height", scene?.height ?? 0);
  put(picture, ...devices.map((device) => device.shapes), trains.layer);
  return (view) => {
    for (const device of devices) device.update?.(view);
    return trains.update(view);
  };
}
