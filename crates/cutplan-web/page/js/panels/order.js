// The part of the page that holds the order.

/** @import { Fault } from "../faults.js" */
/** @import { Job, Preview } from "../types.js" */
import { check } from "../checker.js";
import { find, setValue } from "../dom.js";
import { faultsOf } from "../faults.js";
import { fromTabbed, widthOf } from "../grid/cells.js";
import { Grid } from "../grid/grid.js";
import { say } from "../language.js";
import { atCells, listMessages, ripe } from "../messages.js";
import { pasteOrder } from "../opening.js";
import { isBlankOrder, MAX_COLUMNS, orderOfJob, rowsOfPreview, USUAL_ROLES } from "../order.js";
import { state, updateOrder } from "../store.js";
import { attempt } from "../toast.js";
import { explain } from "../words/causes.js";
import { orderColumns } from "./columns.js";

const grid = new Grid(find("#order-grid"), {
  edited: (rows, typingIn) => updateOrder({ rows, file: null, sheet: "", encoding: "" }, typingIn),
  takesPaste(text, at) {
    // A block of several columns brings its own layout; a single column goes where it is put.
    const isTable =
      widthOf(fromTabbed(text)) > 1 || (at.column === 0 && /[;,x×*] ?\d+\s/.test(text));
    const replaces = grid.view.readOnly || (isTable && isBlankOrder(state.order));
    if (replaces) attempt(() => pasteOrder(text));
    return replaces;
  },
  redraw: showOrder,
  maxColumns: MAX_COLUMNS,
});

const choices = /** @type {const} */ (["sheet", "encoding", "decimal"]);
for (const name of choices) {
  const select = find(`#${name}`, HTMLSelectElement);
  select.onchange = () =>
    updateOrder({ [name]: select.value, ...(name === "sheet" && { roles: [] }) });
}

find("#add-column").onclick = () => {
  const { rows, columns } = grid.view;
  const first = Array.from({ length: columns.length + 1 }, (_, at) => rows[0]?.[at] ?? "");
  updateOrder({ rows: [first].concat(rows.slice(1)), file: null, sheet: "", encoding: "" });
  grid.focus({ row: (check.preview?.header_row ?? 1) - 1, column: columns.length });
};

find("#edit-long-file").onclick = () => {
  if (check.job && check.state === state) updateOrder(orderOfJob(check.job));
};

export function showOrder() {
  const { order } = state;
  const blank = isBlankOrder(order);
  const preview = order.file && order.file !== check.state.order.file ? null : check.preview;
  const rows = order.file && preview ? rowsOfPreview(preview) : order.rows;
  const isExcerpt = Boolean(order.file && preview && preview.total_rows > preview.rows.length);
  const readOnly = isExcerpt || Boolean(order.file && !preview);
  const detected = blank && !preview?.roles.some(Boolean) ? USUAL_ROLES : preview?.roles;
  const length = Math.max(2, widthOf(rows));
  const roles = Array.from({ length }, (_, at) => order.roles[at] ?? detected?.[at] ?? "");
  const faults = ripe(faultsOf(check), grid).filter((fault) => fault.area === "order");
  const skipped = check.notes?.tables.find((table) => !table.is_stock)?.skipped ?? [];
  const rowStyles = new Map(skipped.map(({ row }) => [row - 1, "skipped"]));
  rowStyles.set((preview?.header_row ?? (blank ? 1 : 0)) - 1, "header");

  const columns = orderColumns(roles, rows);
  grid.show({ rows, columns, minRows: 8, faults: atCells(faults), rowStyles, readOnly });
  listMessages(find("#order-messages"), faults, goToOrder, remarks(skipped));
  find("#order-summary").textContent = check.job && !blank ? summary(check.job) : "";
  find("#welcome").hidden = !blank;
  find("#add-column").hidden = readOnly;
  find("#long-file").hidden = !isExcerpt;
  find("#edit-long-file").hidden = !check.job;
  const shown = [preview?.rows.length ?? 0, preview?.total_rows ?? 0];
  find("#long-file-text").textContent = say(check.job ? "longFile" : "longBadFile", ...shown);
  showChoices(preview);
}

/** @param {Pick<Fault, "row" | "column">} fault */
export function goToOrder({ row, column = 0 }) {
  if (row === undefined) find("#order-messages").scrollIntoView({ block: "center" });
  else grid.focus({ row, column });
}

/** @param {Job} job */
function summary({ pieces }) {
  const total = pieces.reduce((sum, piece) => sum + piece.quantity, 0);
  const materials = new Set(pieces.map((piece) => piece.material)).size;
  const count = say(total === 1 ? "onePiece" : "pieces", total);
  return materials > 1 ? say("inMaterials", count, materials) : count;
}

/** @param {{ row: number, reason: string }[]} skipped */
function remarks(skipped) {
  const listed = skipped.slice(0, 8).map(({ row, reason }) => say("rowFor", row, explain(reason)));
  if (skipped.length > listed.length) listed.push("…");
  const leftOut = listed.length > 0 ? [say("leftOut", listed.join(say("separator")))] : [];
  return leftOut.concat((check.notes?.warnings ?? []).slice(0, 8).map(explain));
}

/** @param {Preview | null | undefined} preview */
function showChoices(preview) {
  const sheets = preview?.sheets ?? [];
  const select = find("#sheet", HTMLSelectElement);
  if (String([...select.options].map((option) => option.value)) !== String(sheets)) {
    select.replaceChildren(...sheets.map((name) => new Option(name, name)));
  }
  const values = { ...state.order, sheet: state.order.sheet || (preview?.sheet ?? "") };
  for (const name of choices) setValue(find(`#${name}`, HTMLSelectElement), values[name]);
  find("label:has(#sheet)").hidden = sheets.length < 2;
  find("label:has(#encoding)").hidden = !state.order.file?.base64 || sheets.length > 0;
}
