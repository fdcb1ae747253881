import type { Results } from "../../harness/suite/results.js";
import { reasonOf } from "../failure.js";
import { failuresByRule, findings, placeOf, type Finding } from "../findings.js";
import { ruleWithTitle } from "../lookup.js";
import { notices } from "../notices.js";
import type { RenderOptions } from "../options.js";
import { scoreTable } from "../score-table.js";
import type { Standing } from "../standing.js";
import { describeTally, engineTallies } from "../tally.js";
import { mostTelling } from "../telling.js";
import { count, number, oneLine } from "../text.js";
import { failureBlock } from "./failure.js";
import { coloursFor, joinBlocks, list, table } from "./layout.js";
import { orderOfWorkBlocks } from "./order-of-work.js";

const FAILURES_SHOWN = 10;
const SHORT_REASON = 40;

export function renderTerminal(run: Results, options: RenderOptions): string {
  const colours = coloursFor(options);
  const failures = findings(run, "failure");
  const shown = options.verbose ? failures : mostTelling(run, failures, FAILURES_SHOWN);
  // The command line has already said on this terminal which cases it left out.
  const runNotices = notices({ ...run, leftOut: [] });
  return joinBlocks([
    ...orderOfWorkBlocks(run, options),
    failures.length > 3 ? ruleCounts(failures, options) : [],
    ...shown.map((failure) => failureBlock(run, failure, options)),
    failures.length > shown.length ? howToSeeTheRest(shown.length, failures.length) : [],
    ...otherFindings(run, options),
    run.results.length > 0 ? table(scoreTable(run), colours) : [],
    [...runNotices.map((notice) => colours.yellow(oneLine(notice))), ...totals(run, options)],
  ]);
}

function ruleCounts(failures: Finding[], options: RenderOptions): string[] {
  const rules = failuresByRule(failures);
  const width = number(rules[0]?.cases ?? 0).length;
  return list(
    coloursFor(options).bold("Failing cases by rule"),
    rules,
    ({ rule, cases }) => `${number(cases).padStart(width)}  ${oneLine(ruleWithTitle(rule, options))}`,
    options,
  );
}

function howToSeeTheRest(shown: number, total: number): string[] {
  return [
    `Showing ${shown} of ${number(total)} different failures: a plain one of each cause and kind.`,
    "For the rest, add --verbose, run one folder or case, or browse them with --format html --out report.html.",
  ];
}

function otherFindings(run: Results, options: RenderOptions): string[][] {
  const { bold, dim, red } = coloursFor(options);
  const line = (finding: Finding): string => {
    const reason = reasonOf(finding.result);
    const gap = reason.length > SHORT_REASON ? "\n    " : "  ";
    return `${oneLine(finding.result.id)}  ${dim(oneLine(placeOf(run, finding)))}${gap}${reason}`;
  };
  const section = (heading: string, standing: Standing): string[] =>
    list(heading, findings(run, standing), line, options);
  const update = "(--update-baseline removes them)";
  return [
    section(bold("Not run, for a feature that the engine lacks"), "lacking"),
    section(bold("Known bugs of this Julia release"), "known-bug"),
    section(bold("Failures that the host Julia shares"), "host-bug"),
    section(bold("Known failures in the baseline"), "known-failure"),
    options.verbose ? section(bold("Unread errors"), "unread") : [],
    options.verbose ? section(bold(red("Blocked")), "blocked") : [],
    section(`${bold(red("Unsupported"))}: these fail the run until a --baseline lists them`, "unsupported"),
    section(`${bold(red("Surprise passes"))}: listed in the baseline, but passing ${update}`, "surprise-pass"),
    list(`${bold(red("Stale baseline entries"))}: no such case ${update}`, run.staleBaselineEntries, oneLine, options),
  ];
}

function totals(run: Results, options: RenderOptions): string[] {
  const { bold, green, red, yellow } = coloursFor(options);
  const lines = engineTallies(run).map(({ title, regimes, tally }) => {
    const paint = tally.unexpected > 0 ? red : run.partial ? yellow : green;
    const extent = `${count(tally.total, "result")}${regimes > 1 ? ` in ${regimes} regimes` : ""}`;
    return `${bold(oneLine(title))}: ${paint(describeTally(tally))} (${extent}${run.partial ? ", partial" : ""})`;
  });
  return lines.length > 0 ? lines : ["No results."];
}
