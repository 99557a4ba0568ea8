// The work as files in a folder, and langc's commands run in it.

import { type Files, quick, slow, Trouble } from "./compiler";
import { lang, say } from "./words";
import { BUILT_IN, type DocumentId, DOCUMENTS, type Work } from "./work";

/** How many bytes of tables or text a view shows, and how many a page or a picture may have. */
export const [TEXT_LIMIT, PAGE_LIMIT] = [200_000, 4_000_000];
const FAILED = 2;

export interface Range {
  line: number;
  column: number;
  end_line: number;
  end_column: number;
}

export interface Fix {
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

export function fileName(work: Work, id: DocumentId) {
  if (id === "machine" || id === "answer") return `${id}.${machineKind(work[id])}`;
  if (id !== "program") return `${id}.txt`;
  // The name must not pass for an option, or for another of these files.
  const isFree = /^(?!-|(lexemes|grammar|semantics|log|machine|answer)\.)[^/\\]+\.\w+$/;
  return isFree.test(work.name) ? work.name : "program.lang";
}

export function machineKind(text: string) {
  if (/^\s*<(\?xml|!--|structure)/.test(text)) return "jff";
  return text.trimEnd().includes("\n") ? "fa" : "re";
}

export class Project {
  private readonly files: Files;
  /** The files that stand in place of the built-in language's. */
  private own: (keyof typeof BUILT_IN)[];

  constructor(
    readonly work: Work,
    private readonly signal?: AbortSignal,
  ) {
    const language = ["lexemes", "grammar", "semantics"] as const;
    const isBuiltIn = language.every((id) => work[id] === BUILT_IN[id]);
    this.own = isBuiltIn ? [] : language.filter((id) => id !== "semantics" || work[id].trim());
    this.files = Object.fromEntries(DOCUMENTS.map((id) => [fileName(work, id), work[id]]));
    this.files["-"] = work.input;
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
  machine(id: "machine" | "answer") {
    const line = this.work[id].replace(/\n\s*$/, "");
    if (machineKind(line) !== "re") return fileName(this.work, id);
    return line === "lexer:" ? line : `re:${line}`;
  }

  /** Runs a command, whatever comes of it. */
  attempt(args: string[], limit = TEXT_LIMIT, compiler = slow) {
    const options = [`--lang=${lang}`, ...this.own.map((id) => `--${id}=${id}.txt`)];
    const question = { args: [...options, ...args], files: this.files, limit };
    return compiler.ask("run", question, this.signal);
  }

  /** Runs a command that must be able to do its work. */
  async run(args: string[], limit = TEXT_LIMIT) {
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

  highlight() {
    const files = Object.fromEntries(this.own.map((id) => [`${id}.txt`, this.work[id]]));
    return quick.ask("highlight", { text: this.work.program, files }, this.signal);
  }

  /** Finds the errors and warnings. A meaning that does not fit is left out from then on. */
  async checkProgram(): Promise<Problem[]> {
    // A grammar that is tried on a tape need not fit the lexemes.
    const subject = this.work.document === "grammar" ? this.subject : this.program;
    const { problems, hasFailed } = await this.problems(["check", subject], "program");
    if (!hasFailed || !this.own.includes("semantics"))
      return problems.filter(({ file }) => file !== "<tape>");
    this.own = this.own.filter((id) => id !== "semantics");
    const ofMeaning = problems.filter(({ document }) => document === "semantics");
    return [...ofMeaning, ...(await this.checkProgram())];
  }

  async checkMachines() {
    const given = (["machine", "answer"] as const).filter((id) => this.work[id].trim());
    const checks = given.map((id) => this.problems(["fa", "run", this.machine(id), ""], id));
    return (await Promise.all(checks)).flatMap(({ problems }) => problems);
  }

  private async problems(args: string[], about: DocumentId) {
    const ran = await this.attempt(["--format=json", ...args], PAGE_LIMIT, quick);
    if (ran.isCut) throw new Trouble(say("tooLarge"));
    const diagnostics: Problem[] = JSON.parse(ran.output).diagnostics;
    const problems = diagnostics.map((one) => ({
      ...one,
      document: this.own.find((id) => one.file === `${id}.txt`) ?? about,
    }));
    return { problems, hasFailed: ran.status === FAILED };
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
