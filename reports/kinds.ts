import { groupBy } from "../harness/collections.js";
import type { EngineError } from "../harness/protocol/engine.js";
import { UNKNOWN_ERROR } from "../harness/protocol/faults.js";
import { differences } from "../harness/suite/judge.js";
import type { Outcome } from "../oracle/outcome.js";
import type { Finding } from "./findings.js";
import { clip } from "./text.js";

/** Failures that go wrong in the same way, and so may well have one cause. */
export interface Kind {
  /** Such as "does not refuse invalid Julia: local-const". */
  words: string;
  /** In the order given, so the first is the plainest. */
  failures: [Finding, ...Finding[]];
}

/** The largest kind first. If there would be more than `most`, they are told apart broadly, so that none is left out. */
export function kindsOf(failures: readonly Finding[], most = Infinity): Kind[] {
  const narrow = groupBy(failures, (failure) => describeDifference(failure).filter(Boolean).join(": "));
  const groups = narrow.size > most ? groupBy(failures, (failure) => describeDifference(failure)[0]) : narrow;
  return [...groups]
    .map(([words, alike]) => ({ words, failures: alike }))
    .sort((a, b) => b.failures.length - a.failures.length);
}

function describeDifference({ result, summary, engine }: Finding): [broadly: string, narrowly?: string] {
  const { verdict, expected, actual, mismatches: [mismatch] = [], detail = "" } = result;
  const [rule] = summary.rules;
  if (verdict === "crash") return ["crashes", gist(detail)];
  if (mismatch) return [`takes ${mismatch.expected} for ${mismatch.actual}`, mismatch.rule ?? rule];
  if (!actual) return [verdict === "timeout" ? "does not finish" : "answers otherwise", rule];

  const parts = differences(expected, actual, engine.relaxed);
  if (parts.join() === "warnings") return ["warns otherwise", describeWarnings(expected, actual)];
  if (!parts.some((part) => part.startsWith("error"))) return ["prints otherwise", rule];
  const [wanted, given] = [expected.error, actual.error];
  if (given?.kind === UNKNOWN_ERROR) return ["raises an error of no known kind", gist(given.message ?? "")];
  if (given?.kind === "syntax") {
    return wanted?.kind === "syntax"
      ? ["refuses for another reason", `${reasonOf(given)} for ${reasonOf(wanted)}`]
      : ["refuses valid Julia", reasonOf(given)];
  }
  if (wanted?.kind === "syntax") return ["does not refuse invalid Julia", reasonOf(wanted)];
  if (!given) return [`raises no ${wanted?.kind}`, rule];
  if (given.kind === wanted?.kind) return [`raises another ${given.kind}`, rule];
  return [`raises ${given.kind}`, given.kind === "UndefVarError" ? rule : gist(given.message ?? "")];
}

function describeWarnings(expected: Outcome, actual: Outcome): string {
  const kinds = ({ warnings }: Outcome): string => [...new Set(warnings.map(({ kind }) => kind))].sort().join(", ");
  return `${kinds(actual) || "none"} for ${kinds(expected) || "none"}`;
}

function reasonOf({ reason, message = "", unread }: EngineError): string {
  return reason !== undefined && !unread ? reason : gist(message) || "no reason given";
}

/** The start of a message, without the names and numbers that differ from case to case. */
function gist(message: string): string {
  const line = message.trim().split("\n", 1)[0]!.slice(0, 300);
  return clip(line.replace(/`[^`]*`|'[^']*'|"[^"\s]*"|\([^()\s]*\)|\S*\d\S*/g, "_"), 70);
}
