// Puts the page, its worker and the compiler into one file: node bundle.js WASM OUTPUT

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";

import { buildSync } from "esbuild";

const MAX_BYTES = 3_000_000;
const SAMPLES = [".txt", ".lang", ".pebble", ".granite", ".fa", ".pda", ".cpp", ".h"];

const [wasm, output] = process.argv.slice(2);

function bundle(entry, define) {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [`page/${entry}`],
    bundle: true,
    minify: true,
    charset: "utf8",
    target: ["chrome111", "firefox121", "safari17"],
    loader: Object.fromEntries(SAMPLES.map((extension) => [extension, "text"])),
    define,
    metafile: true,
    write: false,
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** The packages that went into the page ask that their licences go with them. */
function licences(inputs) {
  const folders = inputs.flatMap(
    (input) => input.match(/^node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const texts = ["..", ...folders].map((folder) => readFileSync(`${folder}/LICENSE`, "utf8"));
  return [...new Set(texts)].join("\n");
}

/** `fromBase85` in page/bytes.ts describes it, and reads it back. */
function toBase85(bytes) {
  const padding = -bytes.length & 3;
  const words = Buffer.concat([bytes, Buffer.alloc(padding)]);
  const text = Buffer.alloc((words.length / 4) * 5);
  for (let word = 0; word < words.length / 4; word++) {
    let value = words.readUInt32BE(word * 4);
    for (let digit = 4; digit >= 0; digit--, value = Math.floor(value / 85)) {
      text[word * 5 + digit] = "(".charCodeAt(0) + (value % 85);
    }
  }
  return padding + text.toString("latin1").replaceAll("<", "~");
}

const script = bundle("main.ts", { WORKER: JSON.stringify(bundle("worker.ts").text) });
const parts = {
  script: script.text,
  hash: createHash("sha256").update(script.text).digest("base64"),
  styles: bundle("workbench.css").text,
  compiler: toBase85(gzipSync(readFileSync(wasm), { level: 9 })),
  licences: licences(script.inputs),
};
const page = readFileSync("page/index.html", "utf8").replace(
  /{{(\w+)}}/g,
  (_, name) => parts[name],
);

const size = Buffer.byteLength(page);
if (size > MAX_BYTES) throw new Error(`the page has ${size} bytes, and may have ${MAX_BYTES}`);
mkdirSync(path.dirname(output), { recursive: true });
writeFileSync(output, page);
console.log(`wrote ${path.resolve(output)} (${size} bytes)`);
