import type { Outcome, OutcomeError, OutcomeWarning } from "../../oracle/outcome.js";
import type { Regime } from "../../oracle/regimes/index.js";
import type { Answer, EngineError, EngineInfo, EngineOutcome, Relaxation } from "../protocol/engine.js";
import { UNKNOWN_ERROR } from "../protocol/faults.js";
import { suggestPattern } from "../protocol/wording/suggest-pattern.js";
import { disputeFor, knownBugFor, toOutcome, type KnownBug, type WrittenCase } from "./case.js";
import type { CaseResult } from "./results.js";

export type OutcomePart =
  "stdout" | "error" | "error-kind" | "error-name" | "error-reason" | "error-scope" | "warnings";

/** The parts in which an engine's outcome departs from the expected one. Messages are never compared. */
export function differences(
  expected: Outcome,
  actual: EngineOutcome,
  relaxed: readonly Relaxation[] = [],
): OutcomePart[] {
  const parts: OutcomePart[] = [];
  const outputLost = actual.error && expected.error && relaxed.includes("output-before-error");
  if (expected.stdout !== actual.stdout && !outputLost) parts.push("stdout");
  const errorPart = errorDifference(expected.error, actual.error, relaxed);
  if (errorPart) parts.push(errorPart);
  if (!relaxed.includes("warnings") && !sameWarnings(expected.warnings, actual.warnings)) {
    parts.push("warnings");
  }
  return parts;
}

/** Not symmetric: a name or a reason is demanded of `actual` only where `expected` gives one. */
export function sameOutcome(expected: Outcome, actual: EngineOutcome, relaxed: readonly Relaxation[] = []): boolean {
  return differences(expected, actual, relaxed).length === 0;
}

function errorDifference(
  expected: OutcomeError | null,
  actual: EngineError | null,
  relaxed: readonly Relaxation[],
): OutcomePart | undefined {
  if (!expected || !actual) return expected === actual ? undefined : "error";
  if (relaxed.includes("error-kinds")) return undefined;
  if (expected.kind !== actual.kind) return "error-kind";
  const departs = (key: "name" | "reason", relaxation: Relaxation): boolean =>
    expected[key] !== undefined && expected[key] !== actual[key] && !relaxed.includes(relaxation);
  if (departs("name", "error-names")) return "error-name";
  if (departs("reason", "syntax-reasons") && !actual.reasons?.includes(expected.reason!)) return "error-reason";
  if (expected.scope && actual.scope && expected.scope !== actual.scope) return "error-scope";
  return undefined;
}

/** As sets. An expected warning without a name stands for any of its kind. */
function sameWarnings(expected: OutcomeWarning[], actual: OutcomeWarning[]): boolean {
  const fits = (wanted: OutcomeWarning, given: OutcomeWarning): boolean =>
    wanted.kind === given.kind && (wanted.name === undefined || wanted.name === given.name);
  return (
    expected.every((wanted) => actual.some((given) => fits(wanted, given))) &&
    actual.every((given) => expected.some((wanted) => fits(wanted, given)))
  );
}

/** One case under one regime, with the answer that it expects there. */
export interface Question<C extends WrittenCase = WrittenCase> {
  testCase: C;
  regime: Regime;
  expected: Outcome;
}

export interface JudgeOptions extends Partial<Pick<EngineInfo, "relaxed" | "juliaRelease" | "hostRelease">> {
  /** Refuse the second answer of a disputed case. */
  strict?: boolean;
  /** What a recording says that the host Julia does with the case. */
  hostAnswer?: Answer;
}

export type Judgement = Pick<
  CaseResult,
  "verdict" | "actual" | "mismatches" | "detail" | "knownBug" | "blockedBy" | "unread"
>;

export function judge(question: Question, answer: Answer, options: JudgeOptions = {}): Judgement {
  const judgement = judgeAnswer(question, answer, options);
  const knownBug = judgement.verdict === "pass" ? undefined : excuseFor(question, answer, options);
  if (knownBug) return { ...judgement, knownBug };
  return judgement.verdict === "fail"
    ? { ...judgement, ...apartFromScope(question, judgement.actual!, options) }
    : judgement;
}

