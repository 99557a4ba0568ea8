// The data that the Rust modules in the folder above write into the page.

interface ReportData {
  file: string;
  ok: boolean;
  verdict: string;
  diagnostics: Diagnostic[];
  /** About the files that define the language. */
  language_warnings: Diagnostic[];
  source: Piece[][];
  lexemes: Table<string[]>;
  /** The colour of each lexeme. */
  highlights: string[];
  identifiers: Table<string[]>;
  paths: { all: DfaPath[]; of_lexeme: number[] };
  player: PlayerData | null;
  polish: Table<string[]> | null;
  conversion: Table<string[]> | null;
  run: Run | null;
  /** What a part of the page lacks, by the id of that part. */
  notices: Record<string, string | null>;
}

interface Run {
  output: string;
  /** Errors and warnings, as a terminal shows them. */
  messages: string;
  ending: string;
}

interface Diagnostic {
  severity: "error" | "warning";
  title: string;
  code: string;
  message: string;
  labels: Excerpt[];
  notes: string[];
  help: string | null;
  fix: Excerpt | null;
}

interface Excerpt {
  line: number;
  column: number;
  before: string;
  marked: string;
  after: string;
  remark: string;
}

/** A stretch of a source line, with the indexes of the lexeme and the diagnostic it belongs to. */
interface Piece {
  text: string;
  lexeme?: number;
  diagnostic?: number;
}

interface Table<Row> {
  headings: string[];
  rows: Row[];
}

interface Lexeme {
  name: string;
  text: string;
  line: number;
  column: number;
  entry: number | null;
}

interface DfaPath {
  text: string;
  /** From state 0. A move on `null` stands for the middle of a long path. */
  moves: { on: string | null; to: number }[];
  ok: boolean;
  result: string;
  remark: string | null;
}

interface PlayerData {
  start: GrammarSymbol;
  grammar: { left: string; alternatives: { rule: number; text: string }[] }[];
  start_move: Move;
  moves: Move[];
  runs: { direct: Recording | null; search: Recording };
  tape_is_cut: boolean;
}

interface GrammarSymbol {
  name: string;
  kind: "nonterminal" | "terminal" | "empty";
}

type Move = { text: string; remark?: string } & (
  | { action: "expand"; rule: number; choice: number; right: GrammarSymbol[] }
  | { action: "start" | "match" | "backtrack" | "accept" | "error" }
);

interface Recording {
  /** Indexes into the moves. */
  steps: number[];
  /** For each backtrack in turn, how many expansions it leaves in place. */
  kept: number[];
  notice: string | null;
}
