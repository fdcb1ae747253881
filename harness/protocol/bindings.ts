import type { Position } from "../../oracle/syntax/ast.js";

/** What an engine is judged on: what programs do, or what their names refer to. */
export const LEVELS = ["outcome", "bindings"] as const;

export type Level = (typeof LEVELS)[number];

/** One place where a name is written. */
export interface BoundOccurrence extends Position {
  name: string;
  binding: "global" | "local";
  /** For a local: any label that the occurrences of one variable share, and others of that name do not. */
  variable?: string | number | null;
}

/** The globals that one top-level statement reads and writes, in its functions too. */
export interface StatementGlobals {
  line: number;
  reads: string[];
  writes: string[];
}

/** An analyser's answer. It gives either form, or both. */
export interface Bindings {
  occurrences?: BoundOccurrence[];
  statements?: StatementGlobals[];
}

export interface ExpectedOccurrence extends BoundOccurrence {
  rule: string;
}

/** The names that a statement is judged on, each in one list: a global that it writes is not among its reads. */
export interface ExpectedStatement extends StatementGlobals {
  /** An answer's entry is taken for this statement if its line is from `firstLine` up to the next statement's. */
  firstLine: number;
  /** Names that are only ever locals in it. */
  locals: string[];
}

/** The part of a program's resolution that is compared. docs/analysers.md says what is left out, and why. */
export interface ExpectedBindings {
  occurrences: ExpectedOccurrence[];
  statements: ExpectedStatement[];
}

/** Of an occurrence: its binding, or how it stands to `other`. Of a name in a statement: what is done to that global. */
export type Meaning = "global" | "local" | "same-variable" | "other-variable" | "written" | "read" | "untouched";

/** One name on which an answer is wrong. Without a column, it is about the statement on that line. */
export interface Mismatch {
  name: string;
  line: number;
  column?: number;
  expected: Meaning;
  actual: Meaning | "missing";
  other?: Position;
  /** The rule that decided the expected answer. */
  rule?: string;
}
