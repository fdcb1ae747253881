import { groupBy } from "../harness/collections.js";
import { differences } from "../harness/suite/judge.js";
import type { Outcome, OutcomeError } from "../oracle/outcome.js";
import type { Finding } from "./findings.js";
import { clip } from "./text.js";

/** Failures that go wrong in the same way, and so may well have one cause. */
export interface Kind {
  /** Such as "accepts what Julia refuses (local-const)". */
  words: string;
  /** In the order given, so the first is the plainest. */
  failures: [Finding, ...Finding[]];
}

/** The largest kind first. If there would be more than `most`, rules are left aside, so that none need be left out. */
export function kindsOf(failures: readonly Finding[], most = Infinity): Kind[] {
  const byRule = groupBy(failures, (failure) => describeDifference(failure, true));
  const groups = byRule.size > most ? groupBy(failures, (failure) => describeDifference(failure, false)) : byRule;
  return [...groups]
    .map(([words, alike]) => ({ words, failures: alike }))
    .sort((a, b) => b.failures.length - a.failures.length);
}

function describeDifference({ result, summary, engine }: Finding, withRule: boolean): string {
  const { verdict, expected, actual, mismatches: [mismatch] = [], detail = "" } = result;
  const under = (words: string, rule = summary.rules[0]): string =>
    withRule && rule ? `${words}, under ${rule}` : words;
  if (verdict === "crash") return `crashes: ${gist(detail)}`;
  if (mismatch) return under(`takes ${mismatch.expected} for ${mismatch.actual}`, mismatch.rule);
  if (!actual) return under(verdict === "timeout" ? "does not finish" : "answers otherwise");

  const parts = differences(expected, actual, engine.relaxed);
  if (!parts.some((part) => part.startsWith("error"))) {
    return parts.includes("warnings") && parts.length === 1
      ? describeWarnings(expected, actual)
      : under("prints otherwise");
  }
  const [wanted, given] = [expected.error, actual.error];
  if (given?.kind === "syntax") {
    const words = wanted?.kind === "syntax" ? `refuses ${nameOf(wanted)} for another reason` : "refuses valid Julia";
    return `${words} (${nameOf(given)})`;
  }
  if (wanted?.kind === "syntax") return `does not refuse ${nameOf(wanted)}`;
  if (!given) return under(`raises no ${wanted?.kind}`);
  if (given.kind === wanted?.kind) return under(`raises another ${given.kind}`);
  return given.kind === "UndefVarError" ? under("raises UndefVarError") : `raises ${nameOf(given)}`;
}

function describeWarnings(expected: Outcome, actual: Outcome): string {
  const kinds = ({ warnings }: Outcome): string => [...new Set(warnings.map(({ kind }) => kind))].sort().join(", ");
  if (actual.warnings.length === 0) return `does not warn of ${kinds(expected)}`;
  return `warns of ${kinds(actual)}${expected.warnings.length > 0 ? `, where Julia warns of ${kinds(expected)}` : ""}`;
}

function nameOf({ kind, reason, message = "", unread }: OutcomeError & { unread?: true }): string {
  if (kind === "syntax" && reason !== undefined && !unread) return reason;
  const said = gist(message);
  return said === "" ? kind : kind === "syntax" || said.includes(kind) ? said : `${kind}: ${said}`;
}

/** The start of a message, without the names and numbers that differ from case to case. */
function gist(message: string): string {
  const line = message.trim().split("\n", 1)[0]!.slice(0, 300);
  return clip(line.replace(/`[^`]*`|'[^']*'|"[^"\s]*"|\([^()\s]*\)|\S*\d\S*/g, "_"), 70);
}
