// Finds the cell or field that each of the reader's problems is about.

/** @import { Check } from "./checker.js" */
/** @import { Problem, Reading, Rows } from "./types.js" */
import { letterOf } from "./grid/cells.js";
import { isBlankOrder, ORDER_FILE, rowsOfPreview } from "./order.js";
import { SAW_FIELDS, STAND_IN_STOCK, STOCK_FILE, STOCK_ROLES, stockRowAt } from "./shop.js";
import { explain } from "./words/causes.js";

const MAX_WARNINGS = 8;

/**
 * @typedef {object} Fault
 * @property {"order" | "stock" | "offcuts" | "saw"} area
 * @property {string} cause In the page's language.
 * @property {string | null} text What was found.
 * @property {number} [row] From 0.
 * @property {number} [column] From 0. A fault with a row has one.
 * @property {string} [field] The id of a field of the saw.
 */

/**
 * @param {Check} check
 * @returns {Fault[]}
 */
export function faultsOf(check) {
  const { order } = check.state;
  const rows = order.file && check.preview ? rowsOfPreview(check.preview) : order.rows;
  const faults = (check.problems ?? []).map((problem) => locate(problem, check, rows));
  return isBlankOrder(order) ? faults.filter((fault) => fault.area !== "order") : faults;
}

/** @param {Reading} reading */
export function warningsOf({ notes }) {
  return (notes?.warnings ?? []).filter((text) => !text.includes(`stock ${STAND_IN_STOCK}`));
}

/** @param {string} warning */
function sideOf(warning) {
  if (warning.startsWith("the kerf")) return "saw";
  return warning.startsWith(STOCK_FILE) || warning.startsWith("no stock") ? "stock" : "order";
}

/**
 * The warnings for one side of the page, without the file's name, which is plain there.
 * @param {Check} check
 * @param {"order" | "stock" | "saw"} side
 */
export function warningsFor(check, side) {
  const file = side === "stock" ? STOCK_FILE : (check.state.order.file?.name ?? ORDER_FILE);
  const own = warningsOf(check).filter((text) => sideOf(text) === side);
  return own.slice(0, MAX_WARNINGS).map((text) => {
    const bare = text.startsWith(file) ? text.slice(file.length).replace(/^[:,] /, "") : text;
    // The reader counts the rows of both stock grids as one.
    return explain(side === "stock" ? bare.replace(/^rows? [^:]+: /, "") : bare);
  });
}

/**
 * @param {Problem} problem
 * @param {Check} check
 * @param {Rows} rows
 * @returns {Fault}
 */
function locate(problem, check, rows) {
  const found = { cause: explain(problem.cause), text: problem.text };
  const field = SAW_FIELDS.find((name) => problem.file === `--${name.replace("_", "-")}`);
  if (field) return { ...found, area: "saw", field };
  if (problem.file === STOCK_FILE) {
    if (!problem.row || problem.row < 2) return { ...found, area: "stock" };
    const named = STOCK_ROLES.map(String).indexOf(problem.column ?? "");
    return { ...found, ...stockRowAt(check.state.shop, problem.row), column: Math.max(0, named) };
  }
  if (!problem.row) return { ...found, area: "order" };
  const column = orderColumn(problem, check, rows);
  return { ...found, area: "order", row: problem.row - 1, column };
}

/**
 * The reader names a column by its header or letter. Where two share a header, the text decides.
 * @param {Problem} problem
 * @param {Check} check
 * @param {Rows} rows
 */
function orderColumn(problem, { preview }, rows) {
  const roles = preview?.roles ?? [];
  const headers = rows[(preview?.header_row ?? 0) - 1] ?? [];
  const cells = rows[(problem.row ?? 0) - 1] ?? [];
  const used = [...roles.keys()].filter((at) => roles[at]);
  const named = used.filter((at) => (headers[at]?.trim() || letterOf(at)) === problem.column);
  const holdsText = (/** @type {number} */ at) => (cells[at] ?? "").trim() === (problem.text ?? "");
  const byText = problem.column ? used.find(holdsText) : undefined;
  return named.find(holdsText) ?? named[0] ?? byText ?? Math.max(0, roles.indexOf("length"));
}
