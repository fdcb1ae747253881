// The main thread sleeps while it waits for a reply, so it would never hear that the oracle's thread had died.
// This thread stays awake to tell it.
import { Worker, workerData } from "node:worker_threads";
import type { Evaluation } from "../../oracle/index.js";
import type { Channel, Reply, Request } from "./messages.js";

const { port, replied, script, room } = workerData as Channel;
let thread: Worker | undefined;

function reply(message: Reply): void {
  port.postMessage(message);
  Atomics.store(replied, 0, 1);
  Atomics.notify(replied, 0);
}

function fail({ message, code }: NodeJS.ErrnoException): void {
  thread = undefined;
  reply({ failure: message, code });
}

port.on("message", (request: Request) => {
  try {
    thread ??= new Worker(script, { eval: true, resourceLimits: room })
      .on("message", (evaluation: Evaluation) => reply({ evaluation }))
      .on("error", fail);
    thread.postMessage(request);
  } catch (error) {
    fail(error as Error);
  }
});
