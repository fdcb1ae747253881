import { isUnexpected, type CaseResult, type Results } from "../harness/suite/results.js";
import { groupBy } from "../harness/collections.js";
import { plainExplanation, reasonOf } from "./failure.js";
import { findingOf } from "./findings.js";
import type { RenderOptions } from "./options.js";
import { standingOf } from "./standing.js";
import { oneLine } from "./text.js";

/** A result as test runners see it. `excused` did not pass, and was not expected to. Its strings are printable. */
export type TestPoint = { name: string } & (
  | { state: "passed" }
  | { state: "skipped" | "excused"; message: string }
  | { state: "failed"; type: string; message: string; explanation?: string }
);

export interface TestSuite {
  name: string;
  points: TestPoint[];
}

/** A suite for each engine and regime, and one for faults of the run itself, so that neither can read as green. */
export function testSuites(run: Results, options: RenderOptions): TestSuite[] {
  const suites = [...groupBy(run.results, (result) => result.engine)].flatMap(([engine, ofEngine]) =>
    [...groupBy(ofEngine, (result) => result.regime)].map(([regime, results]) => ({
      name: oneLine(`${engine} ${regime}`),
      points: results.map((result) => testPoint(run, result, options)),
    })),
  );
  const faults = runFaults(run);
  return faults.length > 0 ? [...suites, { name: "jlscope", points: faults }] : suites;
}

function testPoint(run: Results, result: CaseResult, options: RenderOptions): TestPoint {
  const name = oneLine(result.id);
  const standing = standingOf(result);
  switch (standing) {
    case "pass":
      return { name, state: "passed" };
    case "lacking":
      return { name, state: "skipped", message: `not run: ${reasonOf(result)}` };
    case "known-bug":
      return { name, state: "excused", message: `known bug: ${reasonOf(result)}` };
    case "host-bug":
      return { name, state: "excused", message: `shared with the host Julia: ${reasonOf(result)}` };
    case "blocked":
    case "unread": {
      const message = reasonOf(result);
      if (!isUnexpected(result)) return { name, state: "skipped", message };
      return {
        name,
        state: "failed",
        type: standing,
        message,
        explanation: plainExplanation(findingOf(run, result), options),
      };
    }
    case "known-failure":
      return { name, state: "excused", message: `known failure: ${reasonOf(result)}` };
    case "surprise-pass": {
      const message = `passes, but the baseline lists it: ${reasonOf(result)}`;
      return { name, state: "failed", type: "surprise-pass", message };
    }
    case "unsupported":
    case "failure": {
      const finding = findingOf(run, result);
      const broken = oneLine(`breaks ${finding.summary.rules.join(", ") || "no cited rule"}`);
      const message = result.verdict === "fail" ? broken : reasonOf(result);
      return { name, state: "failed", type: result.verdict, message, explanation: plainExplanation(finding, options) };
    }
  }
}

function runFaults(run: Results): TestPoint[] {
  const stale = run.staleBaselineEntries.map((entry): TestPoint => ({
    name: oneLine(entry),
    state: "failed",
    type: "stale-entry",
    message: "the baseline lists it, but there is no such case",
  }));
  const message = "the run was interrupted or lacks a shard";
  return run.partial ? [...stale, { name: "complete run", state: "failed", type: "partial", message }] : stale;
}
