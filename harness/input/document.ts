import { UserError } from "../user-error.js";

/** Keys and indices from a document's root. */
export type Path = readonly (string | number)[];

/** Data that knows where each of its parts was written. */
export interface Document {
  readonly value: unknown;
  /** `file:line` of the part at `path`, or of the nearest part around it. */
  place(path?: Path): string;
  /** The text of the scalar at `path`, where the value may not show it: YAML reads `1.10` as the number 1.1. */
  written?(path: Path): string | undefined;
}

/** A message may quote the file, whose words have no bound. Its two ends say what is wrong and what to do. */
const KEPT_AT_EACH_END = 500;

export function errorAt(document: Document, path: Path, message: string): UserError {
  const whole = `${document.place(path)}: ${message}`;
  if (whole.length <= 3 * KEPT_AT_EACH_END) return new UserError(whole);
  return new UserError(`${whole.slice(0, KEPT_AT_EACH_END)}...${whole.slice(-KEPT_AT_EACH_END)}`);
}

export function partOf(document: Document, path: Path, value: unknown): Document {
  return {
    value,
    place: (rest = []) => document.place([...path, ...rest]),
    written: (rest) => document.written?.([...path, ...rest]),
  };
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Comes before validation, since a newer format may have keys that this one lacks. */
export function refuseNewerVersion(document: Document, newest: number, what: string): void {
  const version = isMapping(document.value) ? document.value.version : undefined;
  if (typeof version !== "number" || version <= newest) return;
  const message = `this ${what} has format version ${version}, and this jlscope reads up to ${newest}. Upgrade jlscope.`;
  throw errorAt(document, ["version"], message);
}
