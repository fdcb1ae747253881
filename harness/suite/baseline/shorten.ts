import { compareText, groupBy } from "../../collections.js";
import { isUnexpected, type Results } from "../results.js";
import { groupOf, type BaselineEntry } from "./entry.js";
import { factsIn } from "./index.js";
import { coverage, type CaseFacts } from "./members.js";
import { isDoingWell, updateBaseline } from "./update.js";

/** A group must save this many lines, its exceptions counted. Its own take about four. */
const LEAST_SAVING = 8;
/** An id with more parts than this gets only the globs of its folders. */
const MOST_PARTS = 5;

export interface Shortening {
  /** Every case that the baseline may be used with. */
  cases: ReadonlyMap<string, CaseFacts>;
  /** The mistakes behind the run's failures. Asked only of a run of every case. */
  findCauses(): string[];
}

interface Candidate {
  id: string;
  /** Its cases that fail under all of the run's regimes. */
  failing: string[];
  except: string[];
}

/**
 * Says the same of `run` in fewer lines, given entries that are up to date with it. Cases that have no reason of their
 * own go into groups, but only into those whose every case was in the run.
 */
export function shorten(
  run: Results,
  entries: readonly BaselineEntry[],
  { cases, findCauses }: Shortening,
): BaselineEntry[] {
  const { regimes = [], results } = run;
  const level = results[0]?.level;
  const byCase = groupBy(results, ({ id }) => id);
  const reached = new Set([...byCase.keys(), ...(run.leftOut ?? []).map(({ id }) => id)]);
  const isOfRun = (entry: BaselineEntry): boolean => entry.level === level && String(entry.regimes) === String(regimes);
  const measure = (id: string, ids: Iterable<string>): Candidate => {
    const covers = coverage({ id, level }, factsIn(run));
    const members = [...ids].flatMap((member) => {
      const own = byCase.get(member) ?? [];
      return own.some(covers) ? [{ member, own }] : [];
    });
    const where = (test: (member: (typeof members)[number]) => boolean): string[] =>
      members.filter(test).map(({ member }) => member);
    return {
      id,
      failing: where(({ own }) => own.every((result) => covers(result) && isUnexpected(result))),
      except: where(({ own }) => own.some(isDoingWell)).sort(),
    };
  };

  const isWhole = [...cases.keys()].every((id) => reached.has(id));
  const candidates = [...groupsOf(cases)]
    .filter(([, ids]) => ids.length >= LEAST_SAVING && ids.every((id) => reached.has(id)))
    .map(([id, ids]) => measure(id, ids));
  const causes = isWhole && !level ? findCauses() : [];
  const diagnosed = causes.length > 0 ? measure(`causes:${causes.join("+")}`, reached) : undefined;

  const singles = entries.filter((entry) => !groupOf(entry));
  const groups: BaselineEntry[] = [];
  let causesReason: string | undefined;
  for (const group of entries.filter(groupOf)) {
    const isCauses = groupOf(group)?.kind === "causes";
    const present = isWhole && isOfRun(group) ? measure(group.id, reached) : undefined;
    const isOutdone = isCauses && present && diagnosed && worthOf(diagnosed) > worthOf(present);
    if (!present || (worthOf(present) > 0 && !isOutdone)) groups.push(group);
    else if (isOutdone) causesReason = group.reason;
    else singles.push(...present.failing.map((id) => ({ id, level, regimes, reason: group.reason })));
  }
  const hasCauses = groups.some((group) => groupOf(group)?.kind === "causes" && isOfRun(group));

  const coverings = groups.map((group) => coverage(group, factsIn(run)));
  const explained = new Set(singles.filter((entry) => entry.reason && entry.level === level).map(({ id }) => id));
  const loose = new Set(
    results
      .filter(
        (result) => isUnexpected(result) && !explained.has(result.id) && !coverings.some((covers) => covers(result)),
      )
      .map(({ id }) => id),
  );
  const take = ({ id, failing, except }: Candidate, reason?: string): void => {
    groups.push({ id, ...(except.length > 0 && { except }), ...(level && { level }), regimes, reason });
    for (const member of failing) loose.delete(member);
  };
  const savingOf = ({ failing, except }: Candidate): number =>
    failing.filter((id) => loose.has(id)).length - except.length;
  // Causes come first even where a glob would save more, since they also say why.
  if (diagnosed && !hasCauses && (causesReason || savingOf(diagnosed) >= LEAST_SAVING)) take(diagnosed, causesReason);
  for (let best; (best = mostSaving(candidates, savingOf));) take(best);
  // A group that went may have left cases that no other takes.
  return updateBaseline(run, [...groups, ...stillNeeded(singles, groups, run)], (id) => cases.has(id));
}

function worthOf({ failing, except }: Candidate): number {
  return failing.length - except.length;
}

function mostSaving(
  candidates: readonly Candidate[],
  savingOf: (candidate: Candidate) => number,
): Candidate | undefined {
  // A group with many exceptions is hard to read, whatever it saves.
  return candidates
    .map((candidate) => ({ candidate, saving: savingOf(candidate) }))
    .filter(({ candidate, saving }) => saving >= Math.max(LEAST_SAVING, 2 * candidate.except.length))
    .sort((a, b) => b.saving - a.saving || compareText(a.candidate.id, b.candidate.id))[0]?.candidate;
}

/** Leaves out the cases that have no reason, and that groups speak for under all of their regimes. */
function stillNeeded(
  singles: readonly BaselineEntry[],
  groups: readonly BaselineEntry[],
  run: Results,
): BaselineEntry[] {
  const coverings = groups.map((group) => coverage(group, factsIn(run)));
  const covered = run.results.filter((result) => coverings.some((covers) => covers(result)));
  const keys = new Set(covered.map(({ id, level, regime }) => JSON.stringify([id, level, regime])));
  return singles.filter(
    ({ id, level, regimes, reason }) =>
      reason || !regimes?.every((regime) => keys.has(JSON.stringify([id, level, regime]))),
  );
}

/** Every rule, tag and glob that takes in some case, with the cases that it takes in. */
function groupsOf(cases: Shortening["cases"]): Map<string, string[]> {
  const pairs = [...cases].flatMap(([id, { rules, tags }]) =>
    [
      ...rules.map((rule) => `rule:${rule}`),
      ...tags.map((tag) => `tag:${tag}`),
      ...globsOf(id).map((glob) => `glob:${glob}`),
    ].map((group) => ({ group, id })),
  );
  return new Map(
    [...groupBy(pairs, ({ group }) => group)].map(([group, members]) => [group, members.map(({ id }) => id)]),
  );
}

/** The globs of its folders, and those that leave some of its inner parts open. */
function globsOf(id: string): string[] {
  const [first = "", ...parts] = id.split("/");
  const folders = parts.map((_, count) => [first, ...parts.slice(0, count), "**"].join("/"));
  const open = parts.reduce(
    (starts, part) => starts.flatMap((start) => [`${start}/${part}`, `${start}/*`]),
    parts.length < MOST_PARTS ? [first] : [],
  );
  return [...folders, ...open.filter((glob) => /\*\/[^*]/.test(glob))];
}
