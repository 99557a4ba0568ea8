// The list of errors and warnings under the editor.

import { diagnosticCard } from "report/diagnostics.js";
import { byId, html, showQuotedAsCode } from "report/dom.js";

import { button, dialog } from "./controls";
import type { Editor } from "./editor/editor";
import { fileName, type Problem, Project } from "./project";
import { say } from "./words";
import { BUILT_IN, type DocumentId, type Work } from "./work";

/** `open` brings a document into the editor. */
export function showProblems(
  all: Problem[],
  project: Project,
  editor: Editor,
  open: (id: DocumentId) => void,
) {
  const { work } = project;
  const card = (problem: Problem) => {
    const { severity, code, message, notes, help, document, fixes } = problem;
    const title = say(severity);
    const card = diagnosticCard({
      severity,
      title,
      code,
      message,
      notes,
      help,
      labels: [],
      fix: null,
    });
    const file = document === work.document ? "" : `${fileName(work, document)} `;
    const tools = html("footer", "");
    if (problem.line !== null) {
      const go = () => (open(document), editor.select(problem));
      tools.append(button(`${file}${problem.line}:${problem.column}`, go, "link"));
    }
    tools.append(button(code, () => explain(code, work), "link"));
    const fix = () => (open(document), editor.apply(fixes[0]));
    if (fixes.length > 0) tools.append(button(say("fix"), fix, "fix"));
    card.append(tools);
    return card;
  };

  // A program cannot be checked while its language is at fault.
  const isShown = ({ document, severity }: Problem) =>
    document === work.document || (work.document === "program" && severity === "error");
  const shown = all.filter(isShown);
  const hint = html("p", "hint", say(`${work.document as DocumentId}Hint`));
  showQuotedAsCode(hint);
  const isChecked = work[work.document as DocumentId].trim() !== "";
  const calm = [...(isChecked ? [html("span", "result success", say("noErrors"))] : []), hint];
  const cards = shown.length > 0 ? shown.map(card) : [html("div", "calm", ...calm)];
  byId("problems").replaceChildren(...fixAll(shown, project, editor), ...cards);

  for (const tab of byId("documents").querySelectorAll("button")) {
    const own = all.filter(({ document }) => document === tab.dataset.id);
    tab.className = own.some(({ severity }) => severity === "error") ? "error" : "warning";
    tab.dataset.count = own.length > 0 ? `${own.length}` : "";
  }
}

/** The bar that offers `langc fix`, where that has more to do than one fault's button. */
function fixAll(shown: Problem[], project: Project, editor: Editor) {
  const id = project.work.document as DocumentId;
  const own = shown.filter(({ document }) => document === id);
  const certain = own.filter(({ fixes }) => fixes.some((fix) => fix.certain));
  if (own.length < 2 || certain.length === 0 || !(id === "program" || id in BUILT_IN)) return [];
  if (own.some(({ code }) => code === "wrong-kind")) return [];
  const mend = async () => editor.rewrite(project.work[id], await project.fixed(id));
  const count = html("span", "", say("certainFixes", certain.length, own.length));
  return [html("div", "fix-all", count, button(say("fixAll"), mend, "fix"))];
}

async function explain(code: string, work: Work) {
  const { output } = await new Project(work).run(["explain", code]);
  dialog(html("pre", "", output));
}
