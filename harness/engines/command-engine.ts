import { sep } from "node:path";
import type { Readable } from "node:stream";
import pLimit, { type LimitFunction } from "p-limit";
import { scratchFolder } from "./process/cleanup.js";
import { showCommand } from "./command-line.js";
import type { EngineSettings } from "./description.js";
import { readCommandOutput } from "../protocol/wording/dialect.js";
import type { Answer, Engine, EngineInfo, Program } from "../protocol/engine.js";
import { after, CLOSED, crash, FLOODED, MAX_OUTPUT_BYTES, timedOut } from "../protocol/faults.js";
import { describeEnding, ProcessTree } from "./process/process-tree.js";

/** Starts a process for each program. The program is in `{file}`, or on stdin if the command has no such word. */
export class CommandEngine implements Engine {
  readonly info: EngineInfo;
  readonly jobs: number;
  readonly #limit: LimitFunction;
  readonly #running = new Map<ProcessTree, Promise<Answer>>();
  #closed = false;

  constructor(
    private readonly command: readonly string[],
    private readonly settings: EngineSettings,
  ) {
    const { name = showCommand(command), regime, relaxed = [], lacks = [] } = settings.info;
    this.info = { name, regime, relaxed, lacks };
    this.jobs = settings.jobs;
    this.#limit = pLimit(settings.jobs);
  }

  run(program: Program): Promise<Answer> {
    return this.#limit(async () => {
      if (this.#closed) return CLOSED;
      const folder = scratchFolder();
      const file = folder.write("case.jl", program.source);
      const { cwd, env } = this.settings;
      const fill = (word: string): string =>
        word.replace(/\{(file|regime)\}/g, (_, name) => (name === "file" ? file : program.regime));
      const tree = new ProcessTree({ command: this.command.map(fill), cwd, env });
      tree.stdin.end(this.command.some((word) => word.includes("{file}")) ? "" : program.source);
      const answer = this.#watch(tree, folder.path).finally(() => {
        folder.remove();
        this.#running.delete(tree);
      });
      this.#running.set(tree, answer);
      return answer;
    });
  }

  async #watch(tree: ProcessTree, folder: string): Promise<Answer> {
    const { timeoutSeconds, dialect } = this.settings;
    let fault: Answer | undefined;
    const stop = (why: Answer): void => {
      fault ??= why;
      tree.kill();
    };
    const timer = after(timeoutSeconds, () => stop(timedOut(timeoutSeconds)));
    const stdout = collect(tree.stdout, () => stop(FLOODED));
    const stderr = collect(tree.stderr, () => stop(FLOODED));
    const ending = await tree.ended;
    clearTimeout(timer);
    if (this.#closed) return CLOSED;
    if (fault) return fault;
    // The folder's name is random, and would make the results of equal runs differ.
    const messages = stderr().replaceAll(folder + sep, "");
    if (!("code" in ending) || isCrashStatus(ending.code)) return crash(describeEnding(ending), messages);
    return readCommandOutput(stdout(), messages, ending.code, dialect);
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const tree of this.#running.keys()) tree.kill();
    await Promise.all(this.#running.values());
  }
}

/** A wrapper script reports its child's death by a signal as 128 plus the signal, and Windows as 0xC0000000 and up. */
function isCrashStatus(code: number): boolean {
  return (code > 128 && code < 160) || code >= 0xc0000000;
}

function collect(stream: Readable, onFlood: () => void): () => string {
  const chunks: Buffer[] = [];
  let length = 0;
  stream.on("data", (chunk: Buffer) => {
    length += chunk.length;
    if (length > MAX_OUTPUT_BYTES) onFlood();
    else chunks.push(chunk);
  });
  return () => Buffer.concat(chunks).toString();
}
