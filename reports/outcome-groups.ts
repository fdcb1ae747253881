import type { Evaluation } from "../oracle/index.js";
import type { Departure } from "../harness/oracle-thread/compare.js";
import type { Outcome } from "../oracle/outcome.js";
import { outcomeLines, type DiffLine } from "./outcome-diff.js";
import { describeRegimes } from "./regime-names.js";
import { clip, count, oneLine } from "./text.js";

const LONGEST_REASON = 1500;
const MOST_ENTRIES = 20;

/** The heading of a group of regimes with equal outcomes. */
export interface GroupVerdict {
  word: string;
  gravity: "works" | "warns" | "fails" | "unknown";
}

export function verdictOf(evaluation: Evaluation): GroupVerdict {
  if (evaluation.status !== "finished") {
    return { word: evaluation.status === "limit" ? "Past a limit" : "Unsupported", gravity: "unknown" };
  }
  const { error, warnings } = evaluation.outcome;
  if (error) return { word: warnings.length > 0 ? "Warns and fails" : "Fails", gravity: "fails" };
  if (wentOn(evaluation)) return { word: "Fails, and goes on", gravity: "fails" };
  if (warnings.length === 0) return { word: "Works", gravity: "works" };
  const deprecated = warnings.some(({ kind }) => kind.startsWith("deprecated"));
  return { word: deprecated ? "Works, deprecated" : "Works, warns", gravity: "warns" };
}

/** What a group has in common, which the scope of an error is not part of. */
export function sharedLines(evaluation: Evaluation): DiffLine[] {
  if (evaluation.status !== "finished")
    return [{ side: "note", text: oneLine(clip(evaluation.reason, LONGEST_REASON)) }];
  const entries = wentOn(evaluation)?.filter(
    ({ outcome }) => outcome.stdout || outcome.error || outcome.warnings.length,
  );
  if (!entries) return linesOf(evaluation.outcome);
  const lines = entries
    .slice(0, MOST_ENTRIES)
    .flatMap(({ line, outcome }): DiffLine[] => [{ side: "note", text: `line ${line}:` }, ...linesOf(outcome)]);
  const left = entries.length - MOST_ENTRIES;
  return left > 0 ? [...lines, { side: "note", text: `and ${count(left, "more entry", "more entries")}` }] : lines;
}

function linesOf({ stdout, error, warnings }: Outcome): DiffLine[] {
  return outcomeLines({ stdout, warnings, error: error && { ...error, scope: undefined } });
}

/** Each entry's outcome, if a session went on after an error. The outcome of the whole does not show that error. */
export function wentOn(evaluation: Evaluation): { line: number; outcome: Outcome }[] | undefined {
  const entries = (evaluation.status === "finished" && evaluation.entries) || [];
  const failedEarlier = entries.slice(0, -1).some(({ outcome }) => outcome.error);
  return failedEarlier ? entries.map(({ line, outcome }) => ({ line, outcome })) : undefined;
}

/** A note on what some releases really do, for text and for a page. */
export interface DepartureNote {
  heading: string;
  bugs: Departure["bugs"];
  lines: DiffLine[];
}

export function departureNote({ regimes, bugs, evaluation }: Departure): DepartureNote {
  const cause = bugs.length > 1 ? "known bugs change" : "a known bug changes";
  return {
    heading: `As released, ${cause} this under ${describeRegimes(regimes)}:`,
    bugs,
    lines: sharedLines(evaluation),
  };
}

export function departureText(departure: Departure): string[] {
  const { heading, bugs, lines } = departureNote(departure);
  return [
    heading,
    ...lines.map(({ text }) => `  | ${text}`),
    ...bugs.flatMap(({ about, link }) => [`  ${about}.`, ...(link ? [`  ${link}`] : [])]),
  ];
}
