// Brings a whole order, job or stock list onto the page. Each is one step to undo.

/** @import { Job, Reading, Upload } from "./types.js" */
import * as api from "./api.js";
import { checkNow } from "./checker.js";
import { fromTabbed, widthOf } from "./grid/cells.js";
import { say } from "./language.js";
import { blankOrder, MAX_COLUMNS, orderOfFile, orderOfJob, orderOfRows } from "./order.js";
import { SAW_FIELDS, STAND_IN_STOCK, shopOfJob, stockRows } from "./shop.js";
import { state, update, updateShop } from "./store.js";
import { explain } from "./words/causes.js";

export function newOrder() {
  update({ name: "", order: blankOrder(), shop: state.ownShop ?? state.shop, ownShop: null });
}

/** @param {string} text */
export async function pasteOrder(text) {
  if (!text.includes("\t")) return openOrder({ name: say("pasted"), text }, state.name);
  const rows = fromTabbed(text);
  if (widthOf(rows) > MAX_COLUMNS) throw new Error(say("tooWide"));
  update({ order: orderOfRows(rows) });
  await checkNow();
}

/**
 * @param {Upload} file A table, or a whole job.
 * @param {string} [name]
 */
export async function openOrder(file, name = file.name.replace(/\.\w+$/, "")) {
  const alone = await api.read({ file });
  const ownShop = state.ownShop ?? state.shop;
  if (!alone.preview) {
    const job = alone.job ?? {
      ...jobOf(await api.read({ file, stock: STAND_IN_STOCK })),
      stock: [],
    };
    update({ name: job.name ?? name, order: orderOfJob(job), shop: shopOfJob(job), ownShop });
  } else if (alone.job) {
    update({ name, order: orderOfFile(file), shop: shopWithStockOf(alone.job), ownShop });
  } else {
    update({ name, order: orderOfFile(file) });
  }
  await checkNow();
}

/**
 * A workbook may bring stock, but says nothing of the saw, whose lengths keep their own unit.
 * @param {Job} job
 */
function shopWithStockOf(job) {
  const { unit } = state.shop;
  const shop = { ...state.shop, ...stockRows(job.stock), unit: job.unit ?? unit };
  for (const field of SAW_FIELDS.filter((name) => name !== "max_pieces")) {
    if (unit && unit !== shop.unit && /[\d.]\s*$/.test(shop[field])) shop[field] += ` ${unit}`;
  }
  return shop;
}

/** @param {Upload} file */
export async function openStock(file) {
  const unit = state.shop.unit || null;
  const job = jobOf(await api.read({ stock_file: file, pieces: ["1"], unit }));
  updateShop({ ...stockRows(job.stock, state.order.decimal), unit: job.unit ?? unit ?? "mm" });
  await checkNow();
}

/** @param {string} name */
export async function openExample(name) {
  const text = await api.example(name);
  await openOrder({ name, text });
}

/** @param {Reading} reading */
function jobOf({ job, error = "" }) {
  if (!job) throw new Error(explain(error));
  return job;
}
