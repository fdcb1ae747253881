import type { Evaluation } from "../oracle/index.js";
import type { Departure } from "../harness/oracle-thread/compare.js";
import { outcomeLines, type DiffLine } from "./outcome-diff.js";
import { describeRegimes } from "./regime-names.js";
import { clip, oneLine } from "./text.js";

const LONGEST_REASON = 1500;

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
  if (warnings.length === 0) return { word: "Works", gravity: "works" };
  const deprecated = warnings.some(({ kind }) => kind.startsWith("deprecated"));
  return { word: deprecated ? "Works, deprecated" : "Works, warns", gravity: "warns" };
}

/** What a group has in common, which the scope of an error is not part of. */
export function sharedLines(evaluation: Evaluation): DiffLine[] {
  if (evaluation.status !== "finished")
    return [{ side: "note", text: oneLine(clip(evaluation.reason, LONGEST_REASON)) }];
  const { stdout, error, warnings } = evaluation.outcome;
  return outcomeLines({ stdout, warnings, error: error && { ...error, scope: undefined } });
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
