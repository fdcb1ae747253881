import { COLLECTION_STYLE, dump, visit } from "js-yaml";
import { findRegime } from "../../../oracle/regimes/index.js";
import type { Level } from "../../protocol/bindings.js";
import { groupBy } from "../../collections.js";
import { errorAt, partOf, refuseNewerVersion, type Document } from "../../input/document.js";
import { describeUnknownRegime } from "../../input/regime-name.js";
import { validator } from "../../input/schema.js";
import { writeText } from "../../input/write.js";
import { readYaml } from "../../input/yaml.js";
import { byId, byRegime } from "../order.js";
import { isUnexpected, type CaseResult, type Results } from "../results.js";

export const BASELINE_VERSION = 1;

/** A case that is known not to pass: see spec/schemas/baseline.schema.json. */
export interface BaselineEntry {
  id: string;
  /** Left out for `outcome`. An entry says nothing about the other level. */
  level?: Level;
  /** Where it does not pass. Without this, everywhere. */
  regimes?: string[];
  reason?: string;
}

/** Whether an id names a case, selected or not. */
export type CaseExists = (id: string) => boolean;

const validate = validator<{ failures: (string | BaselineEntry)[] | null }>("baseline.schema.json");

export function readBaseline(path: string): BaselineEntry[] {
  const seen = new Map<string, { entry: BaselineEntry; document: Document }[]>();
  return readYaml(path).flatMap((whole) => {
    refuseNewerVersion(whole, BASELINE_VERSION, "baseline");
    return (validate(whole).failures ?? []).map((written, index) => {
      const document = partOf(whole, ["failures", index], written);
      const entry = checkEntry(document, typeof written === "string" ? { id: written } : written);
      const earlier = seen.get(entry.id) ?? [];
      const twin = earlier.find((other) => overlap(other.entry, entry));
      if (twin) throw errorAt(document, [], `"${entry.id}" is already listed at ${twin.document.place()}.`);
      seen.set(entry.id, [...earlier, { entry, document }]);
      return entry;
    });
  });
}

function checkEntry(document: Document, { id, level, regimes, reason }: BaselineEntry): BaselineEntry {
  const canonical = (name: string): string => {
    const regime = findRegime(name);
    if (!regime) throw errorAt(document, ["regimes"], describeUnknownRegime(name));
    return regime.name;
  };
  return { id, ...(level === "bindings" && { level }), regimes: regimes?.map(canonical), reason: reason || undefined };
}

function overlap(a: BaselineEntry, b: BaselineEntry): boolean {
  return a.level === b.level && (!a.regimes || a.regimes.some((regime) => covers(b, regime)));
}

function covers({ regimes }: BaselineEntry, regime: string): boolean {
  return !regimes || regimes.includes(regime);
}

const HEADER = `# Cases that are known not to pass. They still run, and one that passes is reported.
# Give each a reason: \`jlscope run --update-baseline\` keeps reasons, but not comments.
`;

export function writeBaseline(path: string, entries: readonly BaselineEntry[]): void {
  const failures = entries.map(({ id, level, regimes, reason = "" }) => ({ id, level, regimes, reason }));
  const text = dump(
    { version: BASELINE_VERSION, failures },
    {
      lineWidth: -1,
      noRefs: true,
      skipInvalid: true,
      quoteStyle: "double",
      transform: (documents) =>
        visit(documents, (node, { depth }) => {
          if (node.kind === "sequence" && depth > 1) node.style = COLLECTION_STYLE.FLOW;
        }),
    },
  );
  writeText(path, HEADER + text);
}

type Subject = Pick<BaselineEntry, "id" | "level">;

export function baselineKey({ id, level = "outcome" }: Subject): string {
  return `${level} ${id}`;
}

/** Makes a function that marks a result as the baseline sees it. */
export function baselineMarker(entries: readonly BaselineEntry[]): (result: CaseResult) => CaseResult {
  const listed = groupBy(entries, baselineKey);
  return (result) => {
    const entry = listed.get(baselineKey(result))?.find((each) => covers(each, result.regime));
    if (!entry) return result;
    const status = result.verdict === "pass" ? "surprise-pass" : "known-failure";
    return { ...result, baseline: { status, reason: entry.reason } };
  };
}

export function applyBaseline(run: Results, entries: readonly BaselineEntry[], exists: CaseExists): Results {
  const stale = new Set(entries.map(({ id }) => id).filter((id) => !exists(id)));
  return { ...run, results: run.results.map(baselineMarker(entries)), staleBaselineEntries: [...stale].sort() };
}

/**
 * The baseline under which `run`, judged without one, is as expected. Reasons stay, and so does whatever the run did
 * not reach: other cases, and the other regimes and level of the same case.
 */
export function updateBaseline(run: Results, entries: readonly BaselineEntry[], exists: CaseExists): BaselineEntry[] {
  const current = entries.filter(({ id }) => exists(id));
  const listed: Map<string, BaselineEntry[]> = groupBy(current, baselineKey);
  for (const [key, results] of groupBy(run.results, baselineKey)) {
    listed.set(key, updateCase(results[0], listed.get(key) ?? [], results));
  }
  return [...listed.values()].flat().sort(byId);
}

function updateCase({ id, level }: Subject, entries: BaselineEntry[], results: CaseResult[]): BaselineEntry[] {
  const regimesWhere = (test: (result: CaseResult) => boolean): string[] =>
    results.filter(test).map(({ regime }) => regime);
  const passing = regimesWhere(({ verdict }) => verdict === "pass");
  const kept = entries.flatMap((entry) => {
    if (!passing.some((regime) => covers(entry, regime))) return [entry];
    const regimes = (entry.regimes ?? regimesWhere(() => true)).filter((regime) => !passing.includes(regime));
    return regimes.length > 0 ? [{ ...entry, regimes }] : [];
  });
  const added = regimesWhere((result) => isUnexpected(result) && !kept.some((entry) => covers(entry, result.regime)));
  if (added.length === 0) return kept;
  const [first = { id, ...(level && { level }), regimes: [], reason: entries[0]?.reason }, ...others] = kept;
  return [{ ...first, regimes: [...(first.regimes ?? []), ...added].sort(byRegime) }, ...others];
}
