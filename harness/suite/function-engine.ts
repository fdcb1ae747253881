import type { Answer, Engine, EngineInfo, Program } from "../protocol/engine.js";
import { toOutcome, type WrittenOutcome } from "./case.js";

/** A worker's reply without its `id`. */
export type FunctionReply = (WrittenOutcome & { stdout: string }) | { unsupported: string };

/** An engine for an implementation that runs in this process. What it throws is a crash. It has no time limit. */
export function functionEngine(
  run: (program: Program) => FunctionReply | Promise<FunctionReply>,
  info: Partial<EngineInfo> = {},
): Engine {
  return {
    info: { name: run.name || "function", relaxed: [], lacks: [], ...info },
    jobs: 1,
    async run(program): Promise<Answer> {
      try {
        const reply = await run(program);
        if ("unsupported" in reply) return { status: "unsupported", reason: reply.unsupported };
        if (typeof reply.stdout !== "string") return { status: "crash", reason: "its reply has no `stdout` string" };
        return { status: "finished", outcome: toOutcome(reply) };
      } catch (error) {
        return { status: "crash", reason: String(error) };
      }
    },
    async close() {},
  };
}
