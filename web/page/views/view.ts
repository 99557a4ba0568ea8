// What a view is: it runs commands, and makes a drawing of their results.

import type { Place } from "../editor/editor";
import type { Project } from "../project";
import type { Word } from "../words";
import type { DocumentId, Work } from "../work";

export interface View {
  title: Word;
  /** The document that the editor turns to when the view is chosen. */
  opens?: DocumentId;
  fields?: Field[];
  draw(project: Project, bench: Bench): Promise<Drawing>;
}

/** A line above the view that edits one value of the work. */
export interface Field {
  key: keyof Work & Word;
  hint?: Word;
  choices?: [value: string, title: Word][];
  isLong?: boolean;
  when?(work: Work): boolean;
}

export interface Drawing {
  content: Node;
  /** Runs once the content is on the page. `step` is where the drawing before it had got to. */
  start?(step?: number): Live | void;
}

export interface Live {
  step?: number;
  /** The editor's cursor has moved in the program. */
  follow?(): void;
  close?(): void;
}

/** What a view may do to the rest of the page. */
export interface Bench {
  /** Where the cursor is in the program, if that is open. */
  cursor(): Place | undefined;
  /** Lights the program's lexeme at a place, or none. */
  point(place?: Place): void;
  /** Overwrites part of the work, with a way back. */
  replace(changes: Partial<Work>, message: string): void;
}
