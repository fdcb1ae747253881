import { DEFAULT_LIMITS, type Limits } from "../../oracle/limits.js";
import { baseOf } from "../../oracle/mistakes/index.js";
import type { OutcomeError } from "../../oracle/outcome.js";
import type { Regime } from "../../oracle/regimes/index.js";
import type { Answer, Engine, EngineInfo } from "../protocol/engine.js";
import { askOracle, oracleEngine } from "../engines/oracle-engine.js";
import type { Expectation } from "../suite/case.js";
import { differences, isParserGap } from "../suite/judge.js";
import type { Comparison, Disagreement, Trial } from "../suite/comparison.js";
import { knownBugOf } from "./known-bugs.js";

export interface OutcomeDisagreement extends Disagreement {
  actual: Answer;
}

/** Far above what a generated program needs, and low enough to refuse quickly one that shrinking made endless. */
export const FUZZ_LIMITS: Limits = { ...DEFAULT_LIMITS, steps: 300_000, callDepth: 500 };

export function errorKind(error: OutcomeError | null): string {
  return error ? [error.kind, error.reason].filter(Boolean).join(" ") : "no error";
}

function classify(
  expected: Answer,
  actual: Answer,
  info: EngineInfo,
): Pick<Disagreement, "category" | "kind"> | undefined {
  if (expected.status !== "finished") return { category: "oracle-crash", kind: expected.reason };
  if (actual.status !== "finished") return { category: actual.status, kind: actual.status };
  const parts = differences(expected.outcome, actual.outcome, info.relaxed);
  if (parts.length === 0) return undefined;
  // Julia parses a program that it refuses only later, so that one shows a gap too.
  const refusedLater = expected.outcome.error?.reason !== "parse" && actual.outcome.error?.reason === "parse";
  const parsed = refusedLater ? { ...expected.outcome, error: null } : expected.outcome;
  if (isParserGap(parsed, actual.outcome)) return { category: "parser-gap", kind: "parser-gap" };
  if (parts.some((part) => part.startsWith("error"))) {
    return {
      category: "outcome",
      kind: `${errorKind(expected.outcome.error)} against ${errorKind(actual.outcome.error)}`,
    };
  }
  return parts.includes("stdout")
    ? { category: "outcome", kind: "output" }
    : { category: "warnings", kind: "warnings" };
}

function isOnlyWording(expected: Answer, actual: Answer, { relaxed }: EngineInfo): boolean {
  if (expected.status !== "finished" || actual.status !== "finished" || !actual.outcome.error?.unread) return false;
  return differences(expected.outcome, actual.outcome, relaxed).join() === "error-reason";
}

export function expectation(regime: Regime, answer: Answer): Expectation {
  const when = { regime: regime.name };
  return answer.status === "finished" ? { when, ...answer.outcome, derived: true } : { when, none: answer.reason };
}

function summary(answer: Answer): string {
  if (answer.status !== "finished") return `${answer.status}: ${answer.reason}`;
  return JSON.stringify(answer.outcome);
}

async function trial(
  source: string,
  regime: Regime,
  engine: Engine,
  asked: Regime,
  limits: Limits,
): Promise<Trial<OutcomeDisagreement>> {
  const expected = askOracle({ source, regime: regime.name }, limits);
  if (expected.status === "unsupported") return { status: "unsupported", by: "oracle", reason: expected.reason };
  const actual = await engine.run({ source, regime: asked.name });
  if (actual.status === "unsupported") return { status: "unsupported", by: "engine", reason: actual.reason };
  if (isOnlyWording(expected, actual, engine.info)) {
    return { status: "unsupported", by: "engine", reason: "it refuses the program in words that no pattern reads" };
  }
  const sort = classify(expected, actual, engine.info);
  if (!sort) return { status: "agreed" };
  const suspect = { source, regime, actual, info: engine.info, limits };
  const knownBug = expected.status === "finished" ? knownBugOf(suspect) : undefined;
  return { status: "disagreed", ...sort, knownBug, expected, actual };
}

/** An engine's outcomes against the oracle's. */
export function againstEngine(engine: Engine, regime: Regime, limits = FUZZ_LIMITS): Comparison<OutcomeDisagreement> {
  const name = [engine.info.name, engine.info.version].filter(Boolean).join(" ");
  const title = `the oracle and ${name} under ${regime.name}`;
  return {
    title,
    jobs: engine.jobs,
    regime,
    limits,
    relaxed: engine.info.relaxed,
    // Julia sets the rules, so where it departs from them, it has a bug or the oracle has.
    mayMakeMistakes: engine.info.juliaRelease !== regime.release,
    compare: (source) => trial(source, regime, engine, regime, limits),
    toCase: ({ expected, actual }) => ({
      about: `A program on which ${title} disagree.`,
      note: `Either may be wrong. The engine answered ${summary(actual)}`,
      expect: [expectation(regime, expected)],
    }),
  };
}

/** The oracle's outcomes under one regime against its own under another. */
export function againstRegime(regime: Regime, other: Regime, limits = FUZZ_LIMITS): Comparison<OutcomeDisagreement> {
  const title = `${regime.name} and ${other.name}`;
  const engine = oracleEngine(limits);
  return {
    title,
    jobs: engine.jobs,
    regime,
    limits,
    mayMakeMistakes: baseOf(other) === regime.name,
    compare: (source) => trial(source, regime, engine, other, limits),
    toCase: ({ expected, actual }) => ({
      about: `A program on which ${title} disagree.`,
      // No case expects anything of a mistake.
      ...(other.family === "misinterpreter"
        ? { note: `With its mistakes, the oracle answered ${summary(actual)}`, expect: [expectation(regime, expected)] }
        : { expect: [expectation(regime, expected), expectation(other, actual)] }),
    }),
  };
}
