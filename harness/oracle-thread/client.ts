import { once } from "node:events";
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import pLimit from "p-limit";
import type { Evaluation } from "../../oracle/index.js";
import { packagePath } from "../package-root.js";
import type { Channel, Reply, Request } from "./messages.js";
import { roomFor, SMALL_CODE_RANGE } from "./room.js";

const FROM_SOURCES = import.meta.url.endsWith(".ts");

function fileOf(name: "supervisor" | "thread"): string {
  return FROM_SOURCES
    ? packagePath("harness", "oracle-thread", `${name}.ts`)
    : packagePath("dist", "oracle-thread", `${name}.js`);
}

/** An application that bundles jlscope may lack the thread's files. */
export const HAS_THREAD = existsSync(fileOf("supervisor"));

/** Tests and scripts run from the sources, and so does their thread, since a build may be out of date. */
function scriptOf(name: "supervisor" | "thread"): string {
  const load = (path: string): string => `import(${JSON.stringify(pathToFileURL(path))})`;
  if (!FROM_SOURCES) return load(fileOf(name));
  const tsx = load(packagePath("node_modules", "tsx", "dist", "esm", "api", "index.mjs"));
  return `${tsx}.then(({ register }) => register() && ${load(fileOf(name))})`;
}

const NO_ROOM: Evaluation = {
  status: "unsupported",
  reason: "a program this long or deep needs a thread of its own, and `ulimit -v` leaves no room for one",
  stdout: "",
};

/** Runs programs apart, one at a time. It starts when it is first asked, and does not keep the process alive. */
export class OracleThread {
  #running: (Channel & { supervisor: Worker; limits: string }) | undefined;
  readonly #inTurn = pLimit(1);
  readonly #closing = new AbortController();

  /** The calling thread sleeps until the reply. */
  ask(request: Request): Evaluation {
    const channel = this.#send(request);
    if (!channel) return NO_ROOM;
    // The signal for the reply before may come late, and wake this thread too soon.
    while (Atomics.load(channel.replied, 0) === 0) Atomics.wait(channel.replied, 0, 0);
    return evaluationOf(receiveMessageOnPort(channel.port)?.message as Reply);
  }

  askAwake(request: Request): Promise<Evaluation> {
    return this.#inTurn(async () => {
      const { signal } = this.#closing;
      signal.throwIfAborted();
      const channel = this.#send(request);
      return channel ? evaluationOf((await once(channel.port, "message", { signal }))[0] as Reply) : NO_ROOM;
    });
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.#running?.supervisor.terminate();
  }

  #send(request: Request): Channel | undefined {
    const { limits: given } = request.options;
    const limits = JSON.stringify([given?.callDepth, given?.nesting, given?.allocation]);
    if (this.#running?.limits !== limits) {
      const room = roomFor(given);
      if (!room) return undefined;
      void this.#running?.supervisor.terminate();
      this.#running = { ...start(room), limits };
    }
    Atomics.store(this.#running.replied, 0, 0);
    this.#running.port.postMessage(request);
    return this.#running;
  }
}

function start(room: Channel["room"]): Channel & { supervisor: Worker } {
  const { port1, port2 } = new MessageChannel();
  const replied = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Channel = { port: port2, replied, script: scriptOf("thread"), room };
  const supervisor = new Worker(scriptOf("supervisor"), {
    eval: true,
    workerData,
    transferList: [port2],
    execArgv: [],
    resourceLimits: SMALL_CODE_RANGE,
  });
  supervisor.unref();
  return { ...workerData, port: port1, supervisor };
}

/** Any end of the thread but a full heap is a bug, and is thrown on. */
function evaluationOf(reply: Reply): Evaluation {
  if ("evaluation" in reply) return reply.evaluation;
  if (reply.code !== "ERR_WORKER_OUT_OF_MEMORY") throw new Error(reply.failure);
  return { status: "limit", limit: "allocation", reason: "more data than the heap holds", stdout: "" };
}
