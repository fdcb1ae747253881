import type { Outcome } from "../../oracle/outcome.js";
import type { Level, Mismatch } from "../protocol/bindings.js";
import type { EngineInfo, EngineOutcome } from "../protocol/engine.js";

export const RESULTS_VERSION = 2;

/** `unsupported` is any result that says nothing of scope: `lacking`, `blockedBy` and `unread` tell why. */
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
  actual?: EngineOutcome;
  /** At the bindings level: the names on which the engine is wrong. */
  mismatches?: Mismatch[];
  /** Why there is no outcome, or what else a reader needs. */
  detail?: string;
  evidence: Evidence;
  /**
   * The engine is a Julia release, and failed the way that the case lists for it. Or it runs on the release `host`,
   * and failed as that does. Such a failure is expected.
   */
  knownBug?: { about: string; link?: string; host?: string };
  /** The case needs these features, which the engine is declared to lack, so it was not run. That is expected. */
  lacking?: string[];
  /** The gaps that the case runs into: ids of probes that the engine failed, or `parser`. */
  blockedBy?: string[];
  /** It is blocked, but was run for a baseline that does not list it, and the answer was right. That is no regression. */
  answeredRight?: true;
  /** Both sides end in an error, and the engine's could not be read. `pattern` is the line that its engine file needs. */
  unread?: { pattern?: string };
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
  /** The ids of the failures that it takes part in, smallest first. A case may be under several causes. */
  cases?: string[];
  /** How many cases pass once it is fixed, along with the causes that are listed before it. */
  gain?: number;
  /** The id of one plain everyday case. */
  example?: string;
  /** The step of spec/algorithm.md to implement, such as "2.3". */
  step?: string;
}

/** A probe that an engine failed: something that cases need, and that has nothing to do with scope. */
export interface Gap {
  engine: string;
  /** As in `blockedBy`. */
  id: string;
  /** Such as "printing a vector". */
  about: string;
  source: string;
  expected: Outcome;
  actual?: Outcome;
  /** Why there is no outcome. */
  detail?: string;
}

export interface EngineRun extends EngineInfo {
  /** Arguments that rerun a case on this engine, to follow `jlscope run ID --regime R`. */
  rerunArguments: string[];
  /** Probes ran before its cases, so its gaps need not be inferred from its answers. */
  probed?: true;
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

/** The cases that a run was cut into shards from. Shards add up to a whole only if they have the same. */
export interface ShardedSelection {
  /** Of the ids of all the selected cases, in whichever shard. */
  digest: string;
  cases: number;
}

/** The saved form of a run, from which every report is made. */
export interface Results {
  format: "jlscope-results";
  /** Version 1 has none of the keys that version 2 added, all of which are optional. */
  version: 1 | typeof RESULTS_VERSION;
  /** The run was interrupted, or a merged run lacks a shard. */
  partial: boolean;
  shard?: Shard;
  /** Given with `shard`, from version 2. */
  selection?: ShardedSelection;
  /** The regimes that were asked for. */
  regimes?: string[];
  engines: EngineRun[];
  cases: Record<string, CaseSummary>;
  results: CaseResult[];
  leftOut?: LeftOut[];
  /** Baseline entries that name no case. */
  staleBaselineEntries: string[];
  /** In the order in which to fix them. */
  diagnoses: Diagnosis[];
  gaps?: Gap[];
}

/** Saved results of any version, as the present one. Every verdict, and whether it fails the run, stays as it was. */
export function upgradeResults(saved: Results): Results {
  return { ...saved, version: RESULTS_VERSION };
}

/** Anything but a pass is unexpected, unless it is only wording or the baseline, a known bug or a lack foretold it. */
export function isUnexpected(result: CaseResult): boolean {
  if (result.verdict === "pass") return result.baseline?.status === "surprise-pass";
  // An error of no known kind may be anything, where a refusal with an unread reason is only wording.
  const onlyWording = result.unread !== undefined && result.actual?.error?.kind === "syntax";
  return !result.baseline && !result.knownBug && !result.lacking && !result.answeredRight && !onlyWording;
}

/** Whether a run deserves exit status 0. */
export function isAsExpected(run: Results): boolean {
  return !run.partial && run.staleBaselineEntries.length === 0 && !run.results.some(isUnexpected);
}
