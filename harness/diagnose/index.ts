import { MISTAKE_PREFIX, stepOf, type Mistake } from "../../oracle/mistakes/index.js";
import type { EngineInfo } from "../protocol/engine.js";
import { inferBlocked } from "../suite/blocked.js";
import { isUnexpected, type CaseResult, type Diagnosis, type Results } from "../suite/results.js";
import { observationsOf, smallestFirst, type Observation } from "./observations.js";
import { orderOfWork } from "./order-of-work.js";
import { Predictions } from "./predictions.js";
import { findMistakes } from "./search.js";

/** With more than these, the cases say too little to name any. */
const MOST_ALTERNATIVES = 2;
/** How many of a cause's failures are tried for one that needs no other mistake. */
const MOST_EXAMPLES = 20;

/**
 * The known mistakes that explain each engine's failures, in the order in which to fix them. It reads only the results,
 * and runs no engine.
 */
export function diagnose(run: Pick<Results, "engines" | "cases" | "results">): Diagnosis[] {
  const isOpen = (result: CaseResult): boolean => result.verdict === "fail" && isUnexpected(result);
  if (!run.results.some(isOpen)) return [];
  const { results: all } = inferBlocked(run);
  return run.engines.flatMap((engine) => {
    const results = all.filter((result) => result.engine === engine.name && result.level !== "bindings");
    if (!results.some(isOpen)) return [];
    return diagnoseObservations(observationsOf(results, run.cases, engine), engine);
  });
}

export function diagnoseObservations(unordered: readonly Observation[], engine: EngineInfo): Diagnosis[] {
  const observations = unordered.toSorted(smallestFirst);
  const predictions = new Predictions(engine.relaxed, observations);
  const findings = findMistakes(observations, predictions).filter(
    ({ alternatives }) => alternatives.length <= MOST_ALTERNATIVES,
  );
  const theory = findings.map(({ mistake }) => mistake);
  const failures = observations.filter(({ wrong }) => wrong);
  const showing = (mistake: Mistake, cases: readonly Observation[]): Observation =>
    cases.slice(0, MOST_EXAMPLES).find((each) => predictions.fit(each, [mistake])) ?? cases[0]!;

  return orderOfWork(theory, failures, predictions).flatMap(({ mistake, changed, gain }) => {
    const { alternatives, witnesses } = findings.find((finding) => finding.mistake === mistake)!;
    // A mistake may show only through others, and then nothing is left of it once they are fixed.
    const explained =
      changed.length > 0 ? changed : witnesses.filter((each) => predictions.fit(each, theory)).sort(smallestFirst);
    const cases = [...new Set(explained.map(({ id }) => id))];
    if (cases.length === 0) return [];
    return {
      engine: engine.name,
      misinterpreter: MISTAKE_PREFIX + mistake.id,
      summary: [mistake, ...alternatives].map(({ summary }) => summary).join("; or "),
      rule: mistake.rule,
      step: stepOf(mistake),
      failures: cases.length,
      gain,
      smallestCase: showing(mistake, explained).id,
      example: showing(mistake, plainestFirst(explained, mistake)).id,
      cases,
      ...(alternatives.length > 0 && { alternatives: alternatives.map(({ id }) => MISTAKE_PREFIX + id) }),
    };
  });
}

/** The smallest case is often the most exotic. A plain one was written for the rule, and needs little of the language. */
function plainestFirst(cases: readonly Observation[], { rule }: Mistake): Observation[] {
  const oddity = ({ rules, tags, generated, expected }: Observation): number =>
    (rules[0] === rule ? 0 : rules.includes(rule) ? 2 : 6) +
    (tags.includes("core") ? 0 : 4) +
    (generated ? 4 : 0) +
    (expected.error?.kind === "syntax" ? 3 : 0) +
    (rules.length + tags.filter((tag) => tag !== "quick").length) / 2;
  return cases.toSorted((a, b) => oddity(a) - oddity(b));
}
