import { existsSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { count, oneLine } from "../../reports/text.js";
import { refuseToReadOutput } from "../input/outputs.js";
import { requireWritable, whileLocked } from "../input/write.js";
import { applyBaseline, baselineKey, readBaseline, updateBaseline, writeBaseline } from "../suite/baseline/index.js";
import type { BaselineEntry, CaseExists } from "../suite/baseline/index.js";
import type { Case } from "../suite/case.js";
import { loadCases } from "../suite/load.js";
import type { Results } from "../suite/results.js";
import { UserError } from "../user-error.js";
import { note } from "./output.js";

export interface BaselineFlags {
  baseline?: string;
  updateBaseline?: boolean;
}

export function loadBaseline({ baseline, updateBaseline }: BaselineFlags): BaselineEntry[] {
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

/** A run on other cases, or on a part of the suite, does not make the suite's own entries stale. */
export function caseExists(loaded: readonly Case[], isWholeSuite: boolean): CaseExists {
  const idsOf = (cases: readonly Case[]): Set<string> => new Set(cases.map(({ id }) => id));
  const ids = idsOf(loaded);
  let suite = isWholeSuite ? ids : undefined;
  return (id) => ids.has(id) || (suite ??= idsOf(loadCases())).has(id);
}

/** Updates the baseline if that was asked for, and returns the run as the baseline then sees it. */
export function settleBaseline(
  run: Results,
  entries: BaselineEntry[],
  flags: BaselineFlags,
  exists: CaseExists,
): Results {
  const path = flags.baseline;
  if (path === undefined || !flags.updateBaseline) return applyBaseline(run, entries, exists);
  if (run.partial) {
    note(`The run was interrupted, so ${path} was left as it was.`);
    return applyBaseline(run, entries, exists);
  }
  const { before, after } = whileLocked(path, () => {
    // Read afresh: another shard may have written it since this run began.
    const before = loadBaseline(flags);
    const after = updateBaseline(run, before, exists);
    if (!existsSync(path) || !isDeepStrictEqual(new Set(before), new Set(after))) writeBaseline(path, after);
    return { before, after };
  });
  noteChanges(path, before, after);
  return applyBaseline(run, after, exists);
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
