import type { NoAnswer } from "../../protocol/engine.js";
import { CLOSED, crash, UNKNOWN_ERROR } from "../../protocol/faults.js";
import { describeEnding, type Launch } from "../process/process-tree.js";
import { readRefusal, type Message } from "../../protocol/messages.js";
import { WorkerProcess } from "./worker-process.js";

/** How long a worker has to end by itself once its input is closed. */
const GOODBYE_SECONDS = 0.5;

/** Workers of one command, started as they are needed and replaced after a fault. The caller bounds how many. */
export class WorkerPool {
  readonly #idle: WorkerProcess[] = [];
  readonly #busy = new Set<WorkerProcess>();
  readonly #alive = new Set<WorkerProcess>();
  #nextId = 1;
  #closed = false;

  constructor(
    private readonly launch: Launch,
    private readonly timeoutSeconds: number,
    /** The time that a new worker gets on top of its first program's. */
    public startupSeconds: number,
  ) {}

  /** Starts a worker for the next request to use. */
  start(): WorkerProcess {
    const worker = new WorkerProcess(this.launch);
    this.#alive.add(worker);
    void worker.ended.then(() => this.#alive.delete(worker));
    this.#idle.push(worker);
    return worker;
  }

  /** Sends a request of any kind, adding its id. `read` makes sense of a reply that is not a refusal. */
  async ask<Result>(fields: object, read: (reply: Message) => Result): Promise<Result | NoAnswer> {
    return this.#closed ? CLOSED : this.#askOf(this.#take(), fields, read);
  }

  async #askOf<Result>(
    worker: WorkerProcess,
    fields: object,
    read: (reply: Message) => Result,
  ): Promise<Result | NoAnswer> {
    const isFresh = !worker.hasReplied;
    this.#busy.add(worker);
    try {
      const response = await worker.ask({ id: this.#nextId++, ...fields }, this.timeoutSeconds, this.startupSeconds);
      // It may have been on its way out since its last reply, so only a fresh worker's death is this program's doing.
      if ("fault" in response)
        return worker.diedByItself && !isFresh && !this.#closed
          ? await this.#askOf(this.#takeNew(), fields, read)
          : response.fault;
      const { reply } = response;
      if (reply.exiting === true) {
        const ending = await worker.dismiss(this.timeoutSeconds);
        if (!("code" in ending)) return crash(describeEnding(ending));
        if (ending.code !== 0) reply.error ??= { kind: UNKNOWN_ERROR, message: `exit status ${ending.code}` };
      }
      if (reply.retire === true) worker.stop(CLOSED);
      return readRefusal(reply) ?? read(reply);
    } finally {
      this.#busy.delete(worker);
      if (worker.usable) this.#idle.push(worker);
    }
  }

  #take(): WorkerProcess {
    for (let worker; (worker = this.#idle.pop());) if (worker.usable) return worker;
    return this.#takeNew();
  }

  #takeNew(): WorkerProcess {
    this.start();
    return this.#idle.pop()!;
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const worker of this.#busy) worker.stop(CLOSED);
    await Promise.all([...this.#alive].map((worker) => worker.dismiss(GOODBYE_SECONDS)));
  }
}
