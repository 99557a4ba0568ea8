// Words that the user tries on a machine, each with its run.

import { byId, highlighter, html } from "report/dom.js";

import { button } from "../controls";
import { isPushdown, type Project } from "../project";
import { say } from "../words";
import { FST, machinePicture } from "./automata";
import { part, sentence, sheet, tableCard } from "./sheet";
import type { View } from "./view";

const LISTED_WORDS = 12;
const SHOWN_STEPS = 200;

interface Verdict<Step> {
  word: string;
  accepted: boolean;
  steps?: Step[];
}

interface FiniteStep {
  symbol: string | null;
  states: string[];
}

interface PushdownStep {
  transition?: string;
  state: string;
  position: number;
  stack: string;
}

export const words: View = {
  title: "words",
  fields: [FST, { key: "words", hint: "wordsHint" }],
  async draw(project) {
    const parts = isPushdown(project.work.machine)
      ? await verdicts(project, configurations)
      : [...(await verdicts(project, stateSets)), await shortestWords(project)];
    return sheet(await machinePicture(project), ...parts);
  },
};

async function verdicts<Step>(project: Project, showRun: (steps: Step[], word: string) => Node) {
  const tried = project.work.words.match(/\S+/g) ?? [];
  const args = project.automata(
    "machine",
    "run",
    project.machine("machine"),
    "--steps",
    "--",
    ...tried,
  );
  if (tried.length === 0) return [];
  const { words } = await project.json<{ words: Verdict<Step>[] }>(args);
  return words.map(({ word, accepted, steps = [] }) => {
    const result = html("span", "result", say(accepted ? "accepted" : "rejected"));
    const header = html(
      "header",
      accepted ? "success" : "error",
      html("samp", "", word || "ε"),
      result,
    );
    const notice = steps.length > SHOWN_STEPS ? sentence(say("isCut"), "notice") : "";
    return html("div", "card word", header, showRun(steps.slice(0, SHOWN_STEPS), word), notice);
  });
}

/** The sets of states that a word passes through. Each lights its states in the picture. */
function stateSets(steps: FiniteStep[]) {
  const hops = steps.map(({ symbol, states }) => {
    const name = states.length > 1 ? `{${states}}` : (states[0] ?? "∅");
    const set = button(name, undefined, "state");
    set.onfocus = set.onpointerenter = () => lightStates(states);
    return html("span", "hop", symbol === null ? "" : html("span", "on", symbol), set);
  });
  return html("div", "path", ...hops);
}

const light = highlighter("lit");

function lightStates(names: string[]) {
  const titles = [...byId("stage").querySelectorAll(".automaton .state > title")];
  light(
    titles.filter((title) => names.includes(title.textContent)).map((title) => title.parentElement),
  );
}

function configurations(steps: PushdownStep[], word: string) {
  const rows = steps.map(({ transition = "", state, position, stack }, step) => {
    const rest = [...word].slice(position).join("");
    return [`${step}`, transition, `(${state}, ${rest || "λ"}, ${stack || "λ"})`];
  });
  return tableCard({ headings: [say("step"), say("move"), say("configuration")], rows });
}

async function shortestWords(project: Project) {
  const args = project.automata(
    "machine",
    "words",
    project.machine("machine"),
    `-n${LISTED_WORDS}`,
  );
  const { output, messages } = await project.attempt(args);
  const listed = output.match(/.+/g)?.map((word) => html("code", "", word)) ?? [messages];
  return part(say("firstWords"), html("p", "chips", ...listed));
}
