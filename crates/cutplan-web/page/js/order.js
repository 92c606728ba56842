// The order's table: how it is made, and how it is put to the reader.

/** @import { Job, Order, Preview, Rows, Upload } from "./types.js" */
import { isBlank, toTabbed } from "./grid/cells.js";
import { say } from "./language.js";
import { en } from "./words/en.js";
import { zh } from "./words/zh.js";

export const MAX_COLUMNS = 200;
export const USUAL_ROLES = /** @type {const} */ (["length", "quantity", "label", "material"]);

/**
 * @param {Rows} rows
 * @returns {Order}
 */
export function orderOfRows(rows) {
  return { rows, file: null, roles: [], sheet: "", decimal: "", encoding: "" };
}

export function blankOrder() {
  return orderOfRows([USUAL_ROLES.map((role) => say(role))]);
}

/**
 * @param {Upload} file
 * @returns {Order}
 */
export function orderOfFile(file) {
  return { ...orderOfRows([]), file };
}

/**
 * The header keeps the unit, so that the lengths stay right if the page's unit changes.
 * @param {Job} job
 * @returns {Order}
 */
export function orderOfJob({ pieces, unit }) {
  const header = USUAL_ROLES.map((role) => say(role));
  if (unit) header[0] += ` (${unit})`;
  const rows = pieces.map((piece) => USUAL_ROLES.map((role) => String(piece[role] ?? "")));
  return { ...orderOfRows([header].concat(rows)), decimal: "point" };
}

/**
 * Whether the table holds nothing but the headers that it started with, in either language.
 * @param {Order} order
 */
export function isBlankOrder({ file, rows }) {
  const isUsualHeader = (/** @type {string} */ cell) =>
    !cell || USUAL_ROLES.some((role) => cell === en[role] || cell === zh[role]);
  return !file && rows.every((row, at) => (at === 0 ? row.every(isUsualHeader) : isBlank(row)));
}

/**
 * A file's cells, each on the row it has in the file.
 * @param {Preview} preview
 * @returns {Rows}
 */
export function rowsOfPreview(preview) {
  const rows = new Array(preview.rows.at(-1)?.row ?? 0).fill([]);
  for (const { row, cells } of preview.rows) rows[row - 1] = cells;
  return rows;
}

/** @param {Order} order */
export function orderRequest(order) {
  return {
    file: order.file ?? { name: "order", text: toTabbed(order.rows) },
    columns: order.roles.map((role, column) => `${role || "ignore"}=#${column + 1}`),
    sheet: order.sheet || null,
    decimal: order.decimal || null,
    encoding: order.encoding || null,
  };
}
