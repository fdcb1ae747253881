import { diffArrays } from "diff";
import type { Outcome, OutcomeError } from "../../../oracle/outcome.js";
import type { Relaxation } from "../../protocol/engine.js";

/** A text without what changes from one program to the next: paths, quotations, numbers and generated names. */
export function shapeOf(text: string): string {
  const [firstLine = ""] = text.slice(0, 500).split("\n");
  return firstLine.replace(/\S*[/\\]\S*|`[^`]*`|"[^"]*"|'[^']*'|\w*\d+|\b[a-z]\b/g, "_");
}

const ERROR = "\0error";

function errorLine({ kind, reason, name }: OutcomeError, relaxed: readonly Relaxation[]): string {
  if (relaxed.includes("error-kinds")) return ERROR;
  const details = [relaxed.includes("syntax-reasons") ? "" : reason, relaxed.includes("error-names") ? "" : name];
  return [ERROR, kind, ...details].filter(Boolean).join(" ");
}

/** An outcome as the lines that can be compared: its output, then its error, then its warnings. */
export function linesOf({ stdout, error, warnings }: Outcome, relaxed: readonly Relaxation[] = []): string[] {
  const output = error && relaxed.includes("output-before-error") ? [] : stdout.split("\n");
  if (output.at(-1) === "") output.pop();
  const warned = relaxed.includes("warnings") ? [] : warnings.map(({ kind, name }) => `\0${kind} ${name ?? ""}`);
  return [...output, ...(error ? [errorLine(error, relaxed)] : []), ...new Set(warned.sort())];
}

function linesInCommon(first: readonly string[], second: readonly string[]): number {
  let count = 0;
  while (count < first.length && first[count] === second[count]) count++;
  return count;
}

/** Where an answer first goes wrong. What follows may be only an effect of that. */
export interface Difference {
  /** The line that should have come, if any. Every assignment has its own number, so this points at one read. */
  line: string | undefined;
  /** Is the same for most programs with one cause. */
  symptom: string;
}

export function firstDifference(wanted: Outcome, actual: Outcome, relaxed?: readonly Relaxation[]): Difference {
  const [ours, theirs] = [linesOf(wanted, relaxed), linesOf(actual, relaxed)];
  const at = linesInCommon(ours, theirs);
  const [line, given] = [ours[at], theirs[at] ?? ""];
  if (given.startsWith(ERROR)) return { line, symptom: `${shapeOf(given)}: ${shapeOf(actual.error?.message ?? "")}` };
  return { line, symptom: line?.startsWith("\0") ? shapeOf(line) : `${shapeOf(line ?? "")} as ${shapeOf(given)}` };
}

/** Bounds the time of a diff, as an engine may print without end. */
const MOST_EDITS = 200;

/** How near a prediction comes: by the lines until it first goes wrong, and then by how few differ in all. */
export function closeness(predicted: Outcome, actual: Outcome, relaxed?: readonly Relaxation[]): number {
  const [ours, theirs] = [linesOf(predicted, relaxed), linesOf(actual, relaxed)];
  const changes = diffArrays(ours, theirs, { maxEditLength: MOST_EDITS });
  const edits = changes?.reduce((sum, { added, removed, count }) => sum + (added || removed ? count : 0), 0);
  return linesInCommon(ours, theirs) - (edits ?? MOST_EDITS) / (MOST_EDITS + 1);
}