function judgeAnswer({ testCase, regime, expected }: Question, answer: Answer, options: JudgeOptions): Judgement {
  if (answer.status !== "finished") return { verdict: answer.status, detail: answer.reason };
  const actual = answer.outcome;
  // Where the kinds of errors are not compared, a gap in the parser would pass for any expected error.
  if (sameOutcome(expected, actual, options.relaxed) && !isParserGap(expected, actual)) {
    return sameOutcome(expected, actual) ? { verdict: "pass" } : { verdict: "pass", actual };
  }
  const dispute = disputeFor(testCase, regime);
  if (!dispute || !sameOutcome(toOutcome(dispute), actual, options.relaxed)) return { verdict: "fail", actual };
  return options.strict
    ? { verdict: "fail", actual, detail: `A disputed answer, refused under --strict: ${dispute.about}` }
    : { verdict: "pass", actual, detail: `A disputed answer, accepted: ${dispute.about}` };
}

/** A real Julia is excused its release's known bugs. An engine that runs on one is excused whatever that gets wrong. */
function excuseFor({ testCase, regime }: Question, answer: Answer, options: JudgeOptions): Judgement["knownBug"] {
  const { juliaRelease, hostRelease, hostAnswer, relaxed } = options;
  if (regime.family !== "release" || (juliaRelease ?? hostRelease) !== regime.release) return undefined;
  const host = juliaRelease === undefined ? { host: hostRelease } : {};
  const bug = knownBugFor(testCase, regime);
  if (bug && isAlike(answerOf(bug), answer, relaxed)) return { about: bug.about, link: bug.link, ...host };
  if (hostAnswer && isAlike(hostAnswer, answer, relaxed))
    return { about: `Julia ${hostRelease} does the same.`, ...host };
  return undefined;
}

function answerOf(bug: KnownBug): Answer {
  return bug.crash ? { status: "crash", reason: bug.about } : { status: "finished", outcome: toOutcome(bug) };
}

function isAlike(known: Answer, given: Answer, relaxed: readonly Relaxation[] | undefined): boolean {
  if (known.status !== "finished") return known.status === given.status;
  return given.status === "finished" && sameOutcome(known.outcome, given.outcome, relaxed);
}

/** Stands in `blockedBy` for the gaps of an engine's parser. */
export const PARSER_GAP = "parser";

const PARSER_WORDS = /pars(?:e|ing)|\b(?:un)?expected\b|extra token/i;

/** Whether the engine could not parse a program that Julia accepts. Without a reason, the message has to tell. */
export function isParserGap(expected: Outcome, { error }: EngineOutcome): boolean {
  if (error?.kind !== "syntax" || expected.error?.kind === "syntax") return false;
  if (error.reason !== undefined && error.reason !== "parse") return false;
  return (error.reason === "parse" && !error.unread) || PARSER_WORDS.test(error.message ?? "");
}

/** What a wrong answer comes to if it is only a gap in the parser, or only wording. */
function apartFromScope(question: Question, actual: EngineOutcome, options: JudgeOptions): Judgement | undefined {
  const { testCase, regime, expected } = question;
  const dispute = disputeFor(testCase, regime);
  if (dispute && sameOutcome(toOutcome(dispute), actual, options.relaxed)) return undefined;
  if (isParserGap(expected, actual)) return { verdict: "unsupported", blockedBy: [PARSER_GAP] };
  const { error } = actual;
  const isUnread = error?.kind === "syntax" ? error.unread || !error.reason : error?.kind === UNKNOWN_ERROR;
  if (!error || !isUnread) return undefined;
  const unreadPart: OutcomePart = error.kind === "syntax" ? "error-reason" : "error-kind";
  const accepted = [expected, ...(dispute && !options.strict ? [toOutcome(dispute)] : [])];
  const meant = accepted.find((outcome) => differences(outcome, actual, options.relaxed).join() === unreadPart)?.error;
  const pattern = meant ? suggestPattern(error.message ?? "", meant) : undefined;
  if (pattern) return { verdict: "unsupported", unread: { pattern } };
  return meant?.kind === "syntax" ? { verdict: "unsupported", unread: {} } : undefined;
}
