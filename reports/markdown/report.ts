import type { Results } from "../../harness/suite/results.js";
import { reasonOf } from "../failure.js";
import { failuresByRule, findings, placeOf, type Finding } from "../findings.js";
import { notices } from "../notices.js";
import type { RenderOptions } from "../options.js";
import { scoreTable } from "../score-table.js";
import type { Standing } from "../standing.js";
import { describeTally, engineTallies } from "../tally.js";
import { mostTelling } from "../telling.js";
import { number } from "../text.js";
import { failureBlock, ruleText } from "./failure.js";
import { orderOfWorkBlocks } from "./order-of-work.js";
import { code, joinWithinLimit, section, table, text } from "./syntax.js";

const FAILURES_SHOWN = 20;

export function renderMarkdown(run: Results, options: RenderOptions): string {
  const scores = scoreTable(run);
  const totals = engineTallies(run).map(({ title, tally }) => `- **${text(title)}**: ${describeTally(tally)}`);
  const failures = findings(run, "failure");
  return joinWithinLimit([
    `## Julia scope conformance${run.partial ? " (partial run)" : ""}`,
    totals.join("\n") || "No results.",
    ...notices(run).map((notice) => `> ${text(notice)}`),
    ...orderOfWorkBlocks(run, options),
    ...(scores.rows.length > 0 ? [table({ ...scores, rows: scores.rows.map((row) => row.map(text)) })] : []),
    ...ruleCounts(failures, options),
    ...otherFindings(run, options),
    ...failureBlocks(run, failures, options),
  ]);
}

function ruleCounts(failures: Finding[], options: RenderOptions): string[] {
  const rows = failuresByRule(failures).map(({ rule, plainestCase, cases }) => [
    ruleText(rule, options),
    code(plainestCase),
    number(cases),
  ]);
  return section("Failing cases by rule", { header: ["Rule", "Plainest", "Cases"], rows, textColumns: 2 }, options);
}

function otherFindings(run: Results, options: RenderOptions): string[] {
  const listed = (heading: string, standing: Standing): string[] => {
    const rows = findings(run, standing).map((finding) => [
      code(finding.result.id),
      text(placeOf(run, finding)),
      text(reasonOf(finding.result)),
    ]);
    return section(heading, { header: ["Case", "Under", "Reason"], rows, textColumns: 3 }, options);
  };
  const stale = run.staleBaselineEntries.map((entry) => [code(entry)]);
  return [
    ...listed("Surprise passes", "surprise-pass"),
    ...section("Stale baseline entries", { header: ["No such case"], rows: stale, textColumns: 1 }, options),
    ...listed("Unsupported", "unsupported"),
    ...(options.verbose ? [...listed("Blocked", "blocked"), ...listed("Unread errors", "unread")] : []),
    ...listed("Known bugs of this Julia release", "known-bug"),
    ...listed("Failures that the host Julia shares", "host-bug"),
    ...listed("Known failures in the baseline", "known-failure"),
    ...listed("Not run, for a feature that the engine lacks", "lacking"),
  ];
}

function failureBlocks(run: Results, failures: Finding[], options: RenderOptions): string[] {
  if (failures.length === 0) return [];
  const shown = options.verbose ? failures : mostTelling(run, failures, FAILURES_SHOWN);
  const rest = `Showing ${shown.length} of ${number(failures.length)}: a plain one of each cause and kind. Add \`--verbose\` for the rest.`;
  return [
    "### Failures",
    ...(shown.length < failures.length ? [rest] : []),
    ...shown.map((failure) => failureBlock(run, failure, options)),
  ];
}
