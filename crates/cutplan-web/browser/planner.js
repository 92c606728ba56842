// A planner at the page: a server, a browser, and the things that a person does with them.

/** @import { Browser, Page } from "playwright-core" */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createInterface } from "node:readline";
import { after, before, test } from "node:test";
import { chromium } from "playwright-core";

const PATIENCE_MS = 120_000;

/** @type {import("node:child_process").ChildProcess} */
let server;
/** @type {Browser} */
let browser;
let url = "";

before(async () => {
  const command = process.env.CUTPLAN ?? "cutplan";
  const child = spawn(command, ["serve", "--port", "0", "--no-open"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  server = child;
  const first = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  url = /http:\S+/.exec(first.value)?.[0] ?? assert.fail("the server printed no address");
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
});

after(async () => {
  server?.kill();
  await browser?.close();
});

/**
 * A test on a first visit, which also fails on a script error or a request to another address.
 * @param {string} name
 * @param {(planner: Planner, page: Page) => Promise<void>} steps
 */
export function visit(name, steps) {
  test(name, async (t) => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ locale: "en-GB", permissions });
    t.after(() => context.close());
    context.setDefaultTimeout(PATIENCE_MS);
    const page = await context.newPage();
    /** @type {string[]} */
    const mishaps = [];
    page.on("pageerror", (error) => mishaps.push(error.message));
    page.on("request", (request) => request.url().includes(url) || mishaps.push(request.url()));
    await page.goto(url);
    await steps(new Planner(page), page);
    assert.deepEqual(mishaps, []);
  });
}

class Planner {
  /** @param {Page} page */
  constructor(page) {
    this.page = page;
  }

  /** @param {string} name As a screen reader says it: "B 3", "Stock: Length 1". */
  field(name) {
    return this.page.getByLabel(name, { exact: true });
  }

  /** @param {string} name */
  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /**
   * @param {string} selector
   * @param {string | RegExp} hasText
   */
  sees(selector, hasText) {
    return this.page.locator(selector).filter({ hasText, visible: true }).first().waitFor();
  }

  /**
   * Pastes cells as a spreadsheet copies them.
   * @param {string} field
   * @param {(string | number)[][]} rows
   */
  async paste(field, rows) {
    const text = rows.map((row) => `${row.join("\t")}\r\n`).join("");
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.field(field).press("ControlOrMeta+V");
  }

  /**
   * @param {string} button
   * @param {string} name
   * @param {string | Buffer} content
   */
  async open(button, name, content) {
    const chooser = this.page.waitForEvent("filechooser");
    await this.button(button).click();
    const buffer = typeof content === "string" ? Buffer.from(content) : content;
    await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer });
  }

  /** @param {string} button */
  async download(button) {
    const started = this.page.waitForEvent("download");
    await this.button(button).click();
    const download = await started;
    return { name: download.suggestedFilename(), content: await readFile(await download.path()) };
  }

  /** @param {string} button */
  async downloadJson(button) {
    return JSON.parse(String((await this.download(button)).content));
  }
}
