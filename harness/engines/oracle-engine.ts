import { setImmediate } from "node:timers/promises";
import type { Evaluation } from "../../oracle/index.js";
import type { Limits } from "../../oracle/limits.js";
import { baseOf } from "../../oracle/mistakes/index.js";
import type { Regime } from "../../oracle/regimes/index.js";
import { oracleBindings } from "../bindings/oracle.js";
import { awakeOracle, evaluate } from "../oracle-thread/index.js";
import { requireOracleRegime } from "../input/regime-name.js";
import { describeRefusal } from "../limit-flags.js";
import type { Answer, BindingsAnswer, Engine, NoAnswer, Program } from "../protocol/engine.js";

/** The oracle runs on this thread, so it pauses this often to let Ctrl-C and the progress bar through. */
const PAUSE_EVERY_MILLISECONDS = 50;

/** A limit is `unsupported`, and a bug of the oracle's own is a `crash`: neither may pass for a Julia error. */
export function askOracle(
  { source, regime, asReleased }: { source: string; regime: Regime | string; asReleased?: boolean },
  limits?: Partial<Limits>,
): Answer {
  try {
    return answerOf(evaluate(source, { regime, limits, asReleased }));
  } catch (bug) {
    return ownBug(bug);
  }
}

function answerOf(evaluation: Evaluation): Answer {
  if (evaluation.status === "finished") return { status: "finished", outcome: evaluation.outcome };
  return {
    status: "unsupported",
    reason: evaluation.status === "limit" ? describeRefusal(evaluation) : evaluation.reason,
  };
}

export function askOracleForBindings({ source, regime }: Program, limits?: Partial<Limits>): BindingsAnswer {
  try {
    const found = requireOracleRegime(regime);
    if (found.fault) return { status: "unsupported", reason: "a misinterpreter runs programs, and gives no bindings" };
    return oracleBindings(source, found, limits);
  } catch (bug) {
    return ownBug(bug);
  }
}

function ownBug(bug: unknown): NoAnswer {
  return { status: "crash", reason: `a bug in jlscope's oracle: ${bug instanceof Error ? bug.message : String(bug)}` };
}

export function oracleEngine(limits?: Partial<Limits>): Engine {
  const oracle = awakeOracle();
  let lastPause = performance.now();
  const pause = async (): Promise<void> => {
    if (performance.now() - lastPause < PAUSE_EVERY_MILLISECONDS) return;
    await setImmediate();
    lastPause = performance.now();
  };
  return {
    info: { name: "oracle", relaxed: [], lacks: [] },
    jobs: 1,
    builtIn: true,
    async run({ source, regime }) {
      await pause();
      try {
        return answerOf(await oracle.evaluate(source, { regime, limits }));
      } catch (bug) {
        return ownBug(bug);
      }
    },
    async analyse(program) {
      await pause();
      return askOracleForBindings(program, limits);
    },
    close: () => oracle.close(),
  };
}

/** The oracle, making the mistakes of that name under whichever regime is asked for. */
export function mistakenEngine(name: string, limits?: Partial<Limits>): Engine {
  const base = baseOf(requireOracleRegime(name));
  const oracle = oracleEngine(limits);
  return {
    ...oracle,
    analyse: undefined,
    info: { ...oracle.info, name, regime: base },
    run: ({ source, regime }) => oracle.run({ source, regime: requireOracleRegime(name, regime).name }),
  };
}
