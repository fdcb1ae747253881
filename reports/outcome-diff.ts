import { diffArrays } from "diff";
import type { Relaxation } from "../harness/protocol/engine.js";
import { differences } from "../harness/suite/judge.js";
import type { Outcome, OutcomeError, OutcomeWarning } from "../oracle/outcome.js";
import { clip, count, visible } from "./text.js";

export interface DiffLine {
  /** `note` is the report's own remark, and belongs to neither outcome. */
  side: "both" | "expected" | "actual" | "note";
  /** Printable, and one line. */
  text: string;
}

const CONTEXT_LINES = 3;
const CHANGED_LINES = 20;
const LINE_LENGTH = 200;
// Past this many edits a diff takes long and tells little, so the outputs are shown one after the other.
const MAX_EDITS = 200;

/** Expected against actual: output, then warnings, then the error. It stays short however much was printed. */
export function diffOutcomes(expected: Outcome, actual: Outcome, relaxed: readonly Relaxation[]): DiffLine[] {
  // The judge says what differs, so that a part which was relaxed or left open is never marked as the fault.
  const parts = differences(expected, actual, relaxed);
  const outputCompared = parts.includes("stdout") || expected.stdout === actual.stdout;
  const warnings = relaxed.includes("warnings") ? [] : warningLines(expected);
  return [
    ...(outputCompared ? diffOutput(expected.stdout, actual.stdout) : [note("output is not compared")]),
    ...diffLines(warnings, parts.includes("warnings") ? warningLines(actual) : warnings),
    ...diffErrors(
      expected.error,
      actual.error,
      parts.some((part) => part.startsWith("error")),
    ),
  ];
}

/** One outcome in the words of a diff. */
export function outcomeLines(outcome: Outcome): DiffLine[] {
  const output = outputLines(outcome.stdout).map(showOutputLine);
  const error = outcome.error ? [errorLine(outcome.error)] : [];
  const lines = [...abridge("both", output), ...abridge("both", [...warningLines(outcome), ...error])];
  return lines.length > 0 ? lines : [note("no output, no error")];
}

const MARKS: Record<DiffLine["side"], string> = { both: " ", expected: "-", actual: "+", note: "#" };

export function markedLine({ side, text }: DiffLine): string {
  return `${MARKS[side]} ${text}`;
}

function note(text: string): DiffLine {
  return { side: "note", text };
}

function outputLines(stdout: string): string[] {
  return stdout === "" ? [] : stdout.split(/(?<=\n)/);
}

function showOutputLine(line: string): string {
  const text = clip(line.replace(/\n$/, ""), LINE_LENGTH).replace(/[ \t]+$/, (blank) =>
    blank.replaceAll(" ", "␠").replaceAll("\t", "\\t"),
  );
  return line.endsWith("\n") ? text : `${text} (no newline)`;
}

function diffOutput(expected: string, actual: string): DiffLine[] {
  const lines = diffLines(outputLines(expected), outputLines(actual), showOutputLine);
  if (expected === actual) return lines;
  if (expected === "") return [{ side: "expected", text: "(no output)" }, ...lines];
  if (actual === "") return [...lines, { side: "actual", text: "(no output)" }];
  return [...lines, ...clippedDifference(expected, actual)];
}

/** Where the first difference lies beyond the part of a long line that is shown, its surroundings. */
function clippedDifference(expected: string, actual: string): DiffLine[] {
  let offset = 0;
  while (expected[offset] === actual[offset]) offset++;
  const column = offset - (expected.slice(0, offset).lastIndexOf("\n") + 1);
  if (column < LINE_LENGTH - 1) return [];
  const around = (text: string): string => visible(`…${text.slice(offset - 30, offset + 30).split("\n")[0]}`);
  return [
    note(`around column ${column + 1}:`),
    { side: "expected", text: around(expected) },
    { side: "actual", text: around(actual) },
  ];
}

function diffLines(expected: string[], actual: string[], show = (line: string) => line): DiffLine[] {
  let shared = 0;
  while (shared < expected.length && expected[shared] === actual[shared]) shared++;
  const [removed, added] = [expected.slice(shared), actual.slice(shared)];
  const changes = diffArrays(removed, added, { maxEditLength: MAX_EDITS }) ?? [
    { value: removed, removed: true, added: false },
    { value: added, removed: false, added: true },
  ];
  const lines = [{ value: expected.slice(0, shared), removed: false, added: false }, ...changes].flatMap((change) =>
    abridge(change.removed ? "expected" : change.added ? "actual" : "both", change.value, show, CONTEXT_LINES),
  );
  return lines.length > 4 * CHANGED_LINES ? [...lines.slice(0, 3 * CHANGED_LINES), note("more differences")] : lines;
}

function abridge(
  side: DiffLine["side"],
  texts: string[],
  show = (line: string) => line,
  context = CHANGED_LINES,
): DiffLine[] {
  const line = (text: string): DiffLine => ({ side, text: visible(show(text)) });
  const [head, tail] = side === "both" ? [context, context] : [CHANGED_LINES, 0];
  const omitted = texts.length - head - tail;
  if (omitted < 2) return texts.map(line);
  const gap = note(count(omitted, "more line"));
  return [...texts.slice(0, head).map(line), gap, ...texts.slice(head + omitted).map(line)];
}

function label(parts: (string | undefined)[]): string {
  return clip(parts.filter((part) => part !== undefined).join(" "), LINE_LENGTH).replaceAll("\n", "\\n");
}

function warningLines({ warnings }: { warnings: OutcomeWarning[] }): string[] {
  return [...new Set(warnings.map(({ kind, name }) => label(["warning:", kind, name])))].sort();
}

function errorLine({ kind, reason, name, scope }: OutcomeError): string {
  return label(["error:", kind, reason, name, scope && `(${scope})`]);
}

function diffErrors(expected: OutcomeError | null, actual: OutcomeError | null, differ: boolean): DiffLine[] {
  const line = (side: DiffLine["side"], error: OutcomeError | null): DiffLine => ({
    side,
    text: error ? visible(errorLine(error)) : "(no error)",
  });
  if (!differ) return expected ? [line("both", expected)] : [];
  const message = actual?.message ? [note(visible(label(["the engine says:", actual.message])))] : [];
  return [line("expected", expected), line("actual", actual), ...message];
}
