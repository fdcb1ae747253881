import { isMapping } from "../../input/document.js";
import type { NoAnswer } from "../../protocol/engine.js";
import { abridge, after, crash, excerpt, FLOODED, MAX_OUTPUT_BYTES, timedOut } from "../../protocol/faults.js";
import { LineSplitter } from "../lines.js";
import { describeEnding, ProcessTree, type Ending, type Launch } from "../process/process-tree.js";
import type { Message } from "../../protocol/messages.js";

export type Response = { reply: Message } | { fault: NoAnswer };

/** One run of a worker, which is asked one thing at a time. Any fault ends it, as its state can no longer be trusted. */
export class WorkerProcess {
  greeting: Message | undefined;
  /** Whether it ended before anything here stopped it. */
  diedByItself = false;
  readonly ended: Promise<Ending>;
  readonly #tree: ProcessTree;
  #fault: NoAnswer | undefined;
  #stderr = "";
  #lastReply: string | undefined;
  #waiter: { id?: number; settle(response?: Response): void; onGreeting(): void } | undefined;

  constructor(launch: Launch) {
    this.#tree = new ProcessTree(launch);
    const lines = new LineSplitter(
      MAX_OUTPUT_BYTES,
      (line) => this.#receive(line),
      () => this.stop(FLOODED),
    );
    this.#tree.stdout.on("data", (chunk: Buffer) => this.usable && lines.push(chunk));
    this.#tree.stderr.on("data", (chunk: Buffer) => (this.#stderr = abridge(this.#stderr + chunk)));
    this.ended = this.#tree.ended.then((ending) => {
      lines.endLine();
      this.diedByItself = this.usable;
      this.stop(crash(describeEnding(ending), this.#stderr));
      return ending;
    });
  }

  get usable(): boolean {
    return this.#fault === undefined;
  }

  /** Whether it has greeted or replied, which shows that its start-up is over. */
  get started(): boolean {
    return this.greeting !== undefined || this.hasReplied;
  }

  get hasReplied(): boolean {
    return this.#lastReply !== undefined;
  }

  /** Gives the fault, if it has one within `seconds` and before a greeting. */
  awaitGreeting(seconds: number): Promise<NoAnswer | undefined> {
    if (this.#fault || this.greeting) return Promise.resolve(this.#fault);
    return new Promise((resolve) => {
      const settle = (): void => {
        clearTimeout(timer);
        this.#waiter = undefined;
        resolve(this.#fault);
      };
      const timer = after(seconds, settle);
      this.#waiter = { settle, onGreeting: settle };
    });
  }

  /** `startupSeconds` is added to the time limit until the worker has started. */
  ask(request: { id: number }, seconds: number, startupSeconds: number): Promise<Response> {
    if (this.#fault) return Promise.resolve({ fault: this.#fault });
    return new Promise((resolve) => {
      const expire = (): void => this.stop(timedOut(seconds));
      let timer = after(this.started ? seconds : seconds + startupSeconds, expire);
      this.#waiter = {
        id: request.id,
        settle: (response) => {
          clearTimeout(timer);
          this.#waiter = undefined;
          resolve(response!);
        },
        onGreeting: () => {
          clearTimeout(timer);
          timer = after(seconds, expire);
        },
      };
      this.#tree.stdin.write(`${JSON.stringify(request)}\n`);
    });
  }

  /** Ends it now. A request in hand gets `fault`. */
  stop(fault: NoAnswer): void {
    if (this.#fault) return;
    this.#fault = fault;
    this.#tree.kill();
    this.#waiter?.settle({ fault });
  }

  /** Closes its input, as the protocol's goodbye, and ends it if it is still there after `seconds`. */
  async dismiss(seconds: number): Promise<Ending> {
    this.#tree.stdin.end();
    const timer = after(seconds, () => this.#tree.kill());
    const ending = await this.ended;
    clearTimeout(timer);
    return ending;
  }

  #receive(line: string): void {
    // An exact repeat says nothing new, and may arrive at any time, so no case could fairly be blamed for it.
    if (this.#fault || line === this.#lastReply) return;
    const message = parseObject(line);
    const waiter = this.#waiter;
    if (message === undefined) {
      this.stop(crash(`printed a line that is not a JSON object: ${excerpt(line)}`, this.#stderr));
    } else if (!("id" in message) && "protocol" in message && !this.started) {
      this.greeting = message;
      waiter?.onGreeting();
    } else if (waiter?.id === undefined || message.id !== waiter.id) {
      this.stop(crash(`sent a reply whose id is not ${waiter?.id ?? "that of a request"}: ${excerpt(line)}`));
    } else {
      this.#lastReply = line;
      this.#stderr = "";
      waiter.settle({ reply: message });
    }
  }
}

function parseObject(line: string): Message | undefined {
  try {
    const value: unknown = JSON.parse(line);
    return isMapping(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
