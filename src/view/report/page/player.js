// The pushdown automaton's player: its controls, tape, stack, rule and grammar.

/** @import { Configuration } from "./machine.js" */
import { byId, clamp, highlighter, html, reveal, showNotice, showQuotedAsCode } from "./dom.js";
import { abridge, CAPTION_LENGTH, GrowingTree } from "./growing-tree.js";
import { branchOf, replay, stackOf } from "./machine.js";

const MILLISECONDS_A_STEP = 600;
const LONG_STRIDE = 10;
/** How many of the latest choices name a branch of the search. */
const SHOWN_CHOICES = 12;

export class Player {
  /**
   * @param {PlayerData} data
   * @param {Lexeme[]} lexemes
   * @param {string} error what to say when the run fails
   * @param {(position: number) => void} [onStep] is told where the tape's head is
   */
  constructor(data, lexemes, error, onStep) {
    this.data = data;
    this.error = error;
    this.onStep = onStep;
    this.listeners = new AbortController();
    /** @type {Configuration[]} */
    this.configurations = [];
    this.step = 0;
    /** @type {number | undefined} */
    this.timer = undefined;
    this.slider = /** @type {HTMLInputElement} */ (byId("slider"));
    this.tree = new GrowingTree(lexemes);
    this.cells = showTape(lexemes, data.tape_is_cut);
    this.alternatives = showGrammar(data.grammar);
    this.lightHead = highlighter("head");
    this.lightRule = highlighter("active");
    this.listen();
    byId("direct").hidden = !data.runs.direct;
    this.load(data.runs.direct ? "direct" : "search");
  }

  listen() {
    byId("direct").onclick = () => this.load("direct");
    byId("search").onclick = () => this.load("search");
    byId("first").onclick = () => this.jumpTo(0);
    byId("previous").onclick = () => this.jumpTo(this.step - 1);
    byId("play").onclick = () => this.play(this.timer === undefined);
    byId("next").onclick = () => this.jumpTo(this.step + 1);
    byId("last").onclick = () => this.jumpTo(Infinity);
    byId("full-screen").onclick = () =>
      document.fullscreenElement ? document.exitFullscreen() : byId("parser").requestFullscreen();
    this.slider.oninput = () => this.jumpTo(this.slider.valueAsNumber);
    const { signal } = this.listeners;
    document.addEventListener("keydown", (event) => this.onKey(event), { signal });
    window.addEventListener("resize", () => this.show(this.step), { signal });
  }

  /** Lets go of the page, before another view takes its place. */
  close() {
    clearInterval(this.timer);
    this.listeners.abort();
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    if (
      event.defaultPrevented ||
      event.altKey ||
      event.ctrlKey ||
      event.metaKey ||
      !isPlayerInUse()
    )
      return;
    const stride = event.shiftKey ? LONG_STRIDE : 1;
    const step = {
      ArrowLeft: this.step - stride,
      ArrowRight: this.step + stride,
      Home: 0,
      End: Infinity,
    }[event.key];
    if (step !== undefined) this.jumpTo(step);
    else if (event.key === " " && !(event.target instanceof HTMLButtonElement))
      this.play(this.timer === undefined);
    else return;
    event.preventDefault();
  }

  /** @param {"direct" | "search"} mode */
  load(mode) {
    const recording = this.data.runs[mode] ?? this.data.runs.search;
    this.configurations = replay(this.data, recording);
    for (const id of ["direct", "search"]) byId(id).setAttribute("aria-pressed", `${id === mode}`);
    byId("branch-label").hidden = mode !== "search";
    byId("steps").textContent = this.slider.max = `${recording.steps.length}`;
    showNotice("parser", recording.notice);
    this.jumpTo(0);
  }

  /** @param {boolean} isPlaying */
  play(isPlaying) {
    const isAtEnd = () => this.step === this.configurations.length - 1;
    const advance = () => {
      this.show(this.step + 1);
      if (isAtEnd()) this.play(false);
    };
    clearInterval(this.timer);
    this.timer = isPlaying ? setInterval(advance, MILLISECONDS_A_STEP) : undefined;
    byId("play").setAttribute("aria-pressed", `${isPlaying}`);
    if (isPlaying && isAtEnd()) this.show(0);
  }

  /** @param {number} step */
  jumpTo(step) {
    this.play(false);
    this.show(step);
  }

  /** @param {number} step */
  show(step) {
    this.step = clamp(step, 0, this.configurations.length - 1);
    byId("step").textContent = this.slider.value = `${this.step}`;
    const configuration = this.configurations[this.step];
    const { move, position } = configuration;

    byId("player").dataset.action = move.action;
    byId("move").textContent = move.text;
    byId("remark").textContent = move.action === "error" ? this.error : (move.remark ?? "");
    if (move.action === "error") showQuotedAsCode(byId("remark"));
    showBranch(branchOf(configuration));
    showStack(configuration);
    const rule = move.action === "expand" ? this.alternatives.get(move.rule) : undefined;
    this.lightRule([rule]);
    this.lightHead([this.cells[position]]);
    this.cells.forEach((cell, at) => cell.classList.toggle("read", at < position));
    this.tree.show(configuration);
    reveal(rule);
    reveal(this.cells[position], 0.25);
    this.onStep?.(position);
  }
}

/** The keys are the player's while it fills the middle of the window, or has the focus in view. */
function isPlayerInUse() {
  if (document.activeElement?.matches("[contenteditable], input[type=text], dialog *"))
    return false;
  const { top, bottom } = byId("parser").getBoundingClientRect();
  const margin = byId("parser").contains(document.activeElement) ? 0 : innerHeight / 2;
  return top < innerHeight - margin && bottom > margin;
}

/**
 * Returns a cell for each lexeme, and one for the tape's end.
 * @param {Lexeme[]} lexemes
 * @param {boolean} isCut
 */
function showTape(lexemes, isCut) {
  const cell = (/** @type {string} */ name, text = name) =>
    html(
      "li",
      "",
      html("b", "", name),
      html("small", "", text === name ? "" : abridge(text, CAPTION_LENGTH)),
    );
  const cells = [...lexemes.map(({ name, text }) => cell(name, text)), cell(isCut ? "…" : "$")];
  byId("tape").append(...cells);
  return cells;
}

/**
 * Returns each rule's right side, by the rule's number.
 * @param {PlayerData["grammar"]} grammar
 */
function showGrammar(grammar) {
  /** @type {Map<number, HTMLElement>} */
  const sides = new Map();
  for (const { left, alternatives } of grammar) {
    const spans = alternatives.map(({ text }) => html("span", "", text));
    alternatives.forEach(({ rule }, index) => sides.set(rule, spans[index]));
    byId("grammar").append(html("dt", "", left), html("dd", "", ...spans));
  }
  byId("grammar-column").hidden = grammar.length === 0;
  return sides;
}

/** @param {Configuration} configuration */
function showStack(configuration) {
  const { move } = configuration;
  const pushed = move.action === "expand" ? move.right.length : 0;
  const items = stackOf(configuration).map(({ symbol }, depth) =>
    html("li", depth < pushed ? `${symbol.kind} pushed` : symbol.kind, symbol.name),
  );
  if (move.action !== "accept") items.push(html("li", "bottom", "$"));
  byId("stack").replaceChildren(...items);
  byId("stack").scrollTop = 0;
}

/** @param {number[]} choices */
function showBranch(choices) {
  const latest = choices.slice(-SHOWN_CHOICES).join(".");
  byId("branch").textContent = choices.length > SHOWN_CHOICES ? `…${latest}` : latest || "—";
}
