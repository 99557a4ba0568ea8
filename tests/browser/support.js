// Runs langc, and opens its pages from disk in headless Chromium.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, before } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("../..", import.meta.url));
const executable = (name) => (process.platform === "win32" ? `${name}.exe` : name);
const folder = mkdtempSync(path.join(tmpdir(), "langc-"));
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

/** Returns standard output. A wrong program is no failure. */
export function langc(...args) {
  const env = { ...process.env, LC_ALL: "C" };
  const run = spawnSync(findLangc(), args, {
    cwd: root,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  assert.ok([0, 1].includes(run.status), run.stderr);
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

/** Lends the report's page. It must say nothing in the console and ask for nothing but itself. */
export async function withReport(args, use, options = {}) {
  const output = path.join(folder, "report.html");
  langc("report", ...args, "-o", output);
  const url = pathToFileURL(output).href;
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, ...options });
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.stack));
  page.on(
    "request",
    (request) => request.url() === url || complaints.push(`request for ${request.url()}`),
  );
  try {
    await page.goto(url);
    await use(page);
  } finally {
    await page.close();
    assert.deepEqual(complaints, []);
  }
}

export function texts(page, selector) {
  return page.locator(selector).allTextContents();
}
