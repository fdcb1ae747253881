import type { CaseResult } from "../../../harness/suite/results.js";
import { oddnessIn } from "../../plainness.js";
import { STANDINGS, standingOf } from "../../standing.js";
import type { Report, ReportCase } from "./report.js";
import type { Route } from "./route.js";

export interface Match {
  testCase: ReportCase;
  /** Its results that the filters let through. */
  results: CaseResult[];
  worst: CaseResult;
}

export function rank(result: CaseResult): number {
  return STANDINGS.indexOf(standingOf(result));
}

export function worstOf(results: readonly CaseResult[]): CaseResult {
  return results.reduce((worst, result) => (rank(result) < rank(worst) ? result : worst));
}

export function isAt(route: Route, { engine, regime }: CaseResult): boolean {
  return (route.engine ?? engine) === engine && (route.regime ?? regime) === regime;
}

/** Failures first, and among equals the plainest, then the smallest. */
export function matchingCases(report: Report, route: Route): Match[] {
  const words = (route.search ?? "").toLowerCase().split(/\s+/);
  const caseFits = ({ topic, rules, generated, searchText }: ReportCase): boolean =>
    (route.topic ?? topic) === topic &&
    (route.rule === undefined || rules.includes(route.rule)) &&
    (route.origin === undefined || route.origin === (generated ? "generated" : "authored")) &&
    words.every((word) => searchText.includes(word));
  const resultFits = (result: CaseResult): boolean =>
    isAt(route, result) && (route.status === undefined || route.status === standingOf(result));
  const oddness = oddnessIn(report.run);
  return [...report.cases.values()]
    .filter(caseFits)
    .flatMap((testCase) => {
      const results = testCase.results.filter(resultFits);
      return results[0] ? [{ testCase, results, worst: worstOf(results), odd: oddness(results[0]) }] : [];
    })
    .sort(
      (a, b) => rank(a.worst) - rank(b.worst) || a.odd - b.odd || a.testCase.source.length - b.testCase.source.length,
    );
}
