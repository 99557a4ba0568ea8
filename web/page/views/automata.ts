// A machine's picture and table, and how it compares with the user's answer.

import { Trouble } from "../compiler";
import { isPushdown, machineKind, type MachineId, type Project } from "../project";
import { say } from "../words";
import { code, markdown, part, picture, sentence, sheet } from "./sheet";
import type { Field, View } from "./view";

export const ALPHABET: Field = {
  key: "alphabet",
  hint: "alphabetHint",
  when: ({ machine }) => !isPushdown(machine),
};

export const FST: Field = { key: "fst", when: ({ machine }) => machineKind(machine) === "cpp" };

/** The arguments that show a machine. */
function showing(project: Project, id: MachineId) {
  return project.automata(id, "show", project.machine(id));
}

export function machinePicture(project: Project, id: MachineId = "machine") {
  return picture(project, showing(project, id));
}

/** The tables of a command's working, each under the sentence before it, and then its machine's. */
export async function machineTables(project: Project, args: string[]) {
  const [tables, ...notices] = markdown(await project.run(["--format=markdown", ...args]));
  const blocks = [...tables.children];
  const parts = blocks.flatMap((block, at) => {
    if (!block.matches(".card")) return blocks[at + 1]?.matches(".card") ? [] : [block];
    return part(
      blocks[at - 1]?.matches("p") ? blocks[at - 1].textContent : say("transitions"),
      block,
    );
  });
  return [...parts, ...notices];
}

export const diagram: View = {
  title: "diagram",
  fields: [FST, ALPHABET],
  async draw(project) {
    const args = showing(project, "machine");
    const moves = isPushdown(project.work.machine)
      ? [code(await project.whole(args))]
      : await machineTables(project, args);
    return sheet(await machinePicture(project), ...moves);
  },
};

interface Comparison {
  equal: boolean;
  word: string;
  accepted_by: 1 | 2;
}

export const comparison: View = {
  title: "comparison",
  opens: "answer",
  fields: [FST],
  async draw(project) {
    const { work } = project;
    if ([work.machine, work.answer].some(isPushdown)) throw new Trouble(say("onlyFinite"));
    const args = project.automata(
      "machine",
      "equal",
      project.machine("machine"),
      project.machine("answer"),
    );
    const { equal, word, accepted_by } = await project.json<Comparison>(args);
    const verdict = equal
      ? say("equal")
      : say(accepted_by === 1 ? "answerLacks" : "answerAdds", word || "ε");
    return sheet(
      sentence(verdict, `banner ${equal ? "success" : "error"}`),
      part(say("answer"), await machinePicture(project, "answer")),
      part(say("machine"), await machinePicture(project)),
    );
  },
};
