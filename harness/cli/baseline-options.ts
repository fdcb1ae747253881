import { existsSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { count, oneLine } from "../../reports/text.js";
import { diagnose } from "../diagnose/index.js";
import { refuseToReadOutput } from "../input/outputs.js";
import { requireWritable, whileLocked } from "../input/write.js";
import { baselineKey, type BaselineEntry } from "../suite/baseline/entry.js";
import { readBaseline, writeBaseline } from "../suite/baseline/file.js";
import { applyBaseline, baselineMarker } from "../suite/baseline/index.js";
import { factsOfCases, includesNone, type CaseFacts } from "../suite/baseline/members.js";
import { shorten } from "../suite/baseline/shorten.js";
import { updateBaseline } from "../suite/baseline/update.js";
import type { Case } from "../suite/case.js";
import { loadCases } from "../suite/load.js";
import type { CaseResult, Results } from "../suite/results.js";
import { UserError } from "../user-error.js";
import { note } from "./output.js";

export interface BaselineFlags {
  baseline?: string;
  updateBaseline?: boolean;
  cases?: string[];
}

export interface Baseline {
  mark(result: CaseResult): CaseResult;
  /** Updates the file if that was asked for, and returns the run as the baseline then sees it. */
  settle(run: Results): Results;
}

type Cases = ReadonlyMap<string, CaseFacts>;

export function openBaseline(flags: BaselineFlags, loaded: readonly Case[]): Baseline {
  const { baseline: path } = flags;
  const entries = loadEntries(flags);
  // A run on other cases does not make the suite's own entries stale.
  const cases = factsOfCases(path !== undefined && flags.cases ? [...loadCases(), ...loaded] : loaded);
  const apply = (run: Results, current: BaselineEntry[]): Results =>
    applyBaseline(
      run,
      current,
      (id) => cases.has(id),
      (group) => includesNone(group, cases),
    );
  return {
    mark: baselineMarker(entries, (id) => cases.get(id)),
    settle(run) {
      if (path === undefined || !flags.updateBaseline) return apply(run, entries);
      if (!run.partial) return apply(run, rewrite(path, run, cases));
      note(`The run was interrupted, so ${path} was left as it was.`);
      return apply(run, entries);
    },
  };
}

function loadEntries({ baseline, updateBaseline }: BaselineFlags): BaselineEntry[] {
  if (updateBaseline && (baseline === undefined || baseline === "-")) {
    throw new UserError("--update-baseline needs --baseline FILE, the file to write.");
  }
  if (baseline === undefined) return [];
  refuseToReadOutput(baseline);
  if (updateBaseline) requireWritable(baseline);
  if (baseline === "-" || existsSync(baseline)) return readBaseline(baseline);
  if (!updateBaseline) throw new UserError(`There is no baseline at ${baseline}. Add --update-baseline to make it.`);
  return [];
}

/** The work is done outside of the lock, and done again if another shard has written the file meanwhile. */
function rewrite(path: string, run: Results, cases: Cases): BaselineEntry[] {
  const read = (): BaselineEntry[] => (existsSync(path) ? readBaseline(path) : []);
  const findCauses = (): string[] => diagnose(run).map(({ misinterpreter }) => misinterpreter);
  for (;;) {
    const before = read();
    const current = before.filter((entry) => !includesNone(entry, cases));
    const after = shorten(
      run,
      updateBaseline(run, current, (id) => cases.has(id)),
      { cases, findCauses },
    );
    const isWritten = whileLocked(path, () => {
      if (!isDeepStrictEqual(read(), before)) return false;
      if (!existsSync(path) || !saysTheSame(before, after)) writeBaseline(path, after);
      return true;
    });
    if (!isWritten) continue;
    noteChanges(path, before, after);
    return after;
  }
}

/** A file that need not change keeps its comments and its order. */
function saysTheSame(before: BaselineEntry[], after: BaselineEntry[]): boolean {
  const said = (entries: BaselineEntry[]): Set<string> =>
    new Set(
      entries.map(({ id, except, level, regimes, reason }) =>
        JSON.stringify([id, except?.toSorted(), level, regimes, reason]),
      ),
    );
  return isDeepStrictEqual(said(before), said(after));
}

function noteChanges(path: string, before: BaselineEntry[], after: BaselineEntry[]): void {
  const onlyIn = (these: BaselineEntry[], those: BaselineEntry[]): BaselineEntry[] => {
    const keys = new Set(those.map(baselineKey));
    return these.filter((entry) => !keys.has(baselineKey(entry)));
  };
  const [added, removed] = [onlyIn(after, before), onlyIn(before, after)];
  note(`${path} has ${count(after.length, "entry", "entries")}: ${added.length} added, ${removed.length} removed.`);
  for (const { id, reason } of removed) if (reason) note(oneLine(`  removed ${id}: ${reason}`));
}
