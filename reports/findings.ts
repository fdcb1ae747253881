import type { CaseResult, CaseSummary, EngineRun, Results } from "../harness/suite/results.js";
import { compareText, groupBy } from "../harness/collections.js";
import { caseOf, engineOf } from "./lookup.js";
import { oddnessIn } from "./plainness.js";
import { describeRegimes } from "./regime-names.js";
import { standingOf, type Standing } from "./standing.js";

/** One case on one engine, under every regime in which it went the same way. */
export interface Finding {
  /** Under the first of the regimes. */
  result: CaseResult;
  regimes: string[];
  summary: CaseSummary;
  engine: EngineRun;
}

/** The results of one standing, plainest first, and among equals the smallest program. */
export function findings(run: Results, standing: Standing): Finding[] {
  const alike = groupBy(
    run.results.filter((result) => standingOf(result) === standing),
    likeness,
  );
  const oddness = oddnessIn(run);
  return [...alike.values()]
    .map((results) => ({ ...findingOf(run, results[0]), regimes: results.map((result) => result.regime) }))
    .map((finding) => ({
      finding,
      id: finding.result.id,
      odd: oddness(finding.result),
      size: finding.summary.source.length,
    }))
    .sort((a, b) => a.odd - b.odd || a.size - b.size || compareText(a.id, b.id))
    .map(({ finding }) => finding);
}

/** An error's message is left aside: it often names a file or a prompt, and is never judged. */
function likeness(result: CaseResult): string {
  return JSON.stringify(result, (key, value) => (["regime", "evidence", "message"].includes(key) ? undefined : value));
}

export function findingOf(run: Results, result: CaseResult): Finding {
  return { result, regimes: [result.regime], summary: caseOf(run, result.id), engine: engineOf(run, result.engine) };
}

/** The regimes, and the engine too where the run has several. */
export function placeOf(run: Results, finding: Finding): string {
  const regimes = describeRegimes(finding.regimes);
  return run.engines.length > 1 ? `${finding.engine.name}, ${regimes}` : regimes;
}

export interface RuleFailures {
  rule: string;
  /** Different cases, however many regimes and engines each fails on. */
  cases: number;
  plainestCase: string;
}

/** The most broken rule first. A case counts towards each rule that it cites. */
export function failuresByRule(failures: readonly Finding[]): RuleFailures[] {
  const citations = failures.flatMap(({ result, summary }) => summary.rules.map((rule) => ({ rule, id: result.id })));
  return [...groupBy(citations, (citation) => citation.rule)]
    .map(([rule, cited]) => ({ rule, cases: new Set(cited.map(({ id }) => id)).size, plainestCase: cited[0].id }))
    .sort((a, b) => b.cases - a.cases || compareText(a.rule, b.rule));
}
