// Reads the user's files, and finds the place of each in the work.

import { quick, Trouble } from "./compiler";
import { isReadyMade } from "./earlier";
import { lang, say } from "./words";
import type { DocumentId, Work } from "./work";

const MAX_MEGABYTES = 4;

/** The place of each kind of file that the compiler can tell by its content. */
const PLACES: Record<string, DocumentId | undefined> = {
  program: "program",
  "other-language": "program",
  lexemes: "lexemes",
  semantics: "semantics",
  grammar: "grammar",
  "cpp-grammar": "grammar",
  automaton: "machine",
  pushdown: "machine",
  "cpp-automata": "machine",
  cpp: "headers",
  log: "log",
};

/** Where the content is too broken or too short to tell, the name may. */
const NAMES: [DocumentId, RegExp][] = [
  ["program", /\.lang$/i],
  ["lexemes", /lexemes.*\.txt$/i],
  ["semantics", /semantics.*\.txt$/i],
  ["grammar", /grammar.*\.txt$/i],
  ["machine", /\.(fa|jff|pda|re)$/i],
  ["headers", /\.(h|hpp|cpp)$/i],
  ["log", /\.log$/i],
];

/** What changes in the work when these files are opened, and what the user should know of them. */
export async function opened(files: File[], work: Work) {
  const changes: Partial<Work> = { document: "headers" };
  const warnings: string[] = [];
  for (const file of files) {
    const { text, kind, warning } = await decoded(file);
    if (warning) warnings.push(warning);
    const id = placeOf(file.name, kind, work);
    if (id === "headers") changes.headers = `${changes.headers ?? ""}// ${file.name}\n${text}\n`;
    else Object.assign(changes, { [id]: text, document: id });
    if (id === "program") changes.name = file.name;
    if (id === "machine") changes.fst = "";
  }
  // An example's meaning would only find fault with the user's syntax.
  if ((changes.grammar ?? changes.lexemes) && isReadyMade(work, "semantics"))
    changes.semantics ??= "";
  if (changes.log !== undefined) Object.assign(changes, { document: "log", view: "log" });
  return { changes, warnings };
}

function placeOf(name: string, kind: string, work: Work) {
  const named = NAMES.find(([, sign]) => sign.test(name))?.[0];
  // A header with no directive is only "some other language".
  const known = kind === "other-language" ? (named ?? PLACES[kind]) : (PLACES[kind] ?? named);
  if (known === "machine" && work.document === "answer") return "answer";
  const isText = /\.txt$/i.test(name);
  return known ?? (isText || work.mode === "automata" ? work.document : "program");
}

async function decoded(file: File) {
  const { name, size } = file;
  if (size > MAX_MEGABYTES << 20) throw new Trouble(say("fileTooLarge", name, MAX_MEGABYTES));
  const content = await file.arrayBuffer().catch(() => {
    throw new Trouble(say("cannotRead", name));
  });
  const bytes = [...new Uint8Array(content)];
  const { refusal, ...read } = await quick.ask("decode", { name, bytes, lang });
  if (!refusal) return read;
  // A parser's log often has stray bytes outside its trace.
  const loosely = new TextDecoder("windows-1251").decode(content).replaceAll("\0", " ");
  if (loosely.includes("SAVESTATE")) return { text: loosely, kind: "log", warning: null };
  throw new Trouble(refusal);
}
