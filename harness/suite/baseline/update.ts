import { groupBy } from "../../collections.js";
import { byId, byRegime } from "../order.js";
import { isUnexpected, type CaseResult, type Results } from "../results.js";
import { baselineKey, groupOf, holdsUnder, type BaselineEntry } from "./entry.js";
import { factsIn, type CaseExists } from "./index.js";
import { coverage } from "./members.js";

/**
 * The baseline under which `run`, judged without one, is as expected. Reasons stay, and so does whatever the run did
 * not reach: other cases, and the other regimes and level of the same case. A group gains the cases that now pass as
 * exceptions, and new failures are listed one by one.
 */
export function updateBaseline(run: Results, entries: readonly BaselineEntry[], exists: CaseExists): BaselineEntry[] {
  const updates = entries.filter(groupOf).map((group) => updateGroup(group, run, exists));
  const groups = updates.map(({ group }) => group);
  const coverings = groups.map((group) => coverage(group, factsIn(run)));
  const needsEntry = (result: CaseResult): boolean =>
    isUnexpected(result) && !coverings.some((covers) => covers(result));

  const singles = entries.filter((entry) => !groupOf(entry) && exists(entry.id));
  const listed: Map<string, BaselineEntry[]> = groupBy(singles, baselineKey);
  for (const rest of updates.flatMap(({ leftOver }) => leftOver)) {
    const own = listed.get(baselineKey(rest)) ?? [];
    const regimes = rest.regimes.filter((regime) => !own.some((entry) => holdsUnder(entry, regime)));
    if (regimes.length > 0) listed.set(baselineKey(rest), [...own, { ...rest, regimes }]);
  }
  for (const [key, results] of groupBy(run.results, baselineKey)) {
    listed.set(key, updateCase(listed.get(key) ?? [], results, needsEntry));
  }
  return [...groups, ...[...listed.values()].flat().sort(byId)];
}

/** A group must not speak for a case that is doing well, or it would hide that case's regression. */
export function isDoingWell(result: CaseResult): boolean {
  return !isUnexpected(result) && !result.lacking;
}

interface GroupUpdate {
  group: BaselineEntry;
  /** For each new exception, the group's other regimes. */
  leftOver: (BaselineEntry & { regimes: string[] })[];
}

function updateGroup({ except = [], ...group }: BaselineEntry, run: Results, exists: CaseExists): GroupUpdate {
  const excepted = new Set(except.filter(exists));
  const leftOver: GroupUpdate["leftOver"] = [];
  const includes = coverage(group, factsIn(run));
  const reached = run.results.filter(({ level, regime }) => level === group.level && holdsUnder(group, regime));
  for (const [id, results] of groupBy(reached, ({ id }) => id)) {
    const regimes = group.regimes ?? results.map(({ regime }) => regime);
    const well = results.filter((result) => isDoingWell(result) && includes(result)).map(({ regime }) => regime);
    if (well.length > 0 && !excepted.has(id)) {
      excepted.add(id);
      leftOver.push({ ...group, id, regimes: regimes.filter((regime) => !well.includes(regime)) });
    } else if (well.length === 0 && results.length === group.regimes?.length) excepted.delete(id);
  }
  return { group: { ...group, ...(excepted.size > 0 && { except: [...excepted].sort() }) }, leftOver };
}

function updateCase(
  entries: BaselineEntry[],
  results: [CaseResult, ...CaseResult[]],
  needsEntry: (result: CaseResult) => boolean,
): BaselineEntry[] {
  const [{ id, level }] = results;
  const regimesWhere = (test: (result: CaseResult) => boolean): string[] =>
    results.filter(test).map(({ regime }) => regime);
  const passing = regimesWhere(({ verdict }) => verdict === "pass");
  const kept = entries.flatMap((entry) => {
    if (!passing.some((regime) => holdsUnder(entry, regime))) return [entry];
    const regimes = (entry.regimes ?? regimesWhere(() => true)).filter((regime) => !passing.includes(regime));
    return regimes.length > 0 ? [{ ...entry, regimes }] : [];
  });
  const added = regimesWhere((result) => needsEntry(result) && !kept.some((entry) => holdsUnder(entry, result.regime)));
  if (added.length === 0) return kept;
  const [first = { id, ...(level && { level }), regimes: [], reason: entries[0]?.reason }, ...others] = kept;
  return [{ ...first, regimes: [...(first.regimes ?? []), ...added].sort(byRegime) }, ...others];
}
