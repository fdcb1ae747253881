import { setImmediate as nextTurn } from "node:timers/promises";
import type { Answer, Engine, Program } from "../protocol/engine.js";

export interface Asking<Item> {
  programOf(item: Item): Program;
  onAnswer(item: Item, answer: Answer): void;
  signal?: AbortSignal;
}

/** Runs each item's program, keeping every job of the engine busy. An abort drops the answers still under way. */
export function askAll<Item>(engine: Engine, items: readonly Item[], asking: Asking<Item>): Promise<void> {
  return askEach(engine, items, { ...asking, ask: (item) => engine.run(asking.programOf(item)) });
}

export interface Inquiry<Item, Reply> {
  ask(item: Item): Promise<Reply>;
  onAnswer(item: Item, reply: Reply): void;
  signal?: AbortSignal;
}

/** As `askAll`, for a request of any kind. */
export async function askEach<Item, Reply extends { status: Answer["status"] }>(
  engine: Engine,
  items: readonly Item[],
  { ask, onAnswer, signal }: Inquiry<Item, Reply>,
): Promise<void> {
  const waiting = items.values();
  const work = async (): Promise<void> => {
    for (const item of waiting) {
      if (signal?.aborted) return;
      const answer = await ask(item);
      // Ctrl-C reaches the engine too, and its death must not count as a crash.
      if (answer.status === "crash") await nextTurn();
      if (signal?.aborted) return;
      onAnswer(item, answer);
    }
  };
  const jobs = Math.max(1, Math.min(engine.jobs, items.length));
  await untilAborted(Promise.all(Array.from({ length: jobs }, work)), signal);
}

/** Waits for `work`, but no longer than until the abort. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const stop = (): void => resolve(undefined);
    if (signal?.aborted) stop();
    signal?.addEventListener("abort", stop);
    work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", stop));
  });
}
