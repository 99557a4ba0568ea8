// Reads the user's files, and finds the place of each in the work.

import { quick, Trouble } from "./compiler";
import { lang, say } from "./words";
import type { DocumentId, Work } from "./work";

const MAX_MEGABYTES = 2;

/** The first sign that a file's name and text show, as `name\ntext`, tells what it is. */
const SIGNS: [DocumentId, RegExp][] = [
  ["program", /^.*\.lang\n/i],
  ["lexemes", /^.*lexemes.*\.txt\n/i],
  ["semantics", /^.*semantics.*\.txt\n/i],
  ["log", /SAVESTATE:/],
  ["grammar", /^.*grammar.*\.txt\n|<type>grammar<|Chain\s*\(/i],
  ["machine", /^.*\.(fa|jff|pda|re)\n|RELATION\s*\(/i],
  ["lexemes", /\n%skip\s/],
  ["grammar", /^.*\.txt\n(\s*\n|[#%].*\n)* *\S+ *(->|→|::=)/],
];

/** What changes in the work when these files are opened. */
export async function opened(files: File[], work: Work) {
  const changes: Partial<Work> = {};
  for (const file of files) {
    const text = await decoded(file);
    const id = placeOf(`${file.name}\n${text}`, work);
    Object.assign(changes, { [id]: text, document: id }, id === "program" && { name: file.name });
  }
  return changes;
}

function placeOf(nameAndText: string, work: Work) {
  const known = SIGNS.find(([, sign]) => sign.test(nameAndText))?.[0];
  if (known === "machine" && work.document === "answer") return "answer";
  const isText = /^.*\.(txt|log)\n/i.test(nameAndText);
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
  if (refusal) throw new Trouble(refusal);
  return text;
}
