// The parts that views are made of: tables, text and pictures from langc's output.

import { html, showQuotedAsCode, table } from "report/dom.js";
import { Figure } from "report/figure.js";

import { type Ran, Trouble } from "../compiler";
import { button } from "../controls";
import type { Project } from "../project";
import { say } from "../words";
import type { Bench, Drawing } from "./view";

/** A picture shrinks this far to fit, and beyond that it scrolls. */
const LEAST_ZOOM = 0.5;
/** A larger table would hold the page up while it is laid out. */
const MAX_CELLS = 20_000;
/** A cell of more characters than this may wrap. */
const LONG_CELL = 28;

export function sheet(...parts: (Node | string)[]): Drawing {
  const content = html("div", "sheet", ...parts);
  const start = () => {
    for (const figure of content.querySelectorAll("figure")) new Figure(figure, LEAST_ZOOM).refit();
  };
  return { content, start };
}

/** A button that puts a result in place of a document. */
export function adoption(
  bench: Bench,
  id: "grammar" | "machine",
  text: () => string | Promise<string>,
) {
  const adopt = async () =>
    bench.replace({ [id]: await text(), document: id }, say(`${id}Adopted`));
  return html("p", "", button(say(`${id}Adopt`), adopt));
}

export function sentence(text: string, className = "") {
  const paragraph = html("p", className, text);
  showQuotedAsCode(paragraph);
  return paragraph;
}

export function code(text: string) {
  return html("pre", "card", text.trimEnd());
}

export function part(title: string, ...content: (Node | string)[]) {
  return html("div", "part", html("h2", "", title), ...content);
}

/** Reads the Markdown that langc writes, and no more: titles, sentences, tables and indented text. */
export function markdown({ output, isCut }: Ran) {
  const parts = [html("div", "part")];
  const blocks = output.match(/^ {4}.*(\n+ {4}.*)*|^\|.*(\n\|.*)*|^.+/gm) ?? [];
  for (const block of blocks) {
    if (block.startsWith("## ")) parts.push(part(unescaped(block.slice(3))));
    else if (block.startsWith("|")) parts.at(-1)?.append(...markdownTable(block));
    else if (block.startsWith("    ")) parts.at(-1)?.append(code(block.replace(/^ {4}/gm, "")));
    else parts.at(-1)?.append(sentence(unescaped(block)));
  }
  return [
    ...parts.filter((one) => one.hasChildNodes()),
    ...(isCut ? [sentence(say("isCut"), "notice")] : []),
  ];
}

function markdownTable(block: string) {
  const cells = (line: string) => line.slice(2, -2).split(" | ").map(unescaped);
  const [headings, , ...rows] = block.split("\n").map(cells);
  const shown = rows.slice(0, Math.ceil(MAX_CELLS / headings.length));
  const notice = shown.length < rows.length ? [sentence(say("isCut"), "notice")] : [];
  return [tableCard({ headings, rows: shown }), ...notice];
}

export function tableCard(content: Table<string[]>) {
  const pane = html("div", "pane");
  table(pane, content);
  for (const cell of pane.querySelectorAll("td"))
    if (cell.textContent.length > LONG_CELL) cell.className = "long";
  return html("div", "card", pane);
}

function unescaped(text: string) {
  return text.replace(/\\([\\[\]|*_`<&~$])/g, "$1");
}

/** What a command draws with `--format svg`, or the reason why it does not. */
export async function picture(project: Project, args: string[]) {
  try {
    const text = await project.whole(["--format=svg", ...args]);
    const drawn = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    const pane = Object.assign(html("div", "pane", drawn), { tabIndex: 0 });
    const figure = html("figure", "card picture", pane, html("div", "tools"));
    figure.style.setProperty("--height", `${drawn.getAttribute("height")}px`);
    return figure;
  } catch (reason) {
    if (reason instanceof Trouble) return sentence(reason.message, "notice");
    throw reason;
  }
}
