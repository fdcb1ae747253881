import type { Relaxation } from "../harness/protocol/engine.js";
import type { EngineRun, Results } from "../harness/suite/results.js";
import { count } from "./text.js";

const RELAXATIONS: Record<Relaxation, string> = {
  warnings: "warnings",
  "output-before-error": "output before an error",
  "syntax-reasons": "reasons of syntax errors",
  "error-names": "names in errors",
  "error-kinds": "kinds of errors",
};

type RunHeader = Pick<Results, "partial" | "shard" | "engines" | "leftOut">;

/** What a reader must know before trusting the scores. Every format states these. */
export function notices(run: RunHeader): string[] {
  const leftOut = new Set(run.leftOut?.map(({ id }) => id)).size;
  const orBindings = run.engines.some(({ level }) => level === "bindings") ? ", or no bindings to compare" : "";
  return [
    ...(run.partial ? ["Partial run: it was interrupted or lacks a shard, so some cases have no result."] : []),
    ...(run.shard ? [`Shard ${run.shard.index} of ${run.shard.count}: the scores cover this shard alone.`] : []),
    ...(leftOut > 0 ? [`Left out where the regime has no answer${orBindings}: ${count(leftOut, "case")}.`] : []),
    ...run.engines.flatMap(engineNotices),
  ];
}

function engineNotices({ name, level, relaxed, lacks }: EngineRun): string[] {
  const unchecked = relaxed.map((relaxation) => RELAXATIONS[relaxation] ?? relaxation).join(", ");
  return [
    ...(level === "bindings"
      ? [`Bindings level for ${name}: what names refer to is compared, and nothing is run.`]
      : []),
    ...(relaxed.length > 0 ? [`Relaxed checks for ${name}, not compared: ${unchecked}.`] : []),
    ...(lacks.length > 0 ? [`Features that ${name} lacks: ${lacks.join(", ")}.`] : []),
  ];
}
