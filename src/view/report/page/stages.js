// Fills the sections of the page that need more than one view. The workbench shows them too.

import { byId, hideCard, html, reveal, showNotice, showQuotedAsCode, table } from "./dom.js";
import { Figure, READABLE_ZOOM } from "./figure.js";
import { Player } from "./player.js";
import { lexemesOf } from "./tables.js";

/**
 * For whichever sections the page has.
 * @param {ReportData} data
 */
export function showNotices({ notices }) {
  for (const [id, text] of Object.entries(notices)) if (byId(id)) showNotice(id, text);
  document.querySelectorAll("#parser .hint, #polish .hint").forEach(showQuotedAsCode);
}

/**
 * @param {ReportData} data
 * @param {(position: number) => void} [onStep]
 */
export function showPlayer(data, onStep) {
  if (!data.player) return void hideCard("parser");
  const error = data.diagnostics.find(({ severity }) => severity === "error");
  return new Player(data.player, lexemesOf(data), error?.message ?? "", onStep);
}

/** @param {ReportData} data */
export function showWholeTree(data) {
  if (data.notices.tree) return void hideCard("tree");
  const figure = new Figure(byId("whole-tree"), READABLE_ZOOM);
  figure.refit();
  // The root of a wide tree has little around it but long branches.
  reveal(figure.picture.querySelector(".terminal"));
  return figure;
}

/** @param {ReportData} data */
export function showPolish({ polish, conversion }) {
  if (!polish || !conversion) return hideCard("polish");
  table(byId("statements"), polish);
  for (const row of table(byId("conversion"), conversion))
    row.classList.toggle("first-step", row.firstChild?.textContent !== "");
}

/**
 * What a run printed, and how it ended.
 * @param {Run} run
 */
export function consoleCard({ output, messages, ending }) {
  const pane = html(
    "div",
    "pane",
    html("pre", "", output),
    html("pre", "messages", messages.trimEnd()),
  );
  const footer = html("p", "hint", ending);
  showQuotedAsCode(footer);
  return html("div", "card console", Object.assign(pane, { tabIndex: 0 }), footer);
}
