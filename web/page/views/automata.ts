// A machine, the constructions on it, its words, and how it compares with another.

import { byId, highlighter, html } from "report/dom.js";

import { button } from "../controls";
import type { Project } from "../project";
import { say, type Word } from "../words";
import type { Work } from "../work";
import { code, markdown, part, picture, sentence, sheet, startPictures } from "./sheet";
import type { Bench, Drawing, Field, View } from "./view";

const LISTED_WORDS = 12;
/** Far past what can be shown, and reached in a moment. */
const MAX_STATES = 20_000;

/** Each is the arguments of `langc fa`: M is the machine, M2 the second one, and X the argument. */
const OPERATIONS: Record<string, [title: Word, args: string]> = {
  dfa: ["dfa", "dfa M --steps"],
  min: ["min", "min M --steps"],
  "no-epsilon": ["noEpsilon", "no-epsilon M --steps"],
  merge: ["merge", "no-epsilon M --merge --steps"],
  closure: ["closure", "closure M"],
  regex: ["regex", "regex M"],
  trim: ["trim", "trim M"],
  complete: ["complete", "complete M"],
  "single-start": ["singleStart", "single-start M"],
  reverse: ["reverse", "reverse M"],
  complement: ["complement", "complement M"],
  star: ["star", "star M"],
  power: ["power", "power M X"],
  project: ["project", "project M -- X"],
  replace: ["replace", "errors M --replace X"],
  delete: ["delete", "errors M --delete X"],
  insert: ["insert", "errors M --insert X"],
  union: ["union", "union M M2"],
  intersect: ["intersect", "intersect M M2"],
  difference: ["difference", "difference M M2"],
  concat: ["concat", "concat M M2"],
};

const ALPHABET: Field = { key: "alphabet", hint: "alphabetHint" };

function operationOf({ operation }: Work) {
  return (Object.hasOwn(OPERATIONS, operation) ? OPERATIONS[operation] : OPERATIONS.dfa)[1].split(
    " ",
  );
}

function fa({ work }: Project, ...args: string[]) {
  const alphabet = work.alphabet ? [`--alphabet=${work.alphabet}`] : [];
  return ["fa", `--max-states=${MAX_STATES}`, ...alphabet, ...args];
}

/** A view that asks for its machines while they are missing. */
function needing(ids: ("machine" | "answer")[], draw: View["draw"]): View["draw"] {
  return async (project) => {
    const missing = ids.find((id) => !project.work[id].trim());
    return missing ? { content: [sentence(say(`${missing}IsMissing`), "notice")] } : draw(project);
  };
}

/** The tables of a command's working and its result, under the result's picture. */
async function pictureAndTables(project: Project, args: string[]) {
  const tables = markdown(await project.run(["--format=markdown", ...args]));
  const blocks = tables.flatMap((one) => (one.matches(".part") ? [...one.children] : [one]));
  const parts = [];
  for (const [at, block] of blocks.entries()) {
    const title = blocks[at - 1]?.matches("p") ? blocks[at - 1].textContent : say("transitions");
    if (block.matches(".card")) parts.push(part(title, block));
    else if (!blocks[at + 1]?.matches(".card")) parts.push(block);
  }
  return [
    await picture(
      project,
      args.filter((one) => one !== "--steps"),
    ),
    ...parts,
  ];
}

export const diagram: View = {
  title: "diagram",
  fields: [ALPHABET],
  draw: needing(["machine"], async (project) => {
    const parts = await pictureAndTables(project, fa(project, "show", project.machine("machine")));
    return { content: [sheet(...parts)], start: startPictures };
  }),
};

