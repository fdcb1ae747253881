import type { Answer, EngineError } from "../engine.js";
import { excerpt } from "../faults.js";
import { readReason } from "./julia-messages.js";
import { plainName, readError, readWarnings, type WarningPattern } from "./stderr.js";

/** How an engine's words differ from Julia's. */
export interface Dialect {
  /** Removed from stdout. */
  strip: RegExp[];
  unsupported: RegExp[];
  errors: { pattern: RegExp; kind: string; reasons: string[] }[];
  warnings: WarningPattern[];
}

export const JULIA_DIALECT: Dialect = { strip: [], unsupported: [], errors: [], warnings: [] };

export function stripOutput(stdout: string, dialect: Dialect): string {
  return dialect.strip.reduce((text, pattern) => text.replace(pattern, ""), stdout);
}

/** What a command that ended by itself has said. Only the exit status decides whether the program failed. */
export function readCommandOutput(stdout: string, stderr: string, status: number, dialect: Dialect): Answer {
  const unsupported = status === 0 ? undefined : findUnsupported(stderr, dialect);
  if (unsupported !== undefined) return { status: "unsupported", reason: unsupported };
  const error = status === 0 ? null : (findError(stderr, dialect) ?? readError(stderr));
  if (error?.message === "") error.message = `exit status ${status}, with nothing on stderr`;
  const warnings = readWarnings(stderr, dialect.warnings);
  return { status: "finished", outcome: { stdout: stripOutput(stdout, dialect), error, warnings } };
}

export function findUnsupported(text: string, dialect: Dialect): string | undefined {
  const match = dialect.unsupported.map((pattern) => pattern.exec(text)).find((found) => found !== null);
  return match && lineOf(match);
}

export function findError(text: string, dialect: Dialect): EngineError | undefined {
  for (const { pattern, kind, reasons } of dialect.errors) {
    const match = pattern.exec(text);
    if (!match) continue;
    const { name, message } = match.groups ?? {};
    const error: EngineError = { kind, message: message ?? lineOf(match) };
    if (name !== undefined) error.name = plainName(name);
    if (kind !== "syntax") return error;
    if (reasons.length > 0) return { ...error, ...anyOf(reasons) };
    return { ...error, ...(message === undefined ? { unread: true } : readReason(message)) };
  }
  return undefined;
}

/** `reasons` is not empty. */
export function anyOf(reasons: string[]): Pick<EngineError, "reason" | "reasons"> {
  return reasons.length === 1 ? { reason: reasons[0] } : { reason: reasons[0], reasons };
}

function lineOf({ input, index }: RegExpExecArray): string {
  return excerpt(
    input
      .slice(input.lastIndexOf("\n", index) + 1)
      .split("\n", 1)[0]!
      .trim(),
    500,
  );
}
