// The compiler, in a worker that is replaced when it takes too long or its answer is not wanted.

import { byId } from "report/dom.js";

import { fromBase85, unpacked } from "./bytes";
import { say } from "./words";

const SECONDS_ALLOWED = 10;
/** A question that is no longer wanted may finish within this, which spares a new worker. */
const GRACE_MILLISECONDS = 100;

export type Files = Record<string, string>;
/** The seconds since 1970 in UTC, and by how many the user's clock is ahead of UTC. */
export type Time = [number, number];
export type Span = [from: number, to: number, kind: string];

export interface Ran {
  status: number;
  output: string;
  messages: string;
  isCut: boolean;
  /** The files that the command has rewritten. */
  changed: Files;
}

export interface Program {
  text: string;
  files: Files;
  lang: string;
}

export interface LexemeInfo {
  span: Span;
  description: string;
  definition: Span | null;
  references: Span[];
}

/** What `src/question.rs` takes, and what it gives. */
interface Questions {
  run: [{ args: string[]; files: Files; limit: number; now?: Time }, Ran];
  highlight: [{ program: Program }, Span[]];
  symbol: [{ program: Program; at: number }, LexemeInfo | null];
  rename: [
    { program: Program; at: number; name: string },
    { edits?: Span[]; refusal?: string } | null,
  ];
  decode: [
    { name: string; bytes: number[]; lang: string },
    { text: string; kind: string; refusal: string | null; warning: string | null },
  ];
}

/** A reason to show the user in place of a result. */
export class Trouble extends Error {}

const script = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
const module = unpacked(fromBase85(byId("compiler").textContent), "gzip").then(WebAssembly.compile);

export class Compiler {
  private worker?: Worker;
  private queue: Promise<unknown> = module;

  ask<Kind extends keyof Questions>(
    kind: Kind,
    question: Questions[Kind][0],
    signal?: AbortSignal,
  ) {
    const answer = this.queue.then(() => this.send({ [kind]: question }, signal));
    this.queue = answer.catch(() => {});
    return answer as Promise<Questions[Kind][1]>;
  }

  private async send(question: object, signal?: AbortSignal) {
    signal?.throwIfAborted();
    const worker = (this.worker ??= await startWorker());
    const deadline = performance.now() + SECONDS_ALLOWED * 1000;
    let watch = 0;
    try {
      return await new Promise((resolve, reject) => {
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = (event) => {
          event.preventDefault();
          reject(new Trouble(say("crashed", event.message)));
        };
        watch = setInterval(() => {
          if (signal?.aborted) reject(signal.reason);
          if (performance.now() > deadline) reject(new Trouble(say("tooLong", SECONDS_ALLOWED)));
        }, GRACE_MILLISECONDS);
        worker.postMessage(question);
      });
    } catch (reason) {
      worker.terminate();
      this.worker = undefined;
      throw reason;
    } finally {
      clearInterval(watch);
    }
  }
}

async function startWorker() {
  const worker = new Worker(script);
  worker.postMessage(await module);
  return worker;
}

/** Errors and colours have a worker of their own, so that a slow view never holds them up. */
export const [quick, slow] = [new Compiler(), new Compiler()];
