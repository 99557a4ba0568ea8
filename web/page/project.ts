// The work as files in a folder, and langc's commands run in it.

import { type Files, type Program, quick, slow, type Time, Trouble } from "./compiler";
import { lang, say } from "./words";
import { BUILT_IN, type DocumentId, DOCUMENTS, type Work } from "./work";

/** How many bytes of tables or text a view shows, and how many a page or a picture may have. */
export const [TEXT_LIMIT, PAGE_LIMIT] = [200_000, 4_000_000];
/** Far past what can be shown, and reached in a moment. */
const MAX_STATES = 20_000;
const FAILED = 2;

export interface Range {
  line: number;
  column: number;
  end_line: number;
  end_column: number;
}

export interface Fix {
  certain: boolean;
  edits: (Range & { text: string })[];
}

/** A diagnostic as `--format json` has it, and the document that it is about. */
export type Problem = (Range | { line: null }) & {
  severity: "error" | "warning";
  code: string;
  message: string;
  notes: string[];
  help: string | null;
  file: string | null;
  fixes: Fix[];
  document: DocumentId;
};

export type MachineId = "machine" | "answer";

export function fileName(work: Work, id: DocumentId) {
  if (id === "machine" || id === "answer") return `${id}.${machineKind(work[id])}`;
  if (id !== "program") return id === "headers" ? "headers.h" : `${id}.txt`;
  // The name must not pass for an option, or for another of these files.
  const isTaken = DOCUMENTS.some((other) => other !== id && fileName(work, other) === work.name);
  return /^[^-/\\][^/\\]*\.\w+$/.test(work.name) && !isTaken ? work.name : "program.lang";
}

