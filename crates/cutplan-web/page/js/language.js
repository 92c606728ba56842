// The language of the page and of its reports.

import { recall, remember } from "./memory.js";
import { en } from "./words/en.js";
import { zh } from "./words/zh.js";

/** @typedef {keyof typeof en} Phrase */

const asked = new URLSearchParams(location.search).get("lang");
const wanted = asked ?? recall("language", { code: navigator.language }).code;
export let language = wanted.startsWith("zh") ? "zh" : "en";

/**
 * @param {Phrase} phrase
 * @param {(string | number)[]} values They fill {0}, {1} and so on.
 */
export function say(phrase, ...values) {
  const words = language === "zh" ? zh : en;
  return words[phrase].replace(/\{(\d)\}/g, (_, at) => values[at].toLocaleString("en"));
}

/**
 * A name from the API or the markup, in words where the page has any for it.
 * @param {string} name
 */
export function sayName(name) {
  return Object.hasOwn(en, name) ? say(/** @type {Phrase} */ (name)) : name;
}

export function switchLanguage() {
  language = language === "zh" ? "en" : "zh";
  remember("language", { code: language });
  history.replaceState(null, "", location.pathname);
  translatePage();
}

export function translatePage() {
  document.documentElement.lang = language === "zh" ? "zh-Hans" : "en";
  for (const element of document.querySelectorAll("[data-say], [data-hint], [data-name]")) {
    const { say: text, hint, name } = /** @type {HTMLElement} */ (element).dataset;
    if (text) element.textContent = sayName(text);
    if (hint) element.setAttribute("placeholder", sayName(hint));
    if (name) element.ariaLabel = sayName(name);
  }
}
