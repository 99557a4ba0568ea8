// The stages of a program. Each is a section of `langc report`, filled by that page's own scripts.

import { DfaView } from "report/dfa.js";
import { byId, highlighter, reveal } from "report/dom.js";
import { consoleCard, showNotices, showPlayer, showPolish, showWholeTree } from "report/stages.js";
import { lexemesOf, Tables } from "report/tables.js";

import { say } from "../words";
import type { Bench, Field, Live, View } from "./view";

/** About a second's work. */
const MAX_STEPS = 20_000_000;

export const TAPE: Field = {
  key: "tape",
  hint: "tapeHint",
  when: ({ mode }) => mode === "language",
};

function section(
  id: string,
  fill: (data: ReportData, bench: Bench, step?: number) => Live | void,
): View["draw"] {
  return async (project, bench) => {
    const subject = id === "parser" ? project.subject : project.program;
    const page = new DOMParser().parseFromString(
      await project.whole(["report", subject]),
      "text/html",
    );
    const data: ReportData = JSON.parse(page.getElementById("data")?.textContent ?? "");
    page.getElementById("save-tree")?.remove();
    const start = (step?: number) => {
      showNotices(data);
      return fill(data, subject === project.program ? bench : { ...bench, point() {} }, step);
    };
    return { content: page.getElementById(id) as HTMLElement, start };
  };
}

/** The position of the last lexeme that starts at the cursor or before it. */
function lexemeAt(lexemes: Lexeme[], bench: Bench) {
  const { line, column } = bench.cursor() ?? { line: 0, column: 0 };
  return lexemes.findLastIndex(
    (one) => one.line < line || (one.line === line && one.column <= column),
  );
}

export const tables: View = {
  title: "tables",
  draw: section("source", (data, bench) => {
    // The editor stands in for the listing.
    const tables = new Tables({ ...data, source: [] }, (at) => bench.point(tables.lexemes[at]));
    byId("listing").parentElement?.setAttribute("hidden", "");
    const follow = () => {
      tables.choose(lexemeAt(tables.lexemes, bench));
      bench.point();
    };
    follow();
    return { follow };
  }),
};

export const lexer: View = {
  title: "lexer",
  draw: section("lexer", (data, bench) => {
    const [dfa, lexemes] = [new DfaView(data.paths.all), lexemesOf(data)];
    const follow = () => dfa.show(data.paths.of_lexeme[lexemeAt(lexemes, bench)]);
    // Otherwise the view starts at a bad phrase, which is what the user needs to see.
    if (data.paths.all.every(({ ok }) => ok)) follow();
    return { follow };
  }),
};

export const parser: View = {
  title: "parser",
  fields: [TAPE],
  draw: section("parser", (data, bench, step) => {
    const lexemes = lexemesOf(data);
    const player = showPlayer(data, (position) => bench.point(lexemes[position]));
    if (!player) return;
    if (step) player.show(step);
    return {
      close: () => player.close(),
      // A player at its end stays at the end while the program changes.
      get step() {
        return player.step === player.configurations.length - 1 ? Infinity : player.step;
      },
    };
  }),
};

/** Lights what `find` gives for the cursor, now and whenever that moves. */
function following(find: () => (Element | undefined)[]): Live {
  const light = highlighter("chosen");
  const follow = () => {
    const found = find();
    light(found);
    for (const element of found) reveal(element);
  };
  follow();
  return { follow };
}

export const tree: View = {
  title: "tree",
  draw: section("tree", (data, bench) => {
    const leaves = showWholeTree(data)?.picture.querySelectorAll(".terminal");
    const lexemes = lexemesOf(data);
    return following(() => [leaves?.[lexemeAt(lexemes, bench)]]);
  }),
};

export const polish: View = {
  title: "polish",
  draw: section("polish", (data, bench) => {
    showPolish(data);
    const isOfCursor = (row: Element) => row.firstChild?.textContent === `${bench.cursor()?.line}`;
    const bodies = [...byId("polish").querySelectorAll("tbody")];
    return following(() => bodies.map(({ rows }) => [...rows].find(isOfCursor)));
  }),
};

export const run: View = {
  title: "run",
  fields: [{ key: "input", hint: "inputHint", isLong: true }],
  async draw(project) {
    const ran = await project.attempt(["run", project.program, `--max-steps=${MAX_STEPS}`]);
    const ending = ran.isCut ? say("isCut") : say("exitStatus", ran.status);
    return { content: consoleCard({ ...ran, ending }) };
  },
};
