// Reads the user's files, and finds the place of each in the work.

import { quick, Trouble } from "./compiler";
import { isReadyMade } from "./earlier";
import { lang, say } from "./words";
import type { DocumentId, Work } from "./work";

const MAX_MEGABYTES = 4;

/** The first sign that a file's name and text show, as `name\ntext`, tells what it is. */
const SIGNS: [DocumentId, RegExp][] = [
  ["program", /^.*\.lang\n/i],
  ["lexemes", /^.*lexemes.*\.txt\n/i],
  ["semantics", /^.*semantics.*\.txt\n/i],
  ["grammar", /^.*grammar.*\.txt\n|<type>grammar<|Chain\s*\(\s*\d/i],
  ["machine", /^.*\.(fa|jff|pda|re)\n|RELATION\s*\(\s*['(]/i],
  ["headers", /^.*\.(h|hpp|cpp)\n/i],
  ["log", /^.*\.log\n|SAVESTATE/],
  ["lexemes", /\n%skip\s/],
  ["grammar", /^.*\.txt\n(\s*\n|[#%].*\n)* *\S+ *(->|→|::=)/],
];

/** What changes in the work when these files are opened. */
export async function opened(files: File[], work: Work) {
  const changes: Partial<Work> = { document: "headers" };
  for (const file of files) {
    const text = await decoded(file);
    const id = placeOf(`${file.name}\n${text}`, work);
    if (id === "headers") changes.headers = `${changes.headers ?? ""}// ${file.name}\n${text}\n`;
    else Object.assign(changes, { [id]: text, document: id });
    if (id === "program") changes.name = file.name;
    if (id === "machine") changes.fst = "";
  }
  // An example's meaning would only find fault with the user's syntax.
  if ((changes.grammar ?? changes.lexemes) && isReadyMade(work, "semantics"))
    changes.semantics ??= "";
  if (changes.log !== undefined) Object.assign(changes, { document: "log", view: "log" });
  return changes;
}

function placeOf(nameAndText: string, work: Work) {
  const known = SIGNS.find(([, sign]) => sign.test(nameAndText))?.[0];
  if (known === "machine" && work.document === "answer") return "answer";
  const isText = /^.*\.txt\n/i.test(nameAndText);
  return known ?? (isText || work.mode === "automata" ? work.document : "program");
}

async function decoded(file: File) {
  const { name, size } = file;
  if (size > MAX_MEGABYTES << 20) throw new Trouble(say("fileTooLarge", name, MAX_MEGABYTES));
  const content = await file.arrayBuffer().catch(() => {
    throw new Trouble(say("cannotRead", name));
  });
  const bytes = [...new Uint8Array(content)];
  const { text, refusal } = await quick.ask("decode", { name, bytes, lang });
  if (!refusal) return text;
  // A parser's log often has stray bytes outside its trace.
  const loosely = new TextDecoder("windows-1251").decode(content).replaceAll("\0", " ");
  if (loosely.includes("SAVESTATE")) return loosely;
  throw new Trouble(refusal);
}
