// Everything that the user has typed and chosen. Links hold it, so a key is never renamed, and
// neither its value in `BLANK` nor the meaning of its values ever changes.

import grammar from "../../grammar.txt";
import lexemes from "../../lexemes.txt";
import semantics from "../../semantics.txt";

export const BUILT_IN = {
  lexemes: unixLines(lexemes),
  grammar: unixLines(grammar),
  semantics: unixLines(semantics),
};

export const BLANK = {
  mode: "program",
  document: "program",
  view: "tables",

  name: "program.lang",
  program: "",
  input: "",

  ...BUILT_IN,
  tape: "",
  form: "greibach",
  method: "ll1",
  shown: "table",
  log: "",
  /** The C++ files whose macros a table may use, one after another. */
  headers: "",

  machine: "",
  /** Which one, where the machine is a C++ file with several. */
  fst: "",
  answer: "",
  words: "",
  operation: "dfa",
  argument: "1",
  alphabet: "",
};

export type Work = typeof BLANK;

/** The texts that the editor opens. */
export const DOCUMENTS = [
  "program",
  "lexemes",
  "grammar",
  "semantics",
  "log",
  "headers",
  "machine",
  "answer",
] as const;

export type DocumentId = (typeof DOCUMENTS)[number];

/** Holds only what differs from `BLANK`. */
export function serialize(work: Work) {
  const changed = Object.entries(work).filter(([key, value]) => value !== BLANK[key as keyof Work]);
  return JSON.stringify(Object.fromEntries(changed));
}

export function deserialize(json: string): Work {
  return { ...BLANK, ...cleaned(JSON.parse(json)) };
}

/** Keeps the known keys, with line ends as the editor has them, and no halves of surrogate pairs. */
export function cleaned(given: Record<string, unknown>): Partial<Work> {
  const texts = Object.keys(BLANK).flatMap((key) => {
    const value = given[key];
    return typeof value === "string"
      ? [[key, unixLines(value).replace(/\p{Surrogate}/gu, "\uFFFD")]]
      : [];
  });
  return Object.fromEntries(texts);
}

function unixLines(text: string) {
  return text.replace(/\r\n?/g, "\n");
}
