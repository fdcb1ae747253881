import { compareText, groupBy } from "../../harness/collections.js";
import type { Level } from "../../harness/protocol/bindings.js";
import type { EngineInfo } from "../../harness/protocol/engine.js";
import type { CaseResult, Results } from "../../harness/suite/results.js";
import { loadSpec } from "../../harness/suite/spec.js";
import { caseOf, engineOf } from "../../reports/lookup.js";

export interface Cause {
  about: string;
  cases: number;
  /** The id of the smallest. */
  example: string;
}

/** One tool under one regime, at one level. */
export interface Row {
  tool: string;
  version: string;
  regime: string;
  level: Level;
  passed: number;
  total: number;
  /** Parts of an outcome that were not compared. */
  relaxed: string[];
  /** The largest. */
  causes: Cause[];
}

/** The title of the confirmed bug of `tool` that a case shows, if any. */
export type BugFinder = (tool: string, id: string) => string | undefined;

type Run = Pick<Results, "cases" | "results" | "diagnoses">;

const KEPT_CAUSES = 6;

export function rowsOf(run: Results, findBug: BugFinder): Row[] {
  const groups = groupBy(run.results, ({ engine, regime, level }) => JSON.stringify([engine, regime, level]));
  return [...groups.values()].map((results) => rowOf(engineOf(run, results[0].engine), { ...run, results }, findBug));
}

/** The results are those of one engine, regime and level, and there is at least one. */
export function rowOf({ name, version = "", relaxed }: EngineInfo, run: Run, findBug: BugFinder): Row {
  const { regime, level = "outcome" } = run.results[0]!;
  const size = ({ id }: CaseResult): number => caseOf(run, id).source.length;
  const others = run.results.filter(({ verdict }) => verdict !== "pass").sort((a, b) => size(a) - size(b));
  const causes = [...groupBy(others, (result) => findBug(name, result.id) ?? causeOf(result, run))]
    .map(([about, results]) => ({ about, cases: results.length, example: results[0].id }))
    .sort((a, b) => b.cases - a.cases || compareText(a.about, b.about))
    .slice(0, KEPT_CAUSES);
  const total = run.results.length;
  return { tool: name, version, regime, level, passed: total - others.length, total, relaxed, causes };
}

function causeOf(result: CaseResult, run: Run): string {
  const { id, engine, knownBug, verdict, mismatches } = result;
  if (knownBug) return knownBug.host ? `Shared with Julia ${knownBug.host}` : knownBug.about;
  if (verdict !== "fail")
    return { unsupported: "Unsupported", crash: "Crashes", timeout: "Times out", pass: "" }[verdict];
  const diagnosis = run.diagnoses.find((each) => each.engine === engine && each.cases?.includes(id));
  if (diagnosis) return diagnosis.summary;
  const rule = mismatches?.find((each) => each.rule)?.rule ?? caseOf(run, id).rules[0];
  const title = rule && loadSpec().rules.get(rule)?.title;
  return title ? `Breaks ${rule}: ${title}` : "Other wrong answers";
}

/** A newer row takes the place of that of the same tool, regime and level. Julia comes first, newest release first. */
export function withRows(rows: readonly Row[], newer: readonly Row[]): Row[] {
  const byKey = new Map([...rows, ...newer].map((row) => [`${row.tool} ${row.regime} ${row.level}`, row]));
  const release = ({ regime }: Row): string => regime.split("-")[1] ?? "";
  return [...byKey.values()].sort(
    (a, b) =>
      Number(b.tool === "julia") - Number(a.tool === "julia") ||
      compareText(b.level, a.level) ||
      compareText(a.tool, b.tool) ||
      release(b).localeCompare(release(a), "en", { numeric: true }) ||
      compareText(a.regime, b.regime),
  );
}
