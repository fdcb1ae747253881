import type { Outcome } from "../../oracle/outcome.js";
import { findRegime, type Regime } from "../../oracle/regimes/index.js";
import { compareText, groupBy } from "../collections.js";
import type { EngineInfo } from "../protocol/engine.js";
import { sameOutcome } from "../suite/judge.js";
import type { CaseResult, CaseSummary, Results } from "../suite/results.js";

type Subject = Pick<CaseSummary, "source" | "rules" | "tags" | "generated">;

/** What an engine did with one case. */
export interface Observation extends Subject {
  readonly id: string;
  readonly regime: Regime;
  readonly expected: Outcome;
  /** Absent where the engine passed. */
  readonly wrong?: Outcome;
}

/** What one engine's results say about its mistakes. */
export function observationsOf(
  results: readonly CaseResult[],
  cases: Results["cases"],
  engine: EngineInfo,
): Observation[] {
  return closestRegimes(results).flatMap(({ regime, results }) =>
    results.flatMap((result) => {
      const summary = Object.hasOwn(cases, result.id) ? cases[result.id] : undefined;
      return (summary && observe(result, summary, regime, engine)) ?? [];
    }),
  );
}

/** For each context, the regime that the engine fails least. It fails the others by design, and not by mistake. */
function closestRegimes(all: readonly CaseResult[]): { regime: Regime; results: CaseResult[] }[] {
  const judged = [...groupBy(all, ({ regime }) => regime)].flatMap(([name, results]) => {
    const regime = findRegime(name);
    const failures = results.filter(({ verdict, knownBug }) => verdict === "fail" && !knownBug).length;
    return regime ? [{ regime, results, share: failures / results.length }] : [];
  });
  judged.sort((a, b) => a.share - b.share || compareText(a.regime.name, b.regime.name));
  return [...groupBy(judged, ({ regime }) => regime.context).values()].map(([closest]) => closest);
}

/** A crash, a known bug and the second answer of a disputed case speak neither for a mistake nor against one. */
export function observe(
  { id, verdict, expected, actual, knownBug }: Pick<CaseResult, "id" | "verdict" | "expected" | "actual" | "knownBug">,
  { source, rules, tags, generated }: Subject,
  regime: Regime,
  { relaxed }: EngineInfo,
): Observation | undefined {
  const observation = { id, source, rules, tags, generated, regime, expected };
  if (verdict === "fail" && actual && !knownBug) return { ...observation, wrong: actual };
  return verdict === "pass" && sameOutcome(expected, actual ?? expected, relaxed) ? observation : undefined;
}

export function smallestFirst(a: Observation, b: Observation): number {
  return a.source.length - b.source.length || compareText(a.id, b.id) || compareText(a.regime.name, b.regime.name);
}
