import type { SyntaxReason, WarningKind } from "../outcome.js";
import type { Form } from "../resolve/core.js";
import type { RuleId } from "../rules.js";
import type { Position } from "../syntax/ast.js";

/** What every name in a program refers to. It is plain data, and each list is in the order of the source. */
export interface Explanation {
  regime: string;
  occurrences: Occurrence[];
  findings: Finding[];
  notes: Note[];
  errors: ExplainError[];
  /** What the regime's Julia says as it resolves the names. */
  warnings: ResolutionWarning[];
  statements: StatementSummary[];
  /** The files that `include` was followed into, in the order of reading. */
  included: IncludedFile[];
}

/** Its positions are those of that file. */
export interface IncludedFile extends Pick<Explanation, "findings" | "errors"> {
  path: string;
}

export interface Span extends Position {
  /** In code points, like the column. */
  length: number;
}

/** One place where a variable's name is written. */
export interface Occurrence extends Span {
  name: string;
  binding: "global" | "local";
  rule: RuleId;
  /** `update` both reads and writes, as `+=` does. Arguments and method definitions write. */
  use: "read" | "write" | "update" | "declare";
  scope: Owner;
  /** For a local, the occurrence that makes it. With the name, this tells one variable from another. */
  madeAt?: Position;
  /** For a global that is another module's: that module, or all that clash. */
  from?: string[];
  /** Where a variable is made: the module whose global of the same name it hides. */
  hides?: string;
  /** Whether an inner function shares the variable. */
  captured: boolean;
  /** If so, only running the program can settle this occurrence. The other fields give the likelier answer. */
  uncertain: boolean;
  /** Why it is uncertain. */
  doubt?: string;
}

/** The scope that a variable belongs to. A module's name is its path, such as `Main.Shapes`. */
export type Owner =
  { kind: "module"; name: string } | { kind: Form | "file"; name?: string; line: number; column: number };

export type FindingKind =
  | "ambiguous-assignment"
  | "read-before-assignment"
  | "previous-pass"
  | "lost-assignment"
  | "unassigned-global"
  | "hidden-function"
  | "missing-import"
  | "methods-in-branches"
  | "let-missing-comma"
  | "early-signature"
  | "eval-of-local"
  | "eval-redefined"
  | "too-new"
  | "import-clash"
  | "type-redefined";

/** Code that is unlikely to mean what its author thinks. */
export interface Finding extends Advice {
  kind: FindingKind;
}

/** Code that may well be right, with a consequence that its text does not show. */
export interface Note extends Advice {
  kind: "boxed-capture";
}

/** What is wrong with a name at one place, and how to mend it. */
export interface Advice extends Span {
  name: string;
  message: string;
  /** A few words to put under the name. */
  label: string;
  related: (Span & { label: string })[];
  fix: string;
}

export interface ExplainError extends Position {
  /** `syntax` is an error in the program. The others are places that could not be explained. */
  kind: "syntax" | "unsupported" | "limit";
  reason?: SyntaxReason;
  message: string;
  /** Its cause, where the message leaves that out. */
  hint?: Advice;
}

export interface ResolutionWarning extends Position {
  kind: WarningKind;
  name: string;
}

/** The globals that one top-level statement mentions, in its functions too. A module's statements stand for it. */
export interface StatementSummary {
  line: number;
  /** The line on which the outermost statement around it starts: a module, or the statement itself. */
  outermostLine: number;
  /** Those that syntax implies are included, like the `+` of `x += 1`. */
  reads: string[];
  writes: string[];
  /** The macros in it that could not be expanded. */
  unknownMacros: string[];
}
