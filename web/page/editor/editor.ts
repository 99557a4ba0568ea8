// The editor. Each document keeps its own cursor and its own history.

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentUnit } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Text } from "@codemirror/state";
import * as view from "@codemirror/view";
import { html, showQuotedAsCode } from "report/dom.js";

import type { Span } from "../compiler";
import type { Fix, Problem, Project, Range } from "../project";
import { say } from "../words";
import { BUILT_IN, type DocumentId } from "../work";
import { colours, notation, pointer } from "./marks";
import { names } from "./names";

const { EditorView } = view;

export interface Place {
  line: number;
  column: number;
}

export class Editor {
  private readonly view: view.EditorView;
  private readonly states = new Map<DocumentId, EditorState>();
  private id?: DocumentId;

  constructor(
    parent: HTMLElement,
    private readonly onEdit: (id: DocumentId, text: string) => void,
    private readonly onMove: () => void,
    private readonly project: () => Project,
  ) {
    this.view = new EditorView({ parent });
  }

  open(id: DocumentId, text: string) {
    if (this.id) this.states.set(this.id, this.view.state);
    const kept = this.states.get(id);
    const state = kept?.doc.toString() === text ? kept : this.create(id, text);
    this.id = id;
    if (state === this.view.state) return;
    this.view.setState(state);
    this.view.dispatch(pointer.set([]), { scrollIntoView: true });
  }

  /** Where the cursor is in the program, if that is open. */
  get cursor(): Place | undefined {
    if (this.id !== "program") return;
    const { doc, selection } = this.view.state;
    const line = doc.lineAt(selection.main.head);
    return {
      line: line.number,
      column: [...doc.sliceString(line.from, selection.main.head)].length + 1,
    };
  }

  colour(spans: Span[]) {
    if (this.id === "program") this.view.dispatch(colours.set(spans));
  }

  /** Lights the program's lexeme that starts at a place, or none. */
  point(place?: Place) {
    if (this.id !== "program") return;
    const { state } = this.view;
    const from = place && offset(state.doc, place.line, place.column);
    if (from === undefined) return this.view.dispatch(pointer.set([]));
    const lit = pointer.set([[from, colours.endOf(state, from), "pointed"]]);
    this.view.dispatch(
      lit,
      this.view.hasFocus ? {} : { effects: EditorView.scrollIntoView(from, { yMargin: 40 }) },
    );
  }

  underline(problems: Problem[]) {
    const { state } = this.view;
    const diagnostics = problems.flatMap((problem) => {
      if (problem.document !== this.id || problem.line === null) return [];
      const { severity, message, help, fixes } = problem;
      const renderMessage = () => {
        const lines = [message, help ?? ""].map((text) => html("p", "", text));
        lines.forEach(showQuotedAsCode);
        return html("div", "", ...lines);
      };
      const apply = () => this.view.state.doc === state.doc && this.apply(fixes[0]);
      const actions = fixes.length > 0 ? [{ name: say("fix"), apply }] : [];
      return { ...offsets(state.doc, problem), severity, message, renderMessage, actions };
    });
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  select(range: Range) {
    const { from, to } = offsets(this.view.state.doc, range);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  apply({ edits }: Fix) {
    const { state } = this.view;
    const changes = state.changes(
      edits.map((edit) => ({ ...offsets(state.doc, edit), insert: edit.text })),
    );
    const anchor = changes.mapPos(offsets(state.doc, edits[0]).to, 1);
    this.view.dispatch({ changes, selection: { anchor }, scrollIntoView: true, userEvent: "fix" });
    this.view.focus();
  }

  /** One step of the history. It is dropped if the text is no longer the old one. */
  rewrite(old: string, insert: string) {
    const { doc, selection } = this.view.state;
    if (doc.toString() !== old) return;
    this.view.dispatch({
      changes: { from: 0, to: doc.length, insert },
      selection: { anchor: Math.min(selection.main.head, insert.length) },
      userEvent: "fix",
    });
    this.view.focus();
  }

  private create(id: DocumentId, doc: string) {
    const extensions = [
      view.lineNumbers(),
      view.highlightActiveLineGutter(),
      view.highlightSpecialChars(),
      view.keymap.of([...defaultKeymap, ...historyKeymap, indentWithTab]),
      history(),
      bracketMatching(),
      indentUnit.of("    "),
      id === "program" ? [colours.field, pointer.field, names(this.project)] : notation(id),
      EditorView.contentAttributes.of(() => ({ "aria-label": say("editor") })),
      id in BUILT_IN ? EditorView.lineWrapping : [],
      // A dropped file is opened, not pasted.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) this.onEdit(id, update.state.doc.toString());
        else if (update.selectionSet) this.onMove();
      }),
    ];
    return EditorState.create({ doc, extensions });
  }
}

function offsets(doc: Text, { line, column, end_line, end_column }: Range) {
  return { from: offset(doc, line, column), to: offset(doc, end_line, end_column) };
}

/** langc counts characters from 1, and the editor counts UTF-16 units. */
function offset(doc: Text, line: number, column: number) {
  if (line > doc.lines) return doc.length;
  const { from, text } = doc.line(line);
  let units = 0;
  for (let left = column - 1; left > 0 && units < text.length; left--)
    units += (text.codePointAt(units) ?? 0) > 0xffff ? 2 : 1;
  return from + units;
}
