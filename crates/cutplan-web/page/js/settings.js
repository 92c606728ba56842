// Choices that are no part of a job.

import { find } from "./dom.js";
import { recall, remember } from "./memory.js";

export const settings = recall("settings", {
  prefer: "setups",
  method: "auto",
  seconds: "10",
  paper: /-(US|CA)$/.test(navigator.language) ? "letter" : "a4",
});

for (const name of /** @type {const} */ (["prefer", "method", "seconds", "paper"])) {
  const select = find(`#${name}`, HTMLSelectElement);
  select.value = settings[name];
  select.onchange = () => {
    settings[name] = select.value;
    remember("settings", settings);
  };
}
