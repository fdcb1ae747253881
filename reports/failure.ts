import type { CaseResult, EngineRun } from "../harness/suite/results.js";
import { diffBindings } from "./bindings-diff.js";
import type { Finding } from "./findings.js";
import { ruleWithTitle } from "./lookup.js";
import type { RenderOptions } from "./options.js";
import { diffOutcomes, markedLine, outcomeLines, type DiffLine } from "./outcome-diff.js";
import { rerunCommand } from "./rerun.js";
import { clip, count, oneLine, sourceLines, visible } from "./text.js";

const SOURCE_LINES = 200;
const DETAIL_LENGTH = 2000;

/** What every format says of a failure. Each string is printable and one line. */
export interface Explanation {
  about: string;
  source: string[];
  diff: DiffLine[];
  detail: string[];
  rules: string[];
  rerun: string;
}

export function explain({ result, summary, engine }: Finding, options: RenderOptions): Explanation {
  const source = sourceLines(summary.source);
  const detail = [whyUnjudged(result), result.detail].filter(Boolean).join("\n");
  const omitted = source.length > SOURCE_LINES ? [`# ${count(source.length - SOURCE_LINES, "more line")}`] : [];
  return {
    about: oneLine(summary.about.trim().replace(/\s*\n\s*/g, " ")),
    source: [...source.slice(0, SOURCE_LINES).map((line) => visible(clip(line, DETAIL_LENGTH))), ...omitted],
    diff: diffOf(result, engine),
    detail: detail ? sourceLines(clip(detail, DETAIL_LENGTH)).map(visible) : [],
    rules: summary.rules.map((rule) => oneLine(ruleWithTitle(rule, options))),
    rerun: rerunCommand(result, engine, options.shell),
  };
}

/** An engine that gave no outcome has its verdict in the place of one. */
export function diffOf(result: CaseResult, engine: EngineRun): DiffLine[] {
  if (result.level === "bindings") return diffOfBindings(result);
  if (result.actual) return diffOutcomes(result.expected, result.actual, engine.relaxed);
  const expected = outcomeLines(result.expected);
  if (result.verdict === "pass" || result.verdict === "fail") return expected;
  return [
    ...expected.map(({ side, text }): DiffLine => ({ side: side === "both" ? "expected" : side, text })),
    { side: "actual", text: `(${result.blockedBy ? "blocked" : result.verdict})` },
  ];
}

function diffOfBindings({ verdict, mismatches }: CaseResult): DiffLine[] {
  if (mismatches) return diffBindings(mismatches);
  if (verdict === "pass") return [{ side: "note", text: "every name that is compared resolves as expected" }];
  return [
    { side: "expected", text: "(the program's bindings)" },
    { side: "actual", text: `(${verdict})` },
  ];
}

/** The explanation as plain lines, for formats that carry a block of text. */
export function plainExplanation(finding: Finding, options: RenderOptions): string {
  const { about, source, diff, detail, rules, rerun } = explain(finding, options);
  return [
    about,
    ...source.map((line) => `| ${line}`),
    "Expected (-) against actual (+):",
    ...diff.map(markedLine),
    ...detail.map((line) => `Detail: ${line}`),
    ...rules.map((rule) => `Rule: ${rule}`),
    `Rerun: ${rerun}`,
  ].join("\n");
}

/** What keeps a result from saying anything of scope, if a gap or the engine's wording does. */
export function whyUnjudged({ blockedBy, unread }: CaseResult): string | undefined {
  if (blockedBy) return `blocked by ${blockedBy.join(", ")}`;
  return unread && `the engine's error was not read${unread.pattern ? `; add ${unread.pattern}` : ""}`;
}

/** Why a result is not a plain pass, in one printable line. */
export function reasonOf(result: CaseResult): string {
  const { verdict, detail, knownBug, baseline } = result;
  const reason = knownBug
    ? [knownBug.about, knownBug.link].filter(Boolean).join(" ")
    : (baseline?.reason ?? whyUnjudged(result) ?? detail);
  return oneLine(clip(reason?.trim() || (baseline ? "no reason given" : verdict), 300));
}
