import { UNKNOWN_ERROR } from "../protocol/faults.js";
import { isParserGap, PARSER_GAP } from "./judge.js";
import { gapOf, SCAFFOLDING_PROBES } from "./probes/table.js";
import { usageOf } from "./probes/usage.js";
import type { CaseResult, Results } from "./results.js";

type Run = Pick<Results, "engines" | "cases" | "results" | "gaps">;

/** Fewer answers than this show no pattern. */
const FEWEST_SIGNS = 5;

/**
 * For results that were made without probes: marks as blocked the failures that the answers themselves trace to a gap.
 * It never touches a pass, and changes nothing about which results fail the run.
 */
export function inferBlocked<Saved extends Run>(run: Saved): Saved {
  const gaps = new Map<CaseResult, string[]>();
  for (const { name, probed } of run.engines) {
    const answered = run.results.filter(
      ({ engine, verdict, level }) => engine === name && level !== "bindings" && ["pass", "fail"].includes(verdict),
    );
    const unparsed = answered.filter((it) => isPlainFailure(it) && isParserGap(it.expected, it.actual!));
    for (const result of unparsed) gaps.set(result, [PARSER_GAP]);
    const parsed = answered.filter((result) => !gaps.has(result));
    if (!probed) for (const [result, ids] of scaffoldingGaps(parsed, run.cases)) gaps.set(result, ids);
  }
  if (gaps.size === 0) return run;
  const results = run.results.map((result): CaseResult => {
    const blockedBy = gaps.get(result);
    return blockedBy ? { ...result, verdict: "unsupported", blockedBy } : result;
  });
  const inferred = run.engines.flatMap(({ name }) =>
    SCAFFOLDING_PROBES.filter(({ id }) =>
      [...gaps].some(([{ engine }, ids]) => engine === name && ids.includes(id)),
    ).map((probe) =>
      gapOf(name, probe, { status: "unsupported", reason: "not run: the answers to the cases suggest it" }),
    ),
  );
  return { ...run, results, gaps: [...(run.gaps ?? []), ...inferred] };
}

function isPlainFailure({ verdict, actual, knownBug }: CaseResult): boolean {
  return verdict === "fail" && actual !== undefined && !knownBug;
}

/** Where half of the cases that use a piece of scaffolding get foreign answers, those answers are put down to it. */
function scaffoldingGaps(answered: readonly CaseResult[], cases: Run["cases"]): Map<CaseResult, string[]> {
  const gaps = new Map<CaseResult, string[]>();
  const foreign = new Set(answered.filter((result) => isPlainFailure(result) && isForeign(result)));
  if (foreign.size < FEWEST_SIGNS) return gaps;
  const usages = answered
    .filter(({ id }) => Object.hasOwn(cases, id))
    .map((result) => ({ result, usage: usageOf(cases[result.id]!.source, result.expected.stdout) }));
  for (const { id, isNeededBy } of SCAFFOLDING_PROBES) {
    const users = usages.filter(({ usage }) => isNeededBy(usage)).map(({ result }) => result);
    const signs = users.filter((result) => foreign.has(result));
    if (signs.length < Math.max(FEWEST_SIGNS, users.length / 2)) continue;
    for (const result of signs) gaps.set(result, [...(gaps.get(result) ?? []), id]);
  }
  return gaps;
}

/** A mistake of scope gives other values or a known error. It does not give an unknown error, or words of its own. */
function isForeign({ expected, actual }: CaseResult): boolean {
  if (actual?.error?.kind === UNKNOWN_ERROR) return true;
  const words = actual?.stdout.match(/[A-Za-z]{3,}/g) ?? [];
  return words.some((word) => !expected.stdout.includes(word) && !["true", "false", "nothing"].includes(word));
}
