/** @param {string} cause */
export const explain = (cause) => cause;
