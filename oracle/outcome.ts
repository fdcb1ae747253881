/** What a program did. Outcomes are compared by output, kinds, reasons and names, never by wording. */
export interface Outcome {
  stdout: string;
  error: OutcomeError | null;
  warnings: OutcomeWarning[];
}

export interface OutcomeError {
  /** The name of Julia's exception type, or `syntax` for parse and lowering errors. */
  kind: string;
  /** The undefined variable or keyword, without any prefix that lowering or macro hygiene gave it. */
  name?: string;
  /** For `syntax`: one of `SYNTAX_REASONS`. */
  reason?: string;
  /** For `UndefVarError`: what sort of variable had no value. */
  scope?: UndefinedScope;
  /** For people only. */
  message?: string;
}

export type UndefinedScope = "global" | "local" | "static-parameter";

export interface OutcomeWarning {
  /** One of `WARNING_KINDS`. */
  kind: string;
  name?: string;
}

/** The spec's chapter on errors defines each. */
export const SYNTAX_REASONS = [
  "parse",
  "global-under-local",
  "local-and-global",
  "static-parameter-conflict",
  "outer-without-local",
  "typed-global",
  "typed-global-in-function",
  "local-const",
  "global-const-in-function",
  "global-method-in-function",
  "local-conflicts-argument",
  "local-declared-twice",
  "duplicate-argument",
  "duplicate-static-parameter",
  "argument-is-static-parameter",
  "underscore-read",
  "type-in-inner-scope",
  "multiple-type-declarations",
  "local-in-closure-signature",
  "method-on-argument",
  "macro-in-local-scope",
  "not-at-top-level",
  "break-outside-loop",
  "return-in-generator",
  "label-undefined",
  "label-duplicate",
  "goto-across-try",
  "invalid-let",
  "invalid-iteration",
  "invalid-assignment",
  "invalid-declaration",
  "invalid-argument",
  "invalid-function-name",
  "invalid-form",
  "undeclared-assignment",
  "ambiguous-first-use",
  "const-reassigned",
  "const-conditional",
  "const-not-first",
] as const;

export type SyntaxReason = (typeof SYNTAX_REASONS)[number];

export const WARNING_KINDS = [
  "ambiguous-soft-scope",
  "constant-redefinition",
  "method-overwritten",
  "module-replaced",
  "import-overwritten",
  "import-conflict",
  "import-ambiguous",
  "import-missing",
  "binding-too-new",
  "constructor-extended",
  "static-parameter-conflict",
  "deprecated-implicit-global",
  "deprecated-loop-overwrites-global",
  "deprecated-final-loop-value",
  "deprecated-local-const",
  "deprecated-global-const",
  "deprecated-underscore-read",
] as const;

export type WarningKind = (typeof WARNING_KINDS)[number];
