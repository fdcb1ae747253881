import type { Outcome, OutcomeError, OutcomeWarning } from "../../oracle/outcome.js";
import type { Regime } from "../../oracle/regimes/index.js";
import type { Answer, EngineInfo, Relaxation } from "../protocol/engine.js";
import { disputeFor, knownBugFor, toOutcome, type KnownBug, type WrittenCase } from "./case.js";
import type { CaseResult } from "./results.js";

export type OutcomePart =
  "stdout" | "error" | "error-kind" | "error-name" | "error-reason" | "error-scope" | "warnings";

/** The parts in which an engine's outcome departs from the expected one. Messages are never compared. */
export function differences(expected: Outcome, actual: Outcome, relaxed: readonly Relaxation[] = []): OutcomePart[] {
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
export function sameOutcome(expected: Outcome, actual: Outcome, relaxed: readonly Relaxation[] = []): boolean {
  return differences(expected, actual, relaxed).length === 0;
}

function errorDifference(
  expected: OutcomeError | null,
  actual: OutcomeError | null,
  relaxed: readonly Relaxation[],
): OutcomePart | undefined {
  if (!expected || !actual) return expected === actual ? undefined : "error";
  if (relaxed.includes("error-kinds")) return undefined;
  if (expected.kind !== actual.kind) return "error-kind";
  const departs = (key: "name" | "reason", relaxation: Relaxation): boolean =>
    expected[key] !== undefined && expected[key] !== actual[key] && !relaxed.includes(relaxation);
  if (departs("name", "error-names")) return "error-name";
  if (departs("reason", "syntax-reasons")) return "error-reason";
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

export interface JudgeOptions extends Partial<Pick<EngineInfo, "relaxed" | "juliaRelease">> {
  /** Refuse the second answer of a disputed case. */
  strict?: boolean;
}

export type Judgement = Pick<CaseResult, "verdict" | "actual" | "mismatches" | "detail" | "knownBug">;

export function judge(question: Question, answer: Answer, options: JudgeOptions = {}): Judgement {
  const judgement = judgeAnswer(question, answer, options);
  if (judgement.verdict === "pass" || options.juliaRelease !== question.regime.release) return judgement;
  const bug = knownBugFor(question.testCase, question.regime);
  if (!bug || !showsBug(bug, answer, options.relaxed)) return judgement;
  return { ...judgement, knownBug: { about: bug.about, link: bug.link } };
}

function judgeAnswer({ testCase, regime, expected }: Question, answer: Answer, options: JudgeOptions): Judgement {
  if (answer.status !== "finished") return { verdict: answer.status, detail: answer.reason };
  const actual = answer.outcome;
  if (sameOutcome(expected, actual, options.relaxed)) {
    return sameOutcome(expected, actual) ? { verdict: "pass" } : { verdict: "pass", actual };
  }
  const dispute = disputeFor(testCase, regime);
  if (!dispute || !sameOutcome(toOutcome(dispute), actual, options.relaxed)) return { verdict: "fail", actual };
  return options.strict
    ? { verdict: "fail", actual, detail: `A disputed answer, refused under --strict: ${dispute.about}` }
    : { verdict: "pass", actual, detail: `A disputed answer, accepted: ${dispute.about}` };
}

function showsBug(bug: KnownBug, answer: Answer, relaxed: readonly Relaxation[] | undefined): boolean {
  if (bug.crash) return answer.status === "crash";
  return answer.status === "finished" && sameOutcome(toOutcome(bug), answer.outcome, relaxed);
}
