// The three modes: which documents each has on the left, and which views on the right.

import { comparison, diagram } from "./views/automata";
import { constructions } from "./views/constructions";
import { analysis, log, methods, transformations } from "./views/language";
import { lexer, parser, polish, run, tables, tree } from "./views/program";
import type { View } from "./views/view";
import { words } from "./views/words";
import type { DocumentId, Work } from "./work";

interface Mode {
  id: "program" | "language" | "automata";
  documents: DocumentId[];
  /** Links name a view by its key. */
  views: Record<string, View>;
}

export const MODES: Mode[] = [
  { id: "program", documents: ["program"], views: { tables, lexer, parser, tree, polish, run } },
  {
    id: "language",
    documents: ["grammar", "lexemes", "semantics", "program", "log", "headers"],
    views: { analysis, transformations, methods, tables, lexer, parser, run, log },
  },
  {
    id: "automata",
    documents: ["machine", "answer"],
    views: { diagram, constructions, words, comparison },
  },
];

/** The mode, document and view that a work names, or the nearest that go together. */
export function layoutOf(work: Work) {
  const fitting = MODES.filter(({ documents }) => documents.some((id) => id === work.document));
  const mode = fitting.find(({ id }) => id === work.mode) ?? fitting[0] ?? MODES[0];
  const document = mode.documents.find((id) => id === work.document) ?? mode.documents[0];
  const viewId = Object.hasOwn(mode.views, work.view) ? work.view : Object.keys(mode.views)[0];
  return { mode, document, viewId, view: mode.views[viewId] };
}
