// Has the server read what is on the page, shortly after each change.

/** @import { Reading, State } from "./types.js" */
import * as api from "./api.js";
import { orderRequest } from "./order.js";
import { shopRequest } from "./shop.js";
import { onChange, state } from "./store.js";
import { attempt } from "./toast.js";

/** @typedef {Reading & { state: State }} Check */

const PAUSE_MS = 250;

/**
 * The latest answer. It lags behind the state while the user types.
 * @type {Check}
 */
export let check = { state };

/** @type {{ state: State, answer: Promise<Check> } | null} */
let asked = null;
/** @type {(() => void)[]} */
const listeners = [];
let timer = 0;

/** @param {() => void} listener */
export function onCheck(listener) {
  listeners.push(listener);
}

/** The check of the present state, even if that changes while the server is reading. */
export async function checkNow() {
  for (;;) {
    if (asked?.state !== state) asked = { state, answer: ask(state) };
    const answer = await asked.answer;
    if (answer.state === state) return answer;
  }
}

/**
 * @param {State} about
 * @returns {Promise<Check>}
 */
async function ask(about) {
  const request = { ...orderRequest(about.order), ...shopRequest(about.shop) };
  const reading = await api.read(request).catch((error) => {
    asked = null;
    throw error;
  });
  if (reading.job) reading.job.name = about.name.trim() || undefined;
  const answer = { ...reading, state: about };
  if (about === state) {
    check = answer;
    for (const listener of listeners) listener();
  }
  return answer;
}

onChange(() => {
  clearTimeout(timer);
  timer = window.setTimeout(() => attempt(checkNow), PAUSE_MS);
});
