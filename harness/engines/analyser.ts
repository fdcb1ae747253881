import type { BindingsAnswer, Engine, EngineInfo, Program } from "../protocol/engine.js";
import { UserError } from "../user-error.js";
import type { Bindings, Level } from "../protocol/bindings.js";
import { readBindingsReply } from "../protocol/bindings-reply.js";

/** The level to judge an engine at: the one asked for, or else its own. Throws if it cannot be judged there. */
export function levelFor({ info, analyse }: Engine, asked?: Level): Level {
  const level = asked ?? info.level ?? "outcome";
  if (level === "outcome" && info.level === "bindings") {
    throw new UserError(`Engine ${info.name} runs no programs. Use it with \`run\` or \`fuzz\`, at --level bindings.`);
  }
  if (level === "bindings" && !analyse) {
    throw new UserError(
      `Engine ${info.name} can only run programs. --level bindings needs a --worker that answers with bindings: see docs/analysers.md.`,
    );
  }
  return level;
}

/** An engine for an analyser in this process. What it throws is a crash. It has no time limit. */
export function functionAnalyser(
  analyse: (program: Program) => AnalyserReply | Promise<AnalyserReply>,
  info: Partial<EngineInfo> = {},
): Engine {
  return {
    info: { name: analyse.name || "function", relaxed: [], lacks: [], ...info, level: "bindings" },
    jobs: 1,
    run: async () => ({ status: "unsupported", reason: "an analyser runs no programs" }),
    async analyse(program): Promise<BindingsAnswer> {
      try {
        const reply = await analyse(program);
        return "unsupported" in reply
          ? { status: "unsupported", reason: reply.unsupported }
          : readBindingsReply({ ...reply });
      } catch (error) {
        return { status: "crash", reason: String(error) };
      }
    },
    async close() {},
  };
}

/** A worker's reply without its `id`. */
export type AnalyserReply = Bindings | { unsupported: string };
