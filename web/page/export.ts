// Takes results out of the page: files, pictures and tables.

import { download, html } from "report/dom.js";
import { pictureFile } from "report/figure.js";

import { Trouble } from "./compiler";
import { say } from "./words";

/** Twice the picture's size is sharp on paper. A canvas cannot be of any size. */
const [PNG_SCALE, MAX_PNG_SIDE] = [2, 8000];

export function saveText(name: string, text: string) {
  download(name, new Blob([text], { type: "application/octet-stream" }));
}

/** As the course's own translators read it. */
export function saveInWindows1251(name: string, text: string) {
  const alphabet = new TextDecoder("windows-1251").decode(Uint8Array.from(Array(256).keys()));
  const bytes = Uint8Array.from(text.replaceAll("\n", "\r\n"), (character) => {
    if (!alphabet.includes(character)) throw new Trouble(say("notIn1251", character));
    return alphabet.indexOf(character);
  });
  download(name, new Blob([bytes], { type: "application/octet-stream" }));
}

export function saveSvg(name: string, picture: SVGSVGElement) {
  download(`${name}.svg`, pictureFile(picture));
}

export async function savePng(name: string, picture: SVGSVGElement) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(pictureFile(picture)) });
  await image.decode();
  const scale = Math.min(PNG_SCALE, MAX_PNG_SIDE / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  download(`${name}.png`, await canvas.convertToBlob());
}

/** Word takes the markup as a table with borders, and anything else takes the text with tabs. */
export function copyTable(table: HTMLTableElement) {
  const rows = [...table.rows].map((row) => [...row.cells]);
  const plain = (cell: Element) => html(cell.matches("th") ? "th" : "td", "", cell.textContent);
  const copied = html("table", "", ...rows.map((cells) => html("tr", "", ...cells.map(plain))));
  copied.setAttribute("border", "1");
  copied.setAttribute("cellpadding", "4");
  copied.style.borderCollapse = "collapse";
  copy({
    "text/html": new XMLSerializer().serializeToString(copied),
    "text/plain": rows.map((cells) => cells.map((cell) => cell.textContent).join("\t")).join("\n"),
  });
}

/** Unlike `navigator.clipboard`, this also works on a site without HTTPS. */
export function copy(byType: Record<string, string>) {
  const fill = (event: ClipboardEvent) => {
    for (const [type, text] of Object.entries(byType)) event.clipboardData?.setData(type, text);
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener("copy", fill, true);
  const isCopied = document.execCommand("copy");
  removeEventListener("copy", fill, true);
  if (!isCopied) throw new Trouble(say("cannotCopy"));
}
