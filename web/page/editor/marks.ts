// Colours in the editor. A program's come from its language's lexer.

import { type EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, MatchDecorator, ViewPlugin } from "@codemirror/view";

import type { Span } from "../compiler";
import type { DocumentId } from "../work";

/** Marks that move with the text until new ones are set. */
class Layer {
  private readonly effect = StateEffect.define<Span[]>();

  readonly field = StateField.define({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) => {
      const spans: Span[] | undefined = effects.find((one) => one.is(this.effect))?.value;
      if (!spans) return marks.map(changes);
      const visible = spans.filter(([from, to]) => from < to);
      return Decoration.set(visible.map(([from, to, kind]) => mark(kind).range(from, to)));
    },
    provide: (field) => EditorView.decorations.from(field),
  });

  set(spans: Span[]) {
    return { effects: this.effect.of(spans) };
  }

  /** Where the mark that covers an offset ends. */
  endOf(state: EditorState, offset: number) {
    let end = offset;
    state.field(this.field).between(offset, offset, (_, to) => void (end = Math.max(end, to)));
    return end;
  }
}

export const [colours, pointer, uses] = [new Layer(), new Layer(), new Layer()];

const marks = new Map<string, Decoration>();

function mark(kind: string) {
  if (!marks.has(kind)) marks.set(kind, Decoration.mark({ class: `is-${kind}` }));
  return marks.get(kind) as Decoration;
}

const RULES =
  /(?<comment>^\s*#.*)|(?<type>^%\w+)|(?<keyword>^\s*[^\s|]+(?=\s*(->|→|::=)))|(?<operator>->|→|::=|(?<!')\|)|(?<literal>[ελ]|\$\d+)/g;
const MACHINE =
  /(?<comment>^\s*#.*)|(?<keyword>^\s*(->|→)?\s*\*|^\s*(->|→)|^start |^final )|(?<literal>[ελ∅])/g;

/** The files that define a language or a machine. Each group is named after its colour. */
const NOTATIONS: Partial<Record<DocumentId, RegExp>> = {
  lexemes: /(?<comment>^\s*#.*)|(?<type>^%\w+)|(?<keyword>^\S+)/g,
  grammar: RULES,
  semantics: RULES,
  machine: MACHINE,
  answer: MACHINE,
};

export function notation(id: DocumentId) {
  const regexp = NOTATIONS[id];
  if (!regexp) return [];
  const decoration = ({ groups = {} }: RegExpExecArray) =>
    mark(Object.keys(groups).find((kind) => groups[kind]) ?? "");
  const matcher = new MatchDecorator({ regexp, decoration });
  return ViewPlugin.define(
    (view) => ({
      marks: matcher.createDeco(view),
      update(update) {
        this.marks = matcher.updateDeco(update, this.marks);
      },
    }),
    { decorations: (plugin) => plugin.marks },
  );
}
