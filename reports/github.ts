import { isUnexpected, type Results } from "../harness/suite/results.js";
import { plainExplanation, reasonOf } from "./failure.js";
import { findings, placeOf } from "./findings.js";
import { notices } from "./notices.js";
import type { RenderOptions } from "./options.js";
import { orderOfWorkLines } from "./order-of-work.js";
import { describeTally, engineTallies } from "./tally.js";
import { mostTelling } from "./telling.js";
import { number, oneLine, withoutLogCommands } from "./text.js";

// GitHub shows ten errors for a step. Four are kept for the lists that follow the failures.
const FAILURES_SHOWN = 6;
const LISTED = 30;

type Level = "error" | "warning" | "notice";

/** GitHub Actions workflow commands, to be written to standard output. */
export function renderGithub(run: Results, options: RenderOptions): string {
  const failures = findings(run, "failure");
  const shown = new Set(options.verbose ? failures : mostTelling(run, failures, FAILURES_SHOWN));
  const rest = failures.filter((failure) => !shown.has(failure));
  const surprises = findings(run, "surprise-pass").map((found) => `${found.result.id} (${placeOf(run, found)})`);
  const unsupported = (["unsupported", "blocked", "unread"] as const)
    .flatMap((standing) => findings(run, standing))
    .filter(({ result }) => isUnexpected(result))
    .map(({ result }) => `${result.id}: ${reasonOf(result)}`);
  const totals = engineTallies(run).map(({ title, tally }) => `${title}: ${describeTally(tally)}`);
  return [
    listed("warning", "Order of work", orderOfWorkLines(run, options)),
    ...[...shown].map((failure) => {
      const title = `${failure.result.verdict}: ${failure.result.id} (${placeOf(run, failure)})`;
      return annotation("error", title, plainExplanation(failure, options));
    }),
    listed(
      "error",
      `${number(rest.length)} more failing`,
      rest.map(({ result }) => result.id),
    ),
    listed("error", "Unsupported", unsupported),
    listed("error", "Surprise passes: remove them from the baseline", surprises),
    listed("error", "Stale baseline entries: no such case", run.staleBaselineEntries),
    listed(run.partial ? "warning" : "notice", "About this run", notices(run)),
    listed("notice", "Julia scope conformance", totals.length > 0 ? totals : ["No results."]),
  ].join("");
}

function listed(level: Level, title: string, items: readonly string[]): string {
  const more = items.length > LISTED ? [`and ${number(items.length - LISTED)} more`] : [];
  return items.length === 0
    ? ""
    : annotation(level, title, [...items.slice(0, LISTED).map(oneLine), ...more].join("\n"));
}

function annotation(level: Level, title: string, message: string): string {
  const property = withoutLogCommands(oneLine(title)).replace(/[%:,]/g, encodeURIComponent);
  return `::${level} title=${property}::${withoutLogCommands(message).replace(/[%\n]/g, encodeURIComponent)}\n`;
}
