import { MISTAKE_PREFIX } from "../../oracle/mistakes/index.js";
import { findRegime, type Regime } from "../../oracle/regimes/index.js";
import { compareText, groupBy } from "../collections.js";
import type { EngineInfo } from "../protocol/engine.js";
import { sameOutcome } from "../suite/judge.js";
import { isUnexpected, type CaseResult, type Diagnosis, type Results } from "../suite/results.js";
import { Predictions, type Observation } from "./observations.js";
import { Search } from "./search.js";

/** The known mistakes that explain each engine's failures. It reads only the results, and runs no engine. */
export function diagnose(run: Pick<Results, "engines" | "cases" | "results">): Diagnosis[] {
  return run.engines.flatMap((engine) => {
    const results = run.results.filter((result) => result.engine === engine.name && result.level !== "bindings");
    if (!results.some((result) => result.verdict === "fail" && isUnexpected(result))) return [];
    const observations = closestRegimes(results).flatMap(({ regime, results }) =>
      results.flatMap((result) => {
        const summary = Object.hasOwn(run.cases, result.id) ? run.cases[result.id] : undefined;
        return (summary && observe(result, summary, regime, engine)) ?? [];
      }),
    );
    return diagnoseObservations(observations, engine);
  });
}

export function diagnoseObservations(observations: readonly Observation[], engine: EngineInfo): Diagnosis[] {
  const smallestFirst = observations.toSorted(
    (a, b) => a.source.length - b.source.length || compareText(a.id, b.id) || compareText(a.regime.name, b.regime.name),
  );
  const predictions = new Predictions(engine.relaxed);
  return new Search(smallestFirst, predictions).causes().map(({ mistake, alternatives, failures }) => {
    const alone = failures.find((failure) => predictions.explain(failure, [mistake]));
    return {
      engine: engine.name,
      misinterpreter: MISTAKE_PREFIX + mistake.id,
      summary: [mistake, ...alternatives].map(({ summary }) => summary).join("; or "),
      rule: mistake.rule,
      failures: failures.length,
      smallestCase: (alone ?? failures[0]!).id,
      ...(alternatives.length > 0 && { alternatives: alternatives.map(({ id }) => MISTAKE_PREFIX + id) }),
    };
  });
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
  { source, rules }: Pick<Observation, "source" | "rules">,
  regime: Regime,
  { relaxed }: EngineInfo,
): Observation | undefined {
  const observation = { id, source, rules, regime, expected };
  if (verdict === "fail" && actual && !knownBug) return { ...observation, wrong: actual };
  return verdict === "pass" && sameOutcome(expected, actual ?? expected, relaxed) ? observation : undefined;
}
