// What a grammar is like, what can be made of it, and whether a parser's log follows it.

import { html } from "report/dom.js";

import { Trouble } from "../compiler";
import { PAGE_LIMIT, type Project } from "../project";
import { say } from "../words";
import { TAPE } from "./program";
import { adoption, code, markdown, part, picture, sentence, sheet } from "./sheet";
import type { View } from "./view";

export const analysis: View = {
  title: "analysis",
  async draw(project) {
    // The first part only repeats the rules.
    const [, ...parts] = markdown(await project.run(["grammar", "--format=markdown"]));
    return sheet(...parts);
  },
};

interface Transformed {
  grammar: string;
  steps: { action: string; rules: string[] }[];
}

export const transformations: View = {
  title: "transformations",
  fields: [
    {
      key: "form",
      choices: [
        ["greibach", "greibach"],
        ["strict-greibach", "strictGreibach"],
        ["chomsky", "chomsky"],
        ["no-left-recursion", "noLeftRecursion"],
        ["no-epsilon", "noEmptyRules"],
        ["factored", "factored"],
        ["reduced", "reduced"],
      ],
    },
  ],
  async draw(project, bench) {
    const args = ["grammar", `--to=${project.work.form}`, "--steps"];
    const { grammar, steps } = await project.json<Transformed>(args);
    const items = steps.map(({ action, rules }) =>
      html("li", "", sentence(action), rules.length > 0 ? code(rules.join("\n")) : ""),
    );
    const working =
      items.length > 0 ? html("ol", "working", ...items) : sentence(say("nothingToDo"));
    const adopt = adoption(bench, "grammar", () => grammar);
    return sheet(part(say("result"), code(grammar), adopt), part(say("working"), working));
  },
};

export const methods: View = {
  title: "methods",
  fields: [
    {
      key: "method",
      choices: (["ll1", "lr0", "slr", "lalr", "lr1", "cyk"] as const).map((id) => [id, id]),
    },
    {
      key: "shown",
      choices: [
        ["table", "itsTable"],
        ["run", "itsRun"],
      ],
      when: ({ method }) => method !== "cyk",
    },
    { ...TAPE, when: ({ method, shown }) => method === "cyk" || shown === "run" },
  ],
  async draw(project) {
    const { method, shown } = project.work;
    if (method === "cyk" || shown === "run") return methodRun(project);
    const args = ["grammar", `--table=${method}`];
    const parts = markdown(await project.run([...args, "--format=markdown"], PAGE_LIMIT));
    // The table and its conflicts are the answer, so they go before the rules and the item sets.
    // LALR(1) has one more part there, which names the LR(1) sets.
    const before = method === "lalr" ? 3 : 2;
    const working =
      method === "ll1" ? [] : [...parts.splice(0, before), await picture(project, args)];
    for (const cell of parts[0]?.querySelectorAll("td:not(:first-child)") ?? [])
      cell.classList.toggle("conflict", cell.textContent.includes(method === "ll1" ? " | " : "/"));
    return sheet(...parts, ...working);
  },
};

async function methodRun(project: Project) {
  const ran = await project.run([
    "trace",
    project.subject,
    `--method=${project.work.method}`,
    "--format=markdown",
  ]);
  return sheet(...markdown(ran), ran.messages && code(ran.messages));
}

interface LogVerdict {
  agrees: boolean;
  tape: string;
}

export const log: View = {
  title: "logCheck",
  opens: "log",
  async draw(project) {
    if (!project.work.log.trim()) throw new Trouble(say("logIsMissing"));
    const args = ["trace", "--against=log.txt"];
    const { agrees, tape } = await project.json<LogVerdict>(args);
    const { output } = await project.run(args);
    const due = await project.run(["trace", "--style=lab", `--tape=${tape}`]);
    return sheet(
      sentence(output, `banner ${agrees ? "success" : "error"}`),
      part(say("rightTrace"), code(due.output), due.isCut ? sentence(say("isCut"), "notice") : ""),
    );
  },
};
