// Builds the page from its data.

import { DfaView } from "./dfa.js";
import { showDiagnostics } from "./diagnostics.js";
import { byId, download, reveal } from "./dom.js";
import { pictureFile } from "./figure.js";
import { consoleCard, showNotices, showPlayer, showPolish, showWholeTree } from "./stages.js";
import { Tables } from "./tables.js";

showReport(JSON.parse(byId("data").textContent ?? ""));

/** @param {ReportData} data */
function showReport(data) {
  followTheme();
  showNotices(data);

  const dfa = new DfaView(data.paths.all);
  new Tables(data, (position) => dfa.show(data.paths.of_lexeme[position]));
  showDiagnostics(data);
  reveal(byId("listing").querySelector(".error"));

  showPlayer(data);
  const tree = showWholeTree(data);
  if (tree) byId("save-tree").onclick = () => download("tree.svg", pictureFile(tree.picture));
  showPolish(data);
  if (data.run) byId("run").append(consoleCard(data.run));
}

/** The theme is the system's, until the reader switches it. */
function followTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { classList } = document.documentElement;
  classList.toggle("dark", system.matches);
  system.onchange = () => classList.toggle("dark", system.matches);
  byId("theme").onclick = () => classList.toggle("dark");
}
