// The path of a chosen lexeme through the lexer's DFA: spelled out, and lit in the picture.

import { byId, clamp, hideCard, highlighter, html } from "./dom.js";
import { Figure, MIN_ZOOM, READABLE_ZOOM } from "./figure.js";

const MAX_MAGNIFICATION = 2.5;

export class DfaView {
  /** @param {DfaPath[]} paths */
  constructor(paths) {
    this.paths = paths;
    this.light = highlighter("lit");
    this.figure =
      byId("dfa").querySelector(".pane svg") && new Figure(byId("dfa"), MIN_ZOOM, magnifyPath);
    this.figure?.refit();
    byId("copies-hint").hidden = !byId("dfa").querySelector(".copy");
    byId("dfa").hidden = !this.figure;
    if (!this.figure && paths.length === 0) hideCard("lexer");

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
    const moves = path.moves.map(({ on, to }) =>
      html("span", "hop", html("span", "on", on ?? "⋯"), state(to)),
    );
    const result = html("span", `result ${path.ok ? "success" : "error"}`, path.result);
    byId("path").replaceChildren(
      state(0),
      ...moves,
      result,
      html("span", "hint", path.remark ?? ""),
    );
    if (this.figure) this.showInPicture(this.figure, path);
  }

  /**
   * @param {Figure} figure
   * @param {DfaPath} path
   */
  showInPicture(figure, { moves }) {
    const states = [0, ...moves.map((move) => move.to)];
    const selectors = [
      ...moves.flatMap(({ on, to }, at) =>
        on === null ? [] : `[data-from="${states[at]}"][data-to="${to}"]`,
      ),
      ...states.map((state) => `[data-state="${state}"]`),
    ];
    const parts = selectors.map(
      (one) => /** @type {SVGGraphicsElement} */ (figure.picture.querySelector(one)),
    );
    for (const part of parts)
      part.classList.toggle("loop", part.matches(`[data-to="${part.dataset.from}"]`));
    this.light(parts);
    // What comes last is drawn on top.
    figure.picture.append(...parts);
    this.dim(true);
    figure.frame(parts);

    // A long label is abbreviated, and explained at the picture's foot, which may be out of view.
    const labels = parts.map((part) => part.querySelector("text")?.textContent);
    const legend = [...figure.picture.querySelectorAll(".legend")].map(
      (line) => line.textContent ?? "",
    );
    const needed = legend.filter((line) => labels.includes(line.split(" ")[0]));
    byId("legend").replaceChildren(...needed.map((line) => html("samp", "", line)));
  }

  /** @param {boolean} isDimmed */
  dim(isDimmed) {
    byId("dfa").classList.toggle("dimmed", isDimmed);
    byId("whole-dfa").setAttribute("aria-pressed", `${!isDimmed}`);
  }
}

/**
 * Keeps the path readable however small the rest of the picture is.
 * @param {number} zoom
 */
function magnifyPath(zoom) {
  byId("dfa").style.setProperty(
    "--magnify",
    `${clamp(READABLE_ZOOM / zoom, 1, MAX_MAGNIFICATION)}`,
  );
}
