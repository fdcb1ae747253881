import { isDeepStrictEqual } from "node:util";
import { groupBy } from "../collections.js";
import { diagnose } from "../diagnose/index.js";
import { errorAt, isMapping, refuseNewerVersion } from "../input/document.js";
import { readJson } from "../input/json.js";
import { validator } from "../input/schema.js";
import { UserError } from "../user-error.js";
import { byId, byRegime, byRegimeAndId } from "../suite/order.js";
import {
  RESULTS_VERSION,
  upgradeResults,
  type CaseResult,
  type CaseSummary,
  type Diagnosis,
  type EngineRun,
  type Results,
} from "../suite/results.js";

const MAX_RESULTS_BYTES = 400_000_000;

const validate = validator<Results>("results.schema.json");

export function readResults(path: string): Results {
  const document = readJson(path, MAX_RESULTS_BYTES);
  if (!isMapping(document.value) || document.value.format !== "jlscope-results") {
    throw errorAt(document, [], "these are not saved results. `jlscope run --format json --out FILE` saves them.");
  }
  refuseNewerVersion(document, RESULTS_VERSION, "results file");
  return upgradeResults(validate(document));
}

export interface SavedRun {
  /** For messages. */
  file: string;
  run: Results;
}

export interface Merged {
  run: Results;
  /** A sentence for each set of shards that is incomplete. */
  missingShards: string[];
}

/** Joins shards, regimes and engines into one run. All the shards of a run give that run. */
export function mergeResults(saved: readonly SavedRun[]): Merged {
  const engines = new Map<string, EngineRun>();
  const parts = saved.map(({ file, run }) => ({ file, run: withDistinctEngineNames(run, engines) }));
  const runs = parts.map(({ run }) => run);
  const missingShards = describeMissingShards(parts);
  const gaps = groupBy(
    runs.flatMap(({ gaps = [] }) => gaps),
    ({ engine, id }) => JSON.stringify([engine, id]),
  );
  const lone = runs.length === 1 && missingShards.length > 0 ? runs[0] : undefined;
  const order = [...engines.values()].map(({ name }) => name);
  const byEngine = (a: CaseResult, b: CaseResult): number => order.indexOf(a.engine) - order.indexOf(b.engine);
  const run: Results = {
    format: "jlscope-results",
    version: RESULTS_VERSION,
    partial: missingShards.length > 0 || runs.some(({ partial }) => partial),
    shard: lone?.shard,
    selection: lone?.selection,
    regimes: distinct(runs.flatMap(regimesOf)).sort(byRegime),
    engines: [...engines.values()],
    cases: mergeCases(parts),
    results: mergeCaseResults(parts).sort((a, b) => byEngine(a, b) || byRegimeAndId(a, b)),
    leftOut: distinct(runs.flatMap(({ leftOut = [] }) => leftOut)).sort(byRegimeAndId),
    staleBaselineEntries: distinct(runs.flatMap((each) => each.staleBaselineEntries)).sort(),
    diagnoses: [],
    ...(gaps.size > 0 && { gaps: [...gaps.values()].map(([first]) => first) }),
  };
  return { run: { ...run, diagnoses: mergeDiagnoses(run, runs) }, missingShards };
}

/** An engine is diagnosed afresh if its results came in parts, or from version 1, whose diagnoses list no cases. */
function mergeDiagnoses(merged: Results, runs: readonly Results[]): Diagnosis[] {
  return merged.engines.flatMap((engine) => {
    const [first, second] = runs.filter(({ engines }) => engines.some(({ name }) => name === engine.name));
    const saved = first?.diagnoses.filter((diagnosis) => diagnosis.engine === engine.name) ?? [];
    const isCurrent = !second && saved.length > 0 && saved.every(({ cases }) => cases);
    return isCurrent ? saved : diagnose({ ...merged, engines: [engine] });
  });
}

function distinct<Item>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

function regimesOf(run: Results): string[] {
  return run.regimes ?? [...new Set(run.results.map(({ regime }) => regime))];
}

