// The reader's messages, put in the page's terms: its language, and its controls in place of flags.
// A message that is not listed is shown as it is.

import { language } from "../language.js";
import { CAUSES } from "./cause-list.js";

const patterns = CAUSES.map(([source, chinese, english]) => {
  const escaped = source.replace(/[.*+?^$()|[\]\\]/g, "\\$&");
  // A match starts after the message's place, which ends in a colon.
  const text = "((?:(?!: ).)+?)";
  const pattern = new RegExp(`(?<=^|: )${escaped.replaceAll("{}", text)}(?=$|: )`);
  return { pattern, chinese, english };
});

/** @param {string} message One cause, or a place and a cause. */
export function explain(message) {
  return patterns.reduce((text, { pattern, chinese, english }) => {
    const wording = language === "zh" ? chinese : english;
    return wording ? text.replace(pattern, wording) : text;
  }, message);
}
