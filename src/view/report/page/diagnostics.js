// The verdict, and a card for each error and warning.

import { byId, html, reveal, showQuotedAsCode } from "./dom.js";

/** @param {ReportData} data */
export function showDiagnostics({ ok, verdict, diagnostics, language_warnings }) {
  byId("verdict").textContent = verdict;
  byId("verdict").className = !ok ? "error" : diagnostics.length > 0 ? "warning" : "success";
  const cards = diagnostics.map(diagnosticCard);
  cards.forEach(linkToMark);
  byId("diagnostics").append(...cards, ...language_warnings.map(diagnosticCard));
}

/** @param {Diagnostic} diagnostic */
export function diagnosticCard({ severity, title, code, message, labels, notes, help, fix }) {
  const sentence = (/** @type {string} */ text) => html("p", "", text);
  const card = html(
    "article",
    `card diagnostic ${severity}`,
    html("header", "", html("b", "", title), sentence(message), html("span", "code", code)),
    ...labels.map((label, nth) => excerptLine(label, nth === 0 ? "fault" : "related")),
    ...[...notes, ...(help ? [help] : [])].map(sentence),
    ...(fix ? [excerptLine(fix, "mended")] : []),
  );
  // Backquotes of the user's own could not be told from those of the message.
  const hasBackquotes = [...card.querySelectorAll("samp")].some((line) =>
    line.textContent?.includes("`"),
  );
  if (!hasBackquotes) card.querySelectorAll("p").forEach(showQuotedAsCode);
  return card;
}

/**
 * @param {HTMLElement} card
 * @param {number} index
 */
function linkToMark(card, index) {
  const mark = byId("listing").querySelector(`[data-diagnostic="${index}"]`);
  const place = card.querySelector("a");
  if (mark && place) {
    place.href = "#source";
    place.onclick = () => reveal(mark);
  }
}

/**
 * @param {Excerpt} excerpt
 * @param {"fault" | "related" | "mended"} role
 */
function excerptLine({ line, column, before, marked, after, remark }, role) {
  return html(
    "div",
    `excerpt ${role}`,
    html("a", "place", role === "mended" ? `${line}` : `${line}:${column}`),
    html("samp", "", before, html("mark", "", marked), after),
    html("p", "remark", remark),
  );
}
