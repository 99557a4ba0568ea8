// A program's names in the editor: what each is, where it is declared and used, and renaming.

import { EditorView, hoverTooltip, keymap } from "@codemirror/view";
import { html, showQuotedAsCode } from "report/dom.js";

import { button, dialog } from "../controls";
import type { Project } from "../project";
import { say } from "../words";
import { uses } from "./marks";

/** The cursor rests this long on a name before its other uses are lit. */
const REST_MILLISECONDS = 120;

/** `project` gives the work as it is now. */
export function names(project: () => Project) {
  /** An answer about a text that has since changed is none. */
  const symbolAt = async (view: EditorView, at: number) => {
    const { doc } = view.state;
    const symbol = await project()
      .symbol(at)
      .catch(() => null);
    return view.state.doc === doc ? symbol : null;
  };

  const goToDefinition = async (view: EditorView, at: number) => {
    const definition = (await symbolAt(view, at))?.definition;
    if (!definition) return;
    const [head, anchor] = definition;
    view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
  };

  const rename = async (view: EditorView, at: number) => {
    const [from, to] = (await symbolAt(view, at))?.span ?? [at, at];
    askForName(view.state.sliceDoc(from, to), async (name) => {
      const { edits, refusal } = (await project().rename(at, name)) ?? {};
      if (!edits) return refusal ?? say("languageIsWrong");
      const changes = edits.map(([from, to, insert]) => ({ from, to, insert }));
      view.dispatch({ changes, userEvent: "rename" });
    }).addEventListener("close", () => view.focus());
  };

  const tooltip = async (view: EditorView, at: number) => {
    const symbol = await symbolAt(view, at);
    if (!symbol) return null;
    const lines = symbol.description.split("\n").map((line) => html("p", "", line));
    lines.forEach(showQuotedAsCode);
    const dom = html("div", "symbol", ...lines);
    if (symbol.definition)
      dom.append(
        button(say("definition"), () => goToDefinition(view, at).then(() => view.focus()), "link"),
        button(say("rename"), () => rename(view, at), "link"),
      );
    return { pos: symbol.span[0], end: symbol.span[1], create: () => ({ dom }) };
  };

  let timer = 0;
  const lightUses = async (view: EditorView) => {
    const symbol = await symbolAt(view, view.state.selection.main.head);
    view.dispatch(uses.set(symbol?.definition ? symbol.references : []));
  };

  const atCursor = (action: typeof rename) => (view: EditorView) =>
    Boolean(action(view, view.state.selection.main.head));
  return [
    uses.field,
    hoverTooltip(tooltip, { hideOnChange: true }),
    keymap.of([
      { key: "F12", run: atCursor(goToDefinition) },
      { key: "F2", run: atCursor(rename) },
    ]),
    EditorView.domEventHandlers({
      click(event, view) {
        if (event.ctrlKey || event.metaKey) atCursor(goToDefinition)(view);
      },
    }),
    EditorView.updateListener.of(({ view, docChanged, selectionSet }) => {
      if (!docChanged && !selectionSet) return;
      clearTimeout(timer);
      timer = setTimeout(lightUses, REST_MILLISECONDS, view);
    }),
  ];
}

/** The dialog stays open for as long as `use` gives a reason to refuse the name. */
function askForName(old: string, use: (name: string) => Promise<string | undefined>) {
  const input = Object.assign(html("input", ""), {
    value: old,
    spellcheck: false,
    autofocus: true,
  });
  const refusal = Object.assign(html("p", "refusal"), { role: "alert" });
  const submit = async () => {
    const reason = await use(input.value.trim());
    if (!reason) return box.close();
    refusal.textContent = reason;
    showQuotedAsCode(refusal);
  };
  input.onkeydown = ({ key }) => void (key === "Enter" && submit());
  const label = html("label", "", say("newName"), input);
  const box = dialog(
    html("div", "rename", label, button(say("renameAll"), submit, "fix"), refusal),
  );
  input.select();
  return box;
}
