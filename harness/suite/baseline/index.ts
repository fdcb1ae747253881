import { groupBy } from "../../collections.js";
import type { CaseResult, Results } from "../results.js";
import { baselineKey, groupOf, holdsUnder, type BaselineEntry } from "./entry.js";
import { coverage, type FactsOf } from "./members.js";

/** Whether an id names a case, selected or not. */
export type CaseExists = (id: string) => boolean;

export function factsIn({ cases = {} }: Partial<Pick<Results, "cases">>): FactsOf {
  return (id) => (Object.hasOwn(cases, id) ? cases[id] : undefined);
}

/** Makes a function that marks a result as the baseline sees it. A case's own entry comes before any group's. */
export function baselineMarker(
  entries: readonly BaselineEntry[],
  factsOf: FactsOf,
): (result: CaseResult) => CaseResult {
  const listed = groupBy(entries, baselineKey);
  const groups = entries.filter(groupOf).map((entry) => ({ entry, covers: coverage(entry, factsOf) }));
  return (result) => {
    const entry =
      listed.get(baselineKey(result))?.find((each) => holdsUnder(each, result.regime)) ??
      groups.find(({ covers }) => covers(result))?.entry;
    if (!entry) return result;
    const status = result.verdict === "pass" ? "surprise-pass" : "known-failure";
    return { ...result, baseline: { status, reason: entry.reason } };
  };
}

/** `exists` is asked only about single cases. `isEmpty` tells the groups that have none. */
export function applyBaseline(
  run: Results,
  entries: readonly BaselineEntry[],
  exists: CaseExists,
  isEmpty: (group: BaselineEntry) => boolean = () => false,
): Results {
  const stale = entries.filter((entry) => (groupOf(entry) ? isEmpty(entry) : !exists(entry.id))).map(({ id }) => id);
  const results = run.results.map(baselineMarker(entries, factsIn(run)));
  return { ...run, results, staleBaselineEntries: [...new Set(stale)].sort() };
}
