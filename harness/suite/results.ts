import type { Outcome } from "../../oracle/outcome.js";
import type { Level, Mismatch } from "../protocol/bindings.js";
import type { EngineInfo } from "../protocol/engine.js";

export const RESULTS_VERSION = 1;

export type Verdict = "pass" | "fail" | "unsupported" | "timeout" | "crash";

export type Evidence = "observed" | "documented" | "inferred" | "proposed";

/** One case on one engine under one regime. */
export interface CaseResult {
  id: string;
  regime: string;
  /** The `name` of one of the run's engines. */
  engine: string;
  /** Left out for `outcome`. */
  level?: Level;
  verdict: Verdict;
  /** The case's outcome. At the bindings level it is not compared. */
  expected: Outcome;
  /** What the engine answered, unless that is just `expected`. */
  actual?: Outcome;
  /** At the bindings level: the names on which the engine is wrong. */
  mismatches?: Mismatch[];
  /** Why there is no outcome, or what else a reader needs. */
  detail?: string;
  evidence: Evidence;
  /** The engine is a Julia release, and failed the way that the case lists for it. Such a failure is expected. */
  knownBug?: { about: string; link?: string };
  /** The case needs these features, which the engine is declared to lack, so it was not run. That is expected. */
  lacking?: string[];
  /** `known-failure`: listed, and did not pass. `surprise-pass`: listed, and passed. */
  baseline?: { status: "known-failure" | "surprise-pass"; reason?: string };
}

/** What a report needs of a case, so that it can be rendered without the case files. */
export interface CaseSummary {
  about: string;
  rules: string[];
  tags: string[];
  source: string;
  generated?: boolean;
  links?: string[];
}

/** A known mistake that explains some of an engine's failures. */
export interface Diagnosis {
  engine: string;
  misinterpreter: string;
  /** Such as "your loop variables leak". */
  summary: string;
  rule: string;
  failures: number;
  smallestCase: string;
  /** Misinterpreters that fit the answers just as well. The summary names their mistakes too. */
  alternatives?: string[];
}

export interface EngineRun extends EngineInfo {
  /** Arguments that rerun a case on this engine, to follow `jlscope run ID --regime R`. */
  rerunArguments: string[];
}

/** A selected case that has no answer under a regime, and so was not run. */
export interface LeftOut {
  id: string;
  regime: string;
  /** The case's own, if it states one. */
  reason?: string;
}

export interface Shard {
  /** From 1 to `count`. */
  index: number;
  count: number;
}

/** The saved form of a run, from which every report is made. */
export interface Results {
  format: "jlscope-results";
  version: typeof RESULTS_VERSION;
  /** The run was interrupted, or a merged run lacks a shard. */
  partial: boolean;
  shard?: Shard;
  /** The regimes that were asked for. */
  regimes?: string[];
  engines: EngineRun[];
  cases: Record<string, CaseSummary>;
  results: CaseResult[];
  leftOut?: LeftOut[];
  /** Baseline entries that name no case. */
  staleBaselineEntries: string[];
  diagnoses: Diagnosis[];
}

/** Anything but a pass is unexpected, unless the baseline, a known bug or a declared lack foretold it. */
export function isUnexpected(result: CaseResult): boolean {
  if (result.verdict === "pass") return result.baseline?.status === "surprise-pass";
  return !result.baseline && !result.knownBug && !result.lacking;
}

/** Whether a run deserves exit status 0. */
export function isAsExpected(run: Results): boolean {
  return !run.partial && run.staleBaselineEntries.length === 0 && !run.results.some(isUnexpected);
}
