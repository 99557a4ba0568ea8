// What examples, files and links have overwritten. It can be had back, also after a reload.

import { EXAMPLES } from "./examples";
import { recall, remember } from "./storage";
import { BLANK, cleaned, DOCUMENTS, type Work } from "./work";

const READY_MADE = [BLANK, ...EXAMPLES.map(([, work]) => cleaned(work ?? {}))];

export function earlierWork() {
  const json = recall("earlier");
  return json ? cleaned(JSON.parse(json)) : undefined;
}

export function isReadyMade(work: Work, id: keyof Work) {
  return READY_MADE.some((other) => other[id] === work[id]);
}

/** Only the user's own texts count, so that going through the examples loses nothing. */
export function keepOverwritten(work: Work, changes: Partial<Work>) {
  const isLost = (id: keyof Work) =>
    id in changes && changes[id] !== work[id] && !isReadyMade(work, id);
  if (!DOCUMENTS.some(isLost)) return;
  const overwritten = Object.entries(work).filter(([key]) => key in changes);
  remember("earlier", JSON.stringify({ ...earlierWork(), ...Object.fromEntries(overwritten) }));
}
