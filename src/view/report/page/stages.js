// Fills the sections of the page that need more than one view. The workbench shows them too.

import { byId, hideCard, reveal, showNotice, showQuotedAsCode, table } from "./dom.js";
import { Figure, READABLE_ZOOM } from "./figure.js";
import { Player } from "./player.js";
import { lexemesOf } from "./tables.js";

/**
 * For whichever sections the page has.
 * @param {ReportData} data
 */
export function showNotices({ notices }) {
  for (const [id, text] of Object.entries(notices)) if (byId(id)) showNotice(id, text);
  document.querySelectorAll(".hint.keys").forEach(showQuotedAsCode);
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
  reveal(figure.picture.querySelector(".nonterminal"));
  return figure;
}

/** @param {ReportData} data */
export function showPolish(data) {
  if (data.polish) table(byId("statements"), data.polish);
  else hideCard("polish");
}
