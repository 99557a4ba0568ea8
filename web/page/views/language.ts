// What a grammar is like, and what can be made of it.

import { html } from "report/dom.js";

import { button } from "../controls";
import { say } from "../words";
import { code, markdown, part, sentence, sheet } from "./sheet";
import type { Bench, View } from "./view";

export const analysis: View = {
  title: "analysis",
  async draw(project) {
    // The first part only repeats the rules.
    const [, ...parts] = markdown(await project.run(["grammar", "--format=markdown"]));
    return { content: [sheet(...parts)] };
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
  async draw(project) {
    const args = ["grammar", `--to=${project.work.form}`, "--steps"];
    const { grammar, steps } = await project.json<Transformed>(args);
    const items = steps.map(({ action, rules }) =>
      html("li", "", sentence(action), rules.length > 0 ? code(rules.join("\n")) : ""),
    );
    const adopt = button(say("adopt"));
    const working =
      items.length > 0 ? html("ol", "working", ...items) : sentence(say("nothingToDo"));
    const start = (bench: Bench) => {
      adopt.onclick = () => bench.replace({ grammar, document: "grammar" }, say("adopted"));
    };
    return {
      content: [sheet(part(say("result"), code(grammar), adopt), part(say("working"), working))],
      start,
    };
  },
};
