import { isUnexpected, type CaseResult, type Evidence, type Results } from "../harness/suite/results.js";
import { groupBy } from "../harness/collections.js";
import { caseOf, engineOf, engineTitle } from "./lookup.js";
import { standingOf, STANDINGS, type Standing } from "./standing.js";
import { count, number } from "./text.js";

export const EVIDENCE_LEVELS: readonly Evidence[] = ["observed", "documented", "inferred", "proposed"];

export interface Score {
  passed: number;
  total: number;
}

export interface Tally extends Score {
  standings: Record<Standing, number>;
  /** The results that fail the run. */
  unexpected: number;
  /** Of the failures. */
  timeouts: number;
  crashes: number;
  authored: Score;
  generated: Score;
  evidence: Record<Evidence, number>;
}

export function tally(run: Pick<Results, "cases">, results: readonly CaseResult[]): Tally {
  const sum: Tally = {
    passed: 0,
    total: 0,
    standings: Object.fromEntries(STANDINGS.map((standing) => [standing, 0])) as Tally["standings"],
    unexpected: 0,
    timeouts: 0,
    crashes: 0,
    authored: { passed: 0, total: 0 },
    generated: { passed: 0, total: 0 },
    evidence: { observed: 0, documented: 0, inferred: 0, proposed: 0 },
  };
  for (const result of results) {
    const standing = standingOf(result);
    sum.standings[standing]++;
    if (isUnexpected(result)) sum.unexpected++;
    sum.evidence[result.evidence]++;
    if (standing === "failure" && result.verdict === "timeout") sum.timeouts++;
    if (standing === "failure" && result.verdict === "crash") sum.crashes++;
    for (const score of [sum, caseOf(run, result.id).generated ? sum.generated : sum.authored]) {
      score.total++;
      if (result.verdict === "pass") score.passed++;
    }
  }
  return sum;
}

export interface EngineTally {
  name: string;
  /** With the version. */
  title: string;
  regimes: number;
  tally: Tally;
}

export function engineTallies(run: Results): EngineTally[] {
  return [...groupBy(run.results, (result) => result.engine)].map(([name, results]) => ({
    name,
    title: engineTitle(engineOf(run, name)),
    regimes: new Set(results.map((result) => result.regime)).size,
    tally: tally(run, results),
  }));
}

/** One engine under the regimes in which it has the very same tally. */
export interface ScoreRow {
  engine: string;
  regimes: string[];
  /** Under each one of the regimes, not their sum. */
  tally: Tally;
}

export function scoreRows(run: Results): ScoreRow[] {
  return [...groupBy(run.results, (result) => result.engine)].flatMap(([engine, ofEngine]) => {
    const byRegime = [...groupBy(ofEngine, (result) => result.regime)].map(([regime, results]) => ({
      regime,
      tally: tally(run, results),
    }));
    const alike = [...groupBy(byRegime, (row) => JSON.stringify(row.tally)).values()];
    return alike.map((rows) => ({ engine, regimes: rows.map((row) => row.regime), tally: rows[0].tally }));
  });
}

export function fraction({ passed, total }: Score): string {
  return `${number(passed)}/${number(total)}`;
}

/** Such as "140 passed, 2 failed, 1 known bug". The parts add up to the total. */
export function describeTally({ standings, timeouts, crashes }: Tally): string {
  const parts: [number, string, string?][] = [
    [standings.failure - timeouts - crashes, "failed"],
    [timeouts, "timed out"],
    [crashes, "crashed"],
    [standings["surprise-pass"], "surprise pass", "surprise passes"],
    [standings.blocked, "blocked"],
    [standings.unread, "unread"],
    [standings.unsupported, "unsupported"],
    [standings["known-failure"], "known failure", "known failures"],
    [standings["known-bug"], "known bug", "known bugs"],
    [standings["host-bug"], "shared with the host Julia"],
    [standings.lacking, "not run"],
  ];
  const rest = parts.filter(([value]) => value > 0).map(([value, one, many]) => count(value, one, many ?? one));
  return [`${number(standings.pass)} passed`, ...rest].join(", ");
}
