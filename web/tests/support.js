// Runs langc, and opens its pages from disk in headless Chromium.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, before } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";

import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
const executable = (name) => (process.platform === "win32" ? `${name}.exe` : name);
const folder = mkdtempSync(path.join(tmpdir(), "langc-"));
const WORKBENCH = path.join(root, "target", "web", "langc.html");
let browser;

before(async () => {
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
  });
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome", "chrome"].map(executable);
  const folders = process.env.PATH.split(path.delimiter);
  const onPath = names
    .flatMap((name) => folders.map((one) => path.join(one, name)))
    .find(existsSync);
  return (
    process.env.CHROMIUM ?? onPath ?? assert.fail("put chromium on PATH, or name it in CHROMIUM")
  );
}

/** A relative $LANGC may start from here or from the project's root. */
function findLangc() {
  const given = process.env.LANGC ?? path.join("target", "debug", executable("langc"));
  const found = [path.resolve(given), path.resolve(root, given)].find(existsSync);
  return found ?? assert.fail(`there is no ${given}: run cargo build, or name the binary in LANGC`);
}

/** Returns standard output. A wrong input is no failure. */
export function langc(...args) {
  const env = { ...process.env, LC_ALL: "C" };
  const run = spawnSync(findLangc(), args, {
    cwd: root,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  assert.ok([0, 1, 2].includes(run.status), run.stderr);
  return run.stdout;
}

export function json(...args) {
  return JSON.parse(langc(...args, "--format", "json"));
}

/** Writes a temporary file, and returns its path. */
export function file(name, text) {
  writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

/** Lends a page from disk. It must say nothing in the console and ask for nothing but itself. */
async function withPage(file, use, options) {
  const url = pathToFileURL(file).href;
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, ...options });
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.stack));
  page.on("request", (request) => {
    const isOwn = [url, "blob:"].some((start) => request.url().startsWith(start));
    if (!isOwn) complaints.push(`request for ${request.url()}`);
  });
  try {
    await use(page, url);
  } finally {
    await page.close();
    assert.deepEqual(complaints, []);
  }
}

export function withReport(args, use, options) {
  const output = path.join(folder, "report.html");
  langc("report", ...args, "-o", output);
  return withPage(output, (page, url) => page.goto(url).then(() => use(page)), options);
}

/** Lends the workbench, opened by a link to some work if there is any. */
export function withWorkbench(work, use, options) {
  const open = async (page, url) => {
    await page.goto(url + (work ? fragment(work) : ""));
    await page.waitForFunction(() => location.hash === "");
    await settled(page);
    await use(page, url);
  };
  return withPage(WORKBENCH, open, options);
}

export function fragment(work) {
  return `#v1=${deflateSync(JSON.stringify(work)).toString("base64url")}`;
}

/** Waits until the workbench has drawn the view for its latest change. */
export function settled(page) {
  return page.waitForSelector('#results[aria-busy="false"]');
}

export async function choose(page, list, id) {
  await page.click(`#${list} [data-id="${id}"]`);
  await settled(page);
}

/** Replaces the text in the editor. */
export async function retype(page, text) {
  await page.press(".cm-content", "ControlOrMeta+a");
  await page.keyboard.insertText(text);
  await settled(page);
}

/** Read in one step, since the editor may redraw its lines between two. */
export function editorText(page) {
  return page.evaluate(() =>
    Array.from(document.querySelectorAll(".cm-line"), (line) => line.textContent).join("\n"),
  );
}

export function sample(name) {
  return readFileSync(path.join(root, "samples", name), "utf8");
}

/** The bodies of the tables that a command prints in Markdown. */
export function markdownTables(...args) {
  const tables = langc(...args, "--format", "markdown").match(/^\|.*(\n\|.*)*/gm);
  const row = (line) =>
    line
      .slice(2, -2)
      .split(" | ")
      .map((cell) => cell.replace(/\\(.)/g, "$1"));
  return tables.map((table) => table.split("\n").slice(2).map(row));
}

export async function shownTables(page) {
  const count = await page.locator("#stage table").count();
  return Promise.all(
    Array.from({ length: count }, (_, at) => cells(page, `#stage table >> nth=${at}`)),
  );
}

export async function openFiles(page, ...paths) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.click("text=Open")]);
  await page.$eval("#toast", (toast) => toast.replaceChildren());
  await chooser.setFiles(paths);
  await page.waitForSelector("#toast span");
  await settled(page);
}

export function options(page, name) {
  return page.$$eval(`[name=${name}] option`, (all) => all.map((one) => one.value));
}

export async function select(page, name, value) {
  await page.selectOption(`[name=${name}]`, value);
  await settled(page);
}

/** The cells of a table's body. */
export function cells(page, selector) {
  const read = (table) =>
    [...table.tBodies[0].rows].map((row) => [...row.cells].map((cell) => cell.textContent));
  return page.locator(selector).evaluate(read);
}

export function texts(page, selector) {
  return page.locator(selector).allTextContents();
}
