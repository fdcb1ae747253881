import stripAnsi from "strip-ansi";
import type { OutcomeWarning } from "../../../oracle/outcome.js";
import type { EngineError } from "../engine.js";
import { excerpt, UNKNOWN_ERROR } from "../faults.js";
import { readReason, WARNING_PATTERNS } from "./julia-messages.js";

/** Patterns are tried on at most this much of a line, so that a flood cannot make them slow. */
const MAX_LINE_LENGTH = 2000;

/** The name as the program wrote it: without a module path, or the marks of renaming (`#34#s`, `x@1`) and closures (`#f#1`). */
export function plainName(name: string): string {
  const unquoted = /var"(.*)"$/.exec(name)?.[1] ?? name;
  return unquoted
    .replace(/^(?:[^.\s]+\.)+(?=.)/, "")
    .replace(/(?<=.)@\d+$/, "")
    .replace(/^(?:#\d+#)+(?=.)/, "")
    .replace(/^#*([^#\d][^#]*)(?:#+\d+)+$/, "$1");
}

function linesOf(stderr: string): string[] {
  return stripAnsi(stderr)
    .split(/\r?\n/)
    .map((line) => line.slice(0, MAX_LINE_LENGTH));
}

export interface WarningPattern {
  kind: string;
  pattern: RegExp;
}

const JULIA_WARNINGS: WarningPattern[] = WARNING_PATTERNS.map(([kind, pattern]) => ({ kind, pattern }));

/** The warnings in `stderr`, in order. An engine's `own` patterns are tried before Julia's. Other text is ignored. */
export function readWarnings(stderr: string, own: readonly WarningPattern[] = []): OutcomeWarning[] {
  if (stderr === "") return [];
  const patterns = [...own, ...JULIA_WARNINGS];
  return linesOf(stderr).flatMap((line) => {
    for (const { kind, pattern } of patterns) {
      const match = pattern.exec(line);
      if (match) return [match.groups?.name === undefined ? { kind } : { kind, name: plainName(match.groups.name) }];
    }
    return [];
  });
}

const JULIA_ERROR = /(?:^ERROR: |ERROR: (?=LoadError: ))(?:LoadError: )*(?<report>[^]*)/m;
/** Another engine's line that borrows Julia's names, such as "Runtime error: UndefVarError: x not defined". */
const BORROWED_ERROR = /^(?:[\w ]{1,40}: )*?(?<report>(?:syntax: |(?!LoadError)[A-Z]\w*(?:Error|Exception)[:(])[^]*)/m;
const AFTER_MESSAGE = /\n(?:Stacktrace:|in expression starting at|while loading)/;
const THROWN_BY_ERROR = /^Stacktrace:\n\s*\[1\] error\(/m;
const UNDEFINED_NAME =
  /^Undef(?:Var|Keyword)Error: (?:keyword argument )?`?(?<name>[^\s`]+)`? not (?:defined|assigned)/;

/** A message starts with its exception's type, or is the thrown value as `show` prints it. */
const TYPE_IN_MESSAGE = [
  /^(?:\w+\.)*(?<kind>[A-Z]\w*(?:Error|Exception|Mismatch))(?:[:({]| with |$)/,
  /^(?:\w+\.)*(?<kind>[A-Z]\w*)(?:\{.*\})?\(.*\)$/,
];
const THROWN_LITERALS: readonly [kind: string, RegExp][] = [
  ["Int64", /^-?\d+$/],
  ["Float64", /^-?\d+\.\d+$/],
  ["String", /^".*"$/],
  ["Symbol", /^:\w+$/],
];

/** The uncaught error that `stderr` describes in Julia's words. */
export function readError(stderr: string): EngineError {
  const text = linesOf(stderr).join("\n");
  const report = (JULIA_ERROR.exec(text) ?? BORROWED_ERROR.exec(text))?.groups?.report;
  if (report === undefined) return { kind: UNKNOWN_ERROR, message: excerpt(text.trim(), MAX_LINE_LENGTH) };
  const message = excerpt(report.split(AFTER_MESSAGE, 1)[0]!.trim(), MAX_LINE_LENGTH);
  if (message.startsWith("syntax: ")) return { kind: "syntax", ...readReason(message.slice(8)), message };
  const kind = THROWN_BY_ERROR.test(report.split("\ncaused by", 1)[0]!) ? "ErrorException" : kindOf(message);
  if (kind === "ParseError") return { kind: "syntax", ...readReason(message, "parse"), message };
  const name = kind === "ErrorException" ? undefined : UNDEFINED_NAME.exec(message)?.groups?.name;
  return name === undefined ? { kind, message } : { kind, name: plainName(name), message };
}

function kindOf(message: string): string {
  const line = message.split("\n", 1)[0]!;
  const named = TYPE_IN_MESSAGE.map((pattern) => pattern.exec(line)?.groups?.kind).find(Boolean);
  return named ?? THROWN_LITERALS.find(([, pattern]) => pattern.test(line))?.[0] ?? "ErrorException";
}