/** The extension that a machine's text would have as a file. */
export function machineKind(text: string) {
  if (/^\s*<(\?xml|!--|structure)/.test(text)) return "jff";
  if (/NODE\s*\(/.test(text)) return "cpp";
  if (!text.trimEnd().includes("\n")) return "re";
  // A move with no stack, such as `δ(q0, a) = q1`, is a finite automaton's.
  if (/^[^#\n(]*\([^,\n]*,[^,\n]*\) *= *\{? *[^({\s]/m.test(text)) return "fa";
  return /^[^#\n(]*\(.*,.*\) *=/m.test(text) ? "pda" : "fa";
}

export function isPushdown(text: string) {
  return machineKind(text) === "pda" || text.includes("<type>pda<");
}

export class Project {
  private readonly files: Files;
  private hasMeaning: boolean;

  constructor(
    readonly work: Work,
    private readonly signal?: AbortSignal,
  ) {
    this.files = Object.fromEntries(DOCUMENTS.map((id) => [fileName(work, id), work[id]]));
    this.files["-"] = work.input;
    this.hasMeaning = work.semantics.trim() !== "";
  }

  /** The files that stand in place of the built-in language's. */
  private get own(): (keyof typeof BUILT_IN)[] {
    const syntax = (["lexemes", "grammar"] as const).filter((id) => this.work[id] !== BUILT_IN[id]);
    if (!this.hasMeaning) return syntax.length > 0 ? syntax : ["grammar"];
    const isBuiltIn = syntax.length === 0 && this.work.semantics === BUILT_IN.semantics;
    return isBuiltIn ? [] : [...syntax, "semantics"];
  }

  get program() {
    return fileName(this.work, "program");
  }

  /** The arguments that name what the parser reads. */
  get subject() {
    const { mode, tape } = this.work;
    return mode === "language" && tape.trim() ? `--tape=${tape}` : this.program;
  }

  /** The argument that names a machine. */
  machine(id: MachineId) {
    const { work } = this;
    const [kind, line] = [machineKind(work[id]), work[id].replace(/\n\s*$/, "")];
    if (!line.trim()) throw new Trouble(say(`${id}IsMissing`));
    if (kind === "re") return /^(lexer:$|book:|re:)/.test(line) ? line : `re:${line}`;
    const isNamed = kind === "cpp" && id === "machine" && work.fst;
    return fileName(work, id) + (isNamed ? `:${work.fst}` : "");
  }

  /** A command line of `fa` or `pda`, whichever takes this machine. */
  automata(id: MachineId, ...args: string[]) {
    const { [id]: text, alphabet } = this.work;
    if (isPushdown(text)) return ["pda", ...args];
    return [
      "fa",
      `--max-states=${MAX_STATES}`,
      ...(alphabet ? [`--alphabet=${alphabet}`] : []),
      ...args,
    ];
  }

  /** Runs a command, whatever comes of it. */
  attempt(args: string[], limit = TEXT_LIMIT, compiler = slow) {
    const options = [`--lang=${lang}`, ...this.own.map((id) => `--${id}=${id}.txt`)];
    const time = new Date();
    const now: Time = [
      Math.floor(time.getTime() / 1000),
      Math.round(-60 * time.getTimezoneOffset()),
    ];
    const question = { args: [...options, ...args], files: this.files, limit, now };
    return compiler.ask("run", question, this.signal);
  }

  /** Runs a command that must be able to do its work. */
  async run(args: string[], limit?: number) {
    const ran = await this.attempt(args, limit);
    if (ran.status === FAILED) throw new Trouble(gist(ran.messages));
    return ran;
  }

  /** The same for a result that is of no use in part. */
  async whole(args: string[]) {
    const { output, isCut } = await this.run(args, PAGE_LIMIT);
    if (isCut) throw new Trouble(say("tooLarge"));
    return output;
  }

  async json<Result>(args: string[]): Promise<Result> {
    const { output, status, isCut } = await this.attempt(["--format=json", ...args], PAGE_LIMIT);
    // The text of the same failure says more than its JSON.
    if (status === FAILED) await this.run(args);
    if (isCut) throw new Trouble(say("tooLarge"));
    return JSON.parse(output);
  }

  /** A document as `langc fix` leaves it. */
  async fixed(id: DocumentId) {
    const name = fileName(this.work, id);
    const { changed } = await this.attempt(["fix", "--no-backup", name], TEXT_LIMIT, quick);
    if (!(name in changed)) throw new Trouble(say("notFixedAtOnce"));
    return changed[name];
  }

  highlight() {
    return quick.ask("highlight", { program: this.inItsLanguage }, this.signal);
  }

  symbol(at: number) {
    return quick.ask("symbol", { program: this.inItsLanguage, at }, this.signal);
  }

  rename(at: number, name: string) {
    return quick.ask("rename", { program: this.inItsLanguage, at, name }, this.signal);
  }

  private get inItsLanguage(): Program {
    const files = Object.fromEntries(this.own.map((id) => [`${id}.txt`, this.work[id]]));
    return { text: this.work.program, files, lang };
  }

  /** The errors and warnings of the mode's documents. */
  async check() {
    const { work } = this;
    if (work.mode === "automata")
      return [...(await this.checkMachine("machine")), ...(await this.checkMachine("answer"))];
    const problems = await this.checkProgram();
    if (work.mode !== "language" || !work.log.trim()) return problems;
    const ofLog = await this.problems(["trace", "--against=log.txt"], "log");
    return [...problems, ...ofLog.filter(({ document }) => document === "log")];
  }

  /** A meaning that does not fit the syntax is left out from then on. */
  private async checkProgram(): Promise<Problem[]> {
    // A grammar that is tried on a tape need not fit the lexemes.
    const subject = this.work.document === "grammar" ? this.subject : this.program;
    const check = ["check", "--keep-going", subject];
    const problems = await this.problems(check, "program");
    // The page has no flags, so what is only like another language gets a program's errors too.
    if (problems.some(({ code, help }) => code === "wrong-kind" && help !== null)) {
      for (const problem of problems) if (problem.code === "wrong-kind") problem.help = null;
      const own = await this.problems([...check, "--as-program"], "program");
      problems.push(...own.filter(({ document }) => document === "program"));
    }
    const isLanguageWrong = problems.some(
      (one) => one.severity === "error" && one.document !== "program",
    );
    if (!isLanguageWrong || !this.hasMeaning)
      return problems.filter(({ file }) => file !== "<tape>");
    this.hasMeaning = false;
    const ofMeaning = problems.filter(({ document }) => document === "semantics");
    return [...ofMeaning, ...(await this.checkProgram())];
  }

  private async checkMachine(id: MachineId) {
    if (!this.work[id].trim()) return [];
    return this.problems(this.automata(id, "run", this.machine(id), ""), id);
  }

  private async problems(args: string[], about: DocumentId): Promise<Problem[]> {
    const ran = await this.attempt(["--format=json", ...args], PAGE_LIMIT, quick);
    if (ran.isCut) throw new Trouble(say("tooLarge"));
    return JSON.parse(ran.output).diagnostics.map((one: Problem) => ({
      ...one,
      document: DOCUMENTS.find((id) => fileName(this.work, id) === one.file) ?? about,
    }));
  }
}

/** The first error of those that a terminal shows, without its excerpt. */
function gist(messages: string) {
  const all = messages.split(/\n\n(?=\S)/);
  const [first, ...rest] = (all.find((one) => /^(error|ошибка)/.test(one)) ?? messages).split("\n");
  const file = rest[0]?.match(/┌─ ([^<].*)/)?.[1];
  const notes = rest.flatMap((line) => line.match(/^ *= (.*)/)?.[1] ?? []);
  return [first.replace(/^\S+\]: /, file ? `${file}: ` : ""), ...notes].join("\n");
}
