// JSON whose numbers keep every digit. A length or a total may have more than a float holds.

export class ExactNumber {
  /** @param {string} exact */
  constructor(exact) {
    this.exact = exact;
  }

  toString() {
    return this.exact;
  }
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
// No string can hold this, as its quotes would be escaped there.
const WRAPPED = /\{\s*"exact": ?"([\d.eE+-]+)"\s*\}/g;

/** @param {string} text */
export function parse(text) {
  const wrapped = text.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') || String(Number(token)) === token ? token : `{"exact":"${token}"}`,
  );
  if (wrapped.length === text.length) return JSON.parse(text);
  return JSON.parse(wrapped, (_, value) => (value?.exact ? new ExactNumber(value.exact) : value));
}

/**
 * @param {unknown} value
 * @param {number} [indent]
 */
export function stringify(value, indent) {
  return JSON.stringify(value, null, indent).replace(WRAPPED, "$1");
}
