// The path of a chosen lexeme through the lexer's DFA: spelled out, and lit in the picture.

/* exported DfaView */

class DfaView {
  /** @param {DfaPath[]} paths */
  constructor(paths) {
    this.paths = paths;
    this.light = highlighter("lit");
    this.figure = byId("dfa").querySelector(".pane svg") && new Figure(byId("dfa"), MIN_ZOOM);
    byId("dfa").hidden = !this.figure;
    byId("lexer-card").hidden = !this.figure && paths.length === 0;

    this.list = /** @type {HTMLSelectElement} */ (byId("texts"));
    this.list.append(...paths.map(({ text, ok }) => html("option", ok ? "" : "error", text)));
    this.list.onchange = () => this.show(this.list.selectedIndex);
    byId("whole-dfa").onclick = () => this.dim(!byId("dfa").classList.contains("dimmed"));

    const firstFailure = paths.findIndex((path) => !path.ok);
    this.show(Math.max(firstFailure, 0));
  }

  /** @param {number | undefined} index */
  show(index) {
    const path = this.paths[index ?? -1];
    if (!path) return;
    this.list.selectedIndex = index ?? -1;
    const state = (/** @type {number} */ number) => html("span", "state", `${number}`);
    const moves = path.moves.map(({ on, to }) => html("span", "hop", html("span", "on", on ?? "⋯"), state(to)));
    const result = html("span", `result ${path.ok ? "success" : "error"}`, path.result);
    byId("path").replaceChildren(state(0), ...moves, result, html("span", "hint", path.remark ?? ""));
    this.showInPicture(path);
  }

  /** @param {DfaPath} path */
  showInPicture({ moves }) {
    if (!this.figure) return;
    const states = [0, ...moves.map((move) => move.to)];
    const selectors = [
      ...states.map((state) => `[data-state="${state}"]`),
      ...moves.flatMap(({ on, to }, at) => (on === null ? [] : `[data-from="${states[at]}"][data-to="${to}"]`)),
    ];
    const parts = /** @type {NodeListOf<SVGGraphicsElement>} */ (this.figure.picture.querySelectorAll(selectors.join()));
    this.light([...parts]);
    this.dim(true);
    this.figure.frame([...parts]);
  }

  /** @param {boolean} isDimmed */
  dim(isDimmed) {
    byId("dfa").classList.toggle("dimmed", isDimmed);
    byId("whole-dfa").setAttribute("aria-pressed", `${!isDimmed}`);
  }
}
