// Builds the page from its data.

showReport(JSON.parse(byId("data").textContent ?? ""));

/** @param {ReportData} data */
function showReport(data) {
  followTheme();
  for (const [id, text] of Object.entries(data.notices)) showNotice(id, text);
  document.querySelectorAll(".hint.keys").forEach(showQuotedAsCode);

  const dfa = new DfaView(data.paths.all);
  const tables = new Tables(data, (position) => dfa.show(data.paths.of_lexeme[position]));
  showDiagnostics(data);
  reveal(byId("listing").querySelector(".error"));

  if (data.player) new Player(data.player, tables.lexemes);
  else hideCard("parser");

  if (data.notices.tree) hideCard("tree");
  else showWholeTree();

  if (data.polish) table(byId("statements"), data.polish);
  else hideCard("polish");
}

function showWholeTree() {
  const figure = new Figure(byId("whole-tree"), READABLE_ZOOM);
  figure.refit();
  reveal(figure.picture.querySelector(".nonterminal"));
  byId("save-tree").onclick = () => figure.save("tree.svg");
}

/** The theme is the system's, until the reader switches it. */
function followTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { classList } = document.documentElement;
  classList.toggle("dark", system.matches);
  system.onchange = () => classList.toggle("dark", system.matches);
  byId("theme").onclick = () => classList.toggle("dark");
}