async function construct(project: Project): Promise<Drawing> {
  const given: Record<string, string> = {
    M: project.machine("machine"),
    M2: project.machine("answer"),
    X: project.work.argument,
  };
  const operation = operationOf(project.work);
  const args = fa(project, ...operation.map((one) => given[one] ?? one));
  if (operation[0] === "regex") return { content: [sheet(code(await project.whole(args)))] };
  if (operation[0] === "closure")
    return { content: [sheet(...markdown(await project.run(["--format=markdown", ...args])))] };

  const parts = await pictureAndTables(project, args);
  const adopt = button(say("continueWith"));
  const start = (bench: Bench) => {
    startPictures();
    adopt.onclick = async () => {
      const machine = await project.whole(args.filter((one) => one !== "--steps"));
      bench.replace({ machine, document: "machine" }, say("machineReplaced"));
    };
  };
  return { content: [sheet(...parts, html("p", "", adopt))], start };
}

export const constructions: View = {
  title: "constructions",
  fields: [
    { key: "operation", choices: Object.entries(OPERATIONS).map(([id, [title]]) => [id, title]) },
    { key: "argument", when: (work) => operationOf(work).includes("X") },
    ALPHABET,
  ],
  draw: (project) =>
    needing(
      operationOf(project.work).includes("M2") ? ["machine", "answer"] : ["machine"],
      construct,
    )(project),
};

interface Verdict {
  word: string;
  accepted: boolean;
  steps: { symbol: string | null; states: string[] }[];
}

/** The sets of states that a word passes through. Each lights its states in the picture. */
function verdictCard({ word, accepted, steps }: Verdict, light: (states: string[]) => void) {
  const hops = steps.map(({ symbol, states }) => {
    const set = button(
      states.length === 1 ? states[0] : states.length > 0 ? `{${states}}` : "∅",
      undefined,
      "state",
    );
    set.onfocus = set.onpointerenter = () => light(states);
    return html("span", "hop", symbol === null ? "" : html("span", "on", symbol), set);
  });
  const result = html(
    "span",
    `result ${accepted ? "success" : "error"}`,
    say(accepted ? "accepted" : "rejected"),
  );
  return html(
    "div",
    "card word",
    html("header", "", html("samp", "", word || "ε"), result),
    html("div", "path", ...hops),
  );
}

export const words: View = {
  title: "words",
  fields: [{ key: "words", hint: "wordsHint" }],
  draw: needing(["machine"], async (project) => {
    const machine = project.machine("machine");
    const tried = project.work.words.match(/\S+/g) ?? [];
    const run = () =>
      project.json<{ words: Verdict[] }>(fa(project, "run", machine, "--steps", "--", ...tried));
    const verdicts = tried.length > 0 ? (await run()).words : [];
    const first = await project.run(fa(project, "words", machine, `-n${LISTED_WORDS}`));
    const listed = first.output
      .split("\n")
      .filter(Boolean)
      .map((word) => html("code", "", word));

    const lit = highlighter("lit");
    const light = (names: string[]) => {
      const states = [...byId("stage").querySelectorAll(".automaton .state")];
      lit(
        states.filter((state) => names.includes(state.querySelector("title")?.textContent ?? "")),
      );
    };
    const cards = verdicts.map((verdict) => verdictCard(verdict, light));
    const shortest = part(
      say("firstWords"),
      html("p", "chips", ...(listed.length > 0 ? listed : [first.messages])),
    );
    return {
      content: [sheet(await picture(project, fa(project, "show", machine)), ...cards, shortest)],
      start: startPictures,
    };
  }),
};

export const comparison: View = {
  title: "comparison",
  opens: "answer",
  draw: needing(["machine", "answer"], async (project) => {
    const [machine, answer] = [project.machine("machine"), project.machine("answer")];
    const { equal, word, accepted_by } = await project.json<{
      equal: boolean;
      word: string;
      accepted_by: number;
    }>(fa(project, "equal", machine, answer));
    const text = equal
      ? say("equal")
      : say(accepted_by === 1 ? "answerLacks" : "answerAdds", word || "ε");
    const drawn = (one: string) => picture(project, fa(project, "show", one));
    const parts = [
      part(say("answer"), await drawn(answer)),
      part(say("machine"), await drawn(machine)),
    ];
    for (const one of parts) one.classList.add("wide");
    return {
      content: [sheet(sentence(text, `banner ${equal ? "success" : "error"}`), ...parts)],
      start: startPictures,
    };
  }),
};
