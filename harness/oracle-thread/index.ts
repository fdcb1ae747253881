import { evaluate as evaluateHere, type EvaluateOptions, type Evaluation } from "../../oracle/index.js";
import { DEFAULT_LIMITS } from "../../oracle/limits.js";
import { findRegime } from "../../oracle/regimes/index.js";
import { HAS_THREAD, OracleThread } from "./client.js";
import { compareRegimes as compareWith, type CompareOptions, type OutcomeGroup } from "./compare.js";
import type { Request } from "./messages.js";

// Few enough that no program can fill the heap with them, and enough for nearly every program.
const STEPS = 1_000_000;
const CHARACTERS = 200_000;
// Well short of the end of the stack, where V8 aborts the process if it has to compile a regular expression.
const CALLS = 150;

const shared = new OracleThread();

/**
 * Runs a program, one top-level statement at a time, until its end or its first uncaught error.
 *
 * One that proves long or deep starts again on a thread of its own, which has a larger stack and can run out of memory
 * without ending the process. Programs have no effects, so the first try does no harm.
 */
export function evaluate(source: string, options: EvaluateOptions = {}): Evaluation {
  return firstTry(source, options) ?? shared.ask(requestFor(source, options));
}

export interface AwakeOracle {
  evaluate(source: string, options: EvaluateOptions): Promise<Evaluation>;
  /** Gives up any program that is still running. */
  close(): Promise<void>;
}

/** As `evaluate`, but the calling thread stays awake, so that it can hear Ctrl-C. */
export function awakeOracle(): AwakeOracle {
  const thread = new OracleThread();
  return {
    evaluate: async (source, options) => firstTry(source, options) ?? thread.askAwake(requestFor(source, options)),
    close: () => thread.close(),
  };
}

/** Runs a program under every regime and groups equal outcomes, oldest first. */
export function compareRegimes(source: string, options: CompareOptions = {}): OutcomeGroup[] {
  return compareWith(source, { evaluate, ...options });
}

/** Runs a program on this thread. Undefined if it is too long or too deep to be safe here, and can go elsewhere. */
function firstTry(source: string, options: EvaluateOptions): Evaluation | undefined {
  const { regime, onResolved, readFile } = options;
  // Functions cannot be sent to a thread, so only a regime that it can find by name will do.
  const canBeSent = !onResolved && !readFile && (typeof regime !== "object" || findRegime(regime.name) === regime);
  if (!HAS_THREAD || !canBeSent) return evaluateHere(source, options);

  const { steps, callDepth, fileSize } = { ...DEFAULT_LIMITS, ...options.limits };
  if (source.length > CHARACTERS && source.length <= fileSize) return undefined;
  const limits = { ...options.limits, steps: Math.min(steps, STEPS), callDepth: Math.min(callDepth, CALLS) };
  const evaluation = evaluateHere(source, { ...options, limits });
  if (evaluation.status !== "limit") return evaluation;
  const { limit, outOfStack } = evaluation;
  const isCutShort = outOfStack || (limit === "steps" && steps > STEPS) || (limit === "callDepth" && callDepth > CALLS);
  return isCutShort ? undefined : evaluation;
}

function requestFor(source: string, { regime, ...options }: EvaluateOptions): Request {
  return { source, options: { ...options, regime: typeof regime === "object" ? regime.name : regime } };
}
