// Messages that belong to no field.

import { find } from "./dom.js";

const box = find("#toast");
let timer = 0;

/**
 * @param {string} text
 * @param {{ stays?: boolean }} [options] One that stays goes at the next click or key.
 */
export function toast(text, { stays = false } = {}) {
  clearTimeout(timer);
  box.textContent = text;
  if (!stays) timer = window.setTimeout(() => box.replaceChildren(), 5000);
}

/**
 * Runs an action and tells the user if it fails.
 * @param {() => unknown} action
 */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    toast(error instanceof Error ? error.message : String(error), { stays: true });
  }
}

for (const kind of ["pointerdown", "keydown"]) {
  document.addEventListener(kind, (event) => event.target !== box && box.replaceChildren(), true);
}
