import type { SyntaxReason, WarningKind } from "../../../oracle/outcome.js";
import type { EngineError } from "../engine.js";

// The one table of Julia's wording, from 0.6 to 1.14. It serves `--cmd` and the Julia worker alike.

/** The parser's errors that have a reason of their own. */
const PARSER_REASONS: readonly [SyntaxReason, RegExp][] = [
  ["invalid-iteration", /invalid iteration spec/],
  ["invalid-declaration", /expected assignment after ["`]const/],
  ["invalid-let", /let variables should end in/],
];

/** Lowering's errors. The first match wins. */
const LOWERING_REASONS: readonly [SyntaxReason, RegExp][] = [
  ["global-under-local", /^`global .*`: .* is (a )?local variable in (its|the) enclosing scope/],
  ["local-and-global", /^variable ".*" declared both local and global/],
  ["static-parameter-conflict", /^local variable name ".*" conflicts with a static parameter/],
  ["outer-without-local", /^no outer (local )?variable declaration exists/],
  ["typed-global", /^type declarations on global variables are not yet supported/],
  ["typed-global-in-function", /^type declaration for global ".*" not at top level/],
  ["local-const", /^unsupported `const` declaration on local variable/],
  ["global-const-in-function", /^`global const` de\w+ not allowed inside function/],
  ["global-method-in-function", /^Global method definition/],
  ["local-conflicts-argument", /^local variable name ".*" conflicts with an argument/],
  ["local-declared-twice", /^local ".*" declared twice/],
  ["duplicate-argument", /^function argument names? not unique/],
  ["duplicate-static-parameter", /^function static parameter names? not unique/],
  ["argument-is-static-parameter", /^function argument and static parameter names? (not|must be) distinct/],
  ["underscore-read", /^all-underscore identifier/],
  ["type-in-inner-scope", /^type of ".*" declared in inner scope/],
  ["multiple-type-declarations", /^multiple type declarations for/],
  ["local-in-closure-signature", /^local variable .* cannot be used in closure declaration/],
  ["method-on-argument", /^cannot add method to function argument/],
  ["macro-in-local-scope", /^macro definition not allowed inside a local scope/],
  ["not-at-top-level", /^.* not at top level/],
  ["break-outside-loop", /^(break or continue outside loop|`(break|continue)` must be used inside a)/],
  ["break-outside-loop", /^`break .*` not in a block with label/],
  ["return-in-generator", /^"return" not allowed inside comprehension or generator/],
  ["label-undefined", /^label ".*" referenced but not defined/],
  ["label-duplicate", /^label ".*" defined multiple times/],
  ["goto-across-try", /^(cannot goto label|goto from an? \w+\/finally block|Attempt to jump into catch block)/],
  ["invalid-let", /^invalid let syntax/],
  ["invalid-assignment", /^invalid (multiple )?assignment location/],
  ["invalid-declaration", /^(invalid (syntax in )?".*" declaration|misplaced "global" declaration)/],
  [
    "invalid-argument",
    /^(".*" is not a valid function argument name|invalid (keyword )?argument (name|destructuring))/s,
  ],
  ["invalid-argument", /^keyword argument ".*" needs a default value/],
  ["invalid-function-name", /^invalid function name/],
  [
    "invalid-form",
    /^".*" (expression (outside|cannot)|used outside|inside type definition|does not accept|can only be)/,
  ],
  [
    "invalid-form",
    /^invalid ("\.\.\."|\.\.\.|"::"|":"|bounds|keyword|macro def|spacing|type|variable|named tuple|syntax)/,
  ],
  [
    "invalid-form",
    /^(misplaced|malformed|unexpected (semicolon|parameters|";" in)|unsupported assignment|unhandled expr)/,
  ],
  [
    "invalid-form",
    /^(optional positional|keyword argument|field name|duplicate field|more than one semicolon|multiple ")/,
  ],
  [
    "invalid-form",
    /^(too (few|many) type param|macros cannot|cannot declare|use "\(a, b\)|\{ \} \w+ syntax|\.\.\. is not)/,
  ],
  [
    "invalid-form",
    /^(\w+ objects should not occur|Attempted to use slot|ssavalue with no def|ccall |assignment not allowed)/,
  ],
  ["invalid-form", /^(plain `break` inside|`continue` inside an|break with value|cannot use @goto|"@__FUNCTION__")/],
];

/** `message` lacks the leading "syntax: ". Without a `phase`, one that lowering is not known to give may be the parser's. */
export function readReason(message: string, phase?: "parse" | "lowering"): Pick<EngineError, "reason" | "unread"> {
  const table = phase === "parse" ? PARSER_REASONS : [...LOWERING_REASONS, ...PARSER_REASONS];
  const known = table.find(([, pattern]) => pattern.test(message));
  if (known || phase === "parse") return { reason: known?.[0] ?? "parse" };
  return { reason: phase === "lowering" ? "invalid-form" : "parse", unread: true };
}

/** Each is matched against one line of stderr. */
export const WARNING_PATTERNS: readonly [WarningKind, RegExp][] = [
  ["ambiguous-soft-scope", /Assignment to `(?<name>.+?)` in soft scope is ambiguous/],
  ["constant-redefinition", /WARNING: (?:redefining|redefinition of) constant (?<name>\S+?)(?:\. |\.?$)/],
  ["method-overwritten", /WARNING: Method definition (?:(?<name>[^\s({]+)[({])?.* overwritten/],
  ["module-replaced", /WARNING: replacing module (?<name>\S+?)\.?$/],
  ["import-overwritten", /WARNING: imported binding for (?<name>\S+) overwritten/],
  ["import-conflict", /WARNING: (?:import of|using) (?<name>\S+) (?:into|in module) \S+ conflicts with an existing/],
  ["import-conflict", /WARNING: ignoring conflicting import of (?<name>\S+) into/],
  ["import-ambiguous", /WARNING: both \S+ and \S+ export "(?<name>.+?)"/],
  ["import-missing", /WARNING: could not import (?<name>\S+) into/],
  ["import-missing", /WARNING: Imported binding (?<name>\S+) was undeclared at import time/],
  ["constructor-extended", /WARNING: Constructor for type "(?<name>.+?)" was extended in/],
  ["binding-too-new", /WARNING: Detected access to binding `(?<name>.+?)` in a world prior/],
  ["static-parameter-conflict", /WARNING: local variable (?<name>\S+) conflicts with a static parameter/],
  ["deprecated-implicit-global", /implicit assignment to global variable `(?<name>.+?)`/],
  ["deprecated-loop-overwrites-global", /Loop variable `(?<name>.+?)`.* overwrites a variable in an enclosing scope/],
  ["deprecated-final-loop-value", /Use of final value of loop variable `(?<name>.+?)`/],
  ["deprecated-local-const", /[Dd]eprecated syntax [`"]`const` declaration on local variable/],
  ["deprecated-global-const", /`global const` declarations may no longer appear inside functions/],
  ["deprecated-underscore-read", /(?:_|underscores) as an rvalue/],
];