/** Two engines may share a name, as two releases of Julia do. `known` gathers them by what sets them apart. */
function withDistinctEngineNames(run: Results, known: Map<string, EngineRun>): Results {
  const names = new Map<string, string>();
  for (const engine of run.engines) {
    const { name, version, level, relaxed, lacks, rerunArguments } = engine;
    const identity = JSON.stringify([name, version, level, relaxed, lacks, rerunArguments]);
    const merged = known.get(identity) ?? { ...engine, name: freeName(engine, [...known.values()]) };
    known.set(identity, merged);
    names.set(name, merged.name);
  }
  const rename = <Item extends { engine: string }>(item: Item): Item => ({
    ...item,
    engine: names.get(item.engine) ?? item.engine,
  });
  return {
    ...run,
    engines: run.engines.map((engine) => ({ ...engine, name: names.get(engine.name) ?? engine.name })),
    results: run.results.map(rename),
    diagnoses: run.diagnoses.map(rename),
    gaps: run.gaps?.map(rename),
  };
}

function freeName({ name, version, level }: EngineRun, others: EngineRun[]): string {
  const namesake = others.find((other) => other.name === name);
  const versioned = namesake && version && namesake.version !== version ? `${name} ${version}` : name;
  const base = namesake && namesake.level !== level ? `${versioned} (${level ?? "outcome"})` : versioned;
  let free = base;
  for (let number = 2; others.some((other) => other.name === free); number++) free = `${base} (${number})`;
  return free;
}

function mergeCases(parts: readonly SavedRun[]): Record<string, CaseSummary> {
  const merged = new Map<string, { id: string; file: string; summary: CaseSummary }>();
  for (const { file, run } of parts) {
    for (const [id, summary] of Object.entries(run.cases)) {
      const earlier = merged.get(id);
      if (!earlier) merged.set(id, { id, file, summary });
      else if (earlier.summary.source !== summary.source) {
        throw new UserError(`${earlier.file} and ${file} ran different versions of case ${id}, so they cannot merge.`);
      }
    }
  }
  return Object.fromEntries([...merged.values()].sort(byId).map(({ id, summary }) => [id, summary]));
}

function mergeCaseResults(parts: readonly SavedRun[]): CaseResult[] {
  const merged = new Map<string, { file: string; result: CaseResult }>();
  for (const { file, run } of parts) {
    for (const result of run.results) {
      const key = JSON.stringify([result.engine, result.regime, result.id]);
      const earlier = merged.get(key);
      if (!earlier) merged.set(key, { file, result });
      else if (!isDeepStrictEqual(standing(earlier.result), standing(result))) {
        throw new UserError(
          `${earlier.file} and ${file} disagree on ${result.id} under ${result.regime} for ${result.engine}. ` +
            "To see what changed between two runs, use --compare-with.",
        );
      }
    }
  }
  return [...merged.values()].map(({ result }) => result);
}

function standing({ verdict, baseline }: CaseResult): unknown {
  return [verdict, baseline?.status];
}

/** Shards add up only if one selection was cut into as many parts, for the same engines and regimes. */
function describeMissingShards(parts: readonly SavedRun[]): string[] {
  const shards = parts.flatMap(({ file, run }) => {
    const regimes = regimesOf(run);
    const of = `${run.engines.map(({ name }) => name).join(", ")} under ${regimes.length > 3 ? `${regimes.length} regimes` : regimes.join(", ")}`;
    return run.shard ? [{ file, ...run.shard, selection: run.selection, regimes, of }] : [];
  });
  return [...groupBy(shards, ({ count, of, regimes }) => JSON.stringify([count, of, regimes])).values()].flatMap(
    (alike) => {
      const [gappy, other] = [...groupBy(alike, ({ selection }) => selection?.digest).values()].flatMap((set) => {
        const all = Array.from({ length: set[0].count }, (_, index) => index + 1);
        const missing = all.filter((wanted) => !set.some(({ index }) => index === wanted));
        return missing.length > 0 ? [{ ...set[0], missing }] : [];
      });
      if (!gappy) return [];
      if (other) {
        const [one, two] = [gappy, other].map(({ file, index, count, selection }) => {
          const whole = selection ? `a selection of ${selection.cases}` : "an older jlscope's run";
          return `${file} is shard ${index}/${count} of ${whole}`;
        });
        throw new UserError(
          `These shards come from different selections of cases: ${one}, and ${two}. Give every shard the same filters.`,
        );
      }
      const names = gappy.missing.map((index) => `${index}/${gappy.count}`);
      return [`Missing shard${names.length > 1 ? "s" : ""} ${names.join(", ")} of ${gappy.of}.`];
    },
  );
}
