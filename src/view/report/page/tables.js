// The source and the two tables, which light one another.

import { byId, clamp, highlighter, html, reveal, table } from "./dom.js";

/**
 * @param {ReportData} data
 * @returns {Lexeme[]}
 */
export function lexemesOf(data) {
  return data.lexemes.rows.map(([, name, line, column, entry, text]) => ({
    name,
    text,
    line: Number(line),
    column: Number(column),
    entry: entry === "" ? null : Number(entry),
  }));
}

export class Tables {
  /**
   * @param {ReportData} data
   * @param {(position: number) => void} onChoice
   */
  constructor(data, onChoice) {
    this.lexemes = lexemesOf(data);
    this.onChoice = onChoice;
    /** The position of the chosen lexeme. */
    this.chosen = -1;
    this.lights = { pointed: highlighter("pointed"), chosen: highlighter("chosen") };
    this.lightKin = highlighter("kin");
    /** @type {HTMLElement[][]} A lexeme has several pieces if it spans lines or is partly marked. */
    this.pieces = this.lexemes.map(() => []);

    const lines = data.source.map((line) => line.map((piece) => this.piece(piece, data)));
    byId("listing").append(html("ol", "", ...lines.map((line) => html("li", "", ...line))));
    // The page has room for the text beside its lexeme.
    const reorder = (/** @type {string[]} */ cells) => [0, 1, 5, 2, 3, 4].map((at) => cells[at]);
    this.lexemeRows = table(byId("lexemes"), {
      headings: reorder(data.lexemes.headings),
      rows: data.lexemes.rows.map(reorder),
    });
    this.entryRows = table(byId("identifiers"), data.identifiers);

    this.lexemeRows.forEach((row, position) => {
      for (const element of [row, ...this.pieces[position]]) this.link(element, () => position);
    });
    this.entryRows.forEach((row, entry) => this.link(row, () => this.firstUse(entry)));
    byId("listing").onkeydown = byId("lexemes").onkeydown = (event) =>
      this.moveByKey(event, this.chosen, this.lexemes.length, (position) => position);
    byId("identifiers").onkeydown = (event) => {
      const entry = this.lexemes[this.chosen]?.entry ?? -1;
      this.moveByKey(event, entry, this.entryRows.length, (next) => this.firstUse(next));
    };
  }

  /**
   * @param {Piece} piece
   * @param {ReportData} data
   */
  piece({ text, lexeme, diagnostic }, { diagnostics, highlights }) {
    if (lexeme === undefined && diagnostic === undefined) return text;
    const span = html("span", "", text);
    if (lexeme !== undefined) {
      span.className = `lexeme is-${highlights[lexeme]}`;
      this.pieces[lexeme].push(span);
    }
    if (diagnostic !== undefined) {
      span.classList.add(diagnostics[diagnostic].severity);
      span.title = diagnostics[diagnostic].message;
      span.dataset.diagnostic = `${diagnostic}`;
    }
    return span;
  }

  /** @param {number} entry */
  firstUse(entry) {
    return this.lexemes.findIndex((lexeme) => lexeme.entry === entry);
  }

  /**
   * @param {HTMLElement} element
   * @param {() => number} position of the lexeme that the element stands for
   */
  link(element, position) {
    element.onpointerenter = () => this.light("pointed", position(), element);
    element.onpointerleave = () => this.light("pointed", -1);
    element.onclick = () => this.choose(position(), element);
  }

  /**
   * @param {KeyboardEvent} event
   * @param {number} current
   * @param {number} count
   * @param {(index: number) => number} position
   */
  moveByKey(event, current, count, position) {
    const next = { ArrowUp: current - 1, ArrowDown: current + 1, Home: 0, End: count - 1 }[
      event.key
    ];
    if (next === undefined || count === 0) return;
    event.preventDefault();
    this.choose(position(clamp(next, 0, count - 1)));
  }

  /**
   * @param {number} position
   * @param {Element} [origin]
   */
  choose(position, origin) {
    this.chosen = position;
    this.light("chosen", position, origin);
    this.onChoice(position);
  }

  /**
   * Lights a lexeme, its row and its entry, and more faintly the entry's other uses.
   * @param {"pointed" | "chosen"} how
   * @param {number} position -1 for none
   * @param {Element} [origin] what the pointer is on, which must not be scrolled from under it
   */
  light(how, position, origin) {
    const entry = this.lexemes[position]?.entry ?? -1;
    const pieces = this.pieces[position] ?? [];
    const rows = [this.lexemeRows[position], this.entryRows[entry]];
    this.lights[how]([...pieces, ...rows]);
    const isKin = (/** @type {unknown} */ _, /** @type {number} */ at) =>
      this.lexemes[at].entry === entry;
    this.lightKin([...this.pieces.filter(isKin).flat(), ...this.lexemeRows.filter(isKin)]);
    for (const element of [pieces[0], ...rows]) {
      if (element?.closest(".pane") !== origin?.closest(".pane")) reveal(element);
    }
  }
}
