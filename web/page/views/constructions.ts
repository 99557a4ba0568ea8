// What can be built from a machine, with the working.

import { isPushdown, type Project } from "../project";
import { say, type Word } from "../words";
import type { Work } from "../work";
import { ALPHABET, FST, machineTables } from "./automata";
import { adoption, code, markdown, part, picture, sheet } from "./sheet";
import type { Bench, View } from "./view";

/** Each is the arguments of `langc fa`: M is the machine, M2 the second one, and X the argument. */
const OPERATIONS: Record<string, [title: Word, args: string]> = {
  dfa: ["dfa", "dfa M --steps"],
  min: ["min", "min M --steps"],
  "no-epsilon": ["noEpsilon", "no-epsilon M --steps"],
  merge: ["merge", "no-epsilon M --merge --steps"],
  closure: ["closure", "closure M"],
  regex: ["regex", "regex M"],
  grammar: ["rightLinear", "show M --format=grammar"],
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

export const constructions: View = {
  title: "constructions",
  fields: [
    FST,
    {
      key: "operation",
      choices: Object.entries(OPERATIONS).map(([id, [title]]) => [id, title]),
      when: ({ machine }) => !isPushdown(machine),
    },
    { key: "argument", when: (work) => template(work).includes("X") },
    ALPHABET,
  ],
  async draw(project, bench) {
    const { work } = project;
    const args = argumentsOf(project);
    if (isPushdown(work.machine) || work.operation === "grammar")
      return grammarOf(project, bench, args);
    if (work.operation === "regex") return sheet(code(await project.whole(args)));
    if (work.operation === "closure")
      return sheet(...markdown(await project.run(["--format=markdown", ...args])));

    const tables = await machineTables(project, args);
    const plain = args.filter((one) => one !== "--steps");
    const adopt = adoption(bench, "machine", () => project.whole(plain));
    return sheet(await picture(project, plain), ...tables, adopt);
  },
};

/** A pushdown automaton has one construction. */
function template({ machine, operation }: Work) {
  if (isPushdown(machine)) return ["grammar", "M"];
  const [, args] = OPERATIONS[Object.hasOwn(OPERATIONS, operation) ? operation : "dfa"];
  return args.split(" ");
}

function argumentsOf(project: Project) {
  const fill = (word: string) => {
    if (word === "X") return project.work.argument;
    return word.startsWith("M") ? project.machine(word === "M" ? "machine" : "answer") : word;
  };
  return project.automata("machine", ...template(project.work).map(fill));
}

async function grammarOf(project: Project, bench: Bench, args: string[]) {
  const grammar = await project.whole(args);
  return sheet(
    part(
      say("itsGrammar"),
      code(grammar),
      adoption(bench, "grammar", () => grammar),
    ),
  );
}
