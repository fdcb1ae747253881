import { expect, test } from "vitest";
import { SYNTAX_REASONS, WARNING_KINDS } from "../../../oracle/outcome.js";
import { readReason } from "./julia-messages.js";
import { plainName, readError, readWarnings } from "./stderr.js";

const TRACE = "\nStacktrace:\n [1] top-level scope at case.jl:1\nin expression starting at case.jl:1\n";

test.each([
  ["UndefVarError: x not defined", { kind: "UndefVarError", name: "x" }],
  ["UndefVarError: #34#s not defined", { kind: "UndefVarError", name: "s" }],
  ["UndefVarError: `é!` not defined", { kind: "UndefVarError", name: "é!" }],
  ["UndefVarError: `x` not defined in `Main.M`\nSuggestion: check.", { kind: "UndefVarError", name: "x" }],
  ["LoadError: UndefVarError: @m not defined", { kind: "UndefVarError", name: "@m" }],
  ["UndefKeywordError: keyword argument `k` not assigned", { kind: "UndefKeywordError", name: "k" }],
  ["MethodError: no method matching f()", { kind: "MethodError" }],
  ["DomainError with -1.0:\nsqrt", { kind: "DomainError" }],
  ["StackOverflowError:", { kind: "StackOverflowError" }],
  ["Main.M.Oops{Int64}(1)", { kind: "Oops" }],
  ["3", { kind: "Int64" }],
  ["invalid redefinition of constant x", { kind: "ErrorException" }],
  ["KeyError: mine\nStacktrace:\n [1] error(s::String)", { kind: "ErrorException" }],
  ['syntax: unexpected ")"', { kind: "syntax", reason: "parse", unread: true }],
  ['syntax: "..." expression outside call', { kind: "syntax", reason: "invalid-form" }],
  ["ParseError:\n# Error @ case.jl:1:5\nx = )", { kind: "syntax", reason: "parse" }],
  [
    "ParseError:\n# Error @ case.jl:1:5\n# invalid iteration spec: expected",
    { kind: "syntax", reason: "invalid-iteration" },
  ],
])("reads the error %j", (message, error) => {
  for (const start of ["ERROR: LoadError: ", "WARNING: x\r\n\x1b[91mERROR: \x1b[39m", "unfinishedERROR: LoadError: "]) {
    expect(readError(start + message + TRACE)).toEqual({
      ...error,
      message: expect.not.stringContaining("Stacktrace"),
    });
  }
});

test("finds Julia's names behind another engine's prefix, and guesses at nothing else", () => {
  expect(readError("Runtime error: UndefVarError: `zz` not defined")).toMatchObject({
    kind: "UndefVarError",
    name: "zz",
  });
  expect(readError("thread 'main' panicked")).toEqual({ kind: "unknown", message: "thread 'main' panicked" });
});

const SYNTAX_MESSAGES = {
  parse: ["incomplete: premature end of input"],
  "global-under-local": [
    "`global x`: x is a local variable in its enclosing scope",
    "`global x`: x is local variable in the enclosing scope",
  ],
  "local-and-global": ['variable "x" declared both local and global'],
  "static-parameter-conflict": ['local variable name "T" conflicts with a static parameter'],
  "outer-without-local": [
    'no outer local variable declaration exists for "for outer"',
    'no outer variable declaration exists for "for outer"',
  ],
  "typed-global": ["type declarations on global variables are not yet supported"],
  "typed-global-in-function": ['type declaration for global "Main.x" not at top level'],
  "local-const": ["unsupported `const` declaration on local variable around case.jl:1"],
  "global-const-in-function": ["`global const` delcaration not allowed inside function"],
  "global-method-in-function": ["Global method definition around case.jl:1 needs to be placed at the top level"],
  "local-conflicts-argument": ['local variable name "x" conflicts with an argument'],
  "local-declared-twice": ['local "x" declared twice'],
  "duplicate-argument": ["function argument names not unique", 'function argument name not unique: "x"'],
  "duplicate-static-parameter": ["function static parameter names not unique"],
  "argument-is-static-parameter": [
    "function argument and static parameter names must be distinct",
    'function argument and static parameter name not distinct: "T"',
  ],
  "underscore-read": ["all-underscore identifier used as rvalue", "all-underscore identifiers are write-only"],
  "type-in-inner-scope": ['type of "x" declared in inner scope'],
  "multiple-type-declarations": ['multiple type declarations for "x"'],
  "local-in-closure-signature": ["local variable T cannot be used in closure declaration"],
  "method-on-argument": ["cannot add method to function argument g"],
  "macro-in-local-scope": ["macro definition not allowed inside a local scope"],
  "not-at-top-level": ['"struct" expression not at top level', "module expression not at top level"],
  "break-outside-loop": [
    "break or continue outside loop",
    "`break` must be used inside a `while`, `for` loop, or `@label` block",
    "`continue` must be used inside a `while` or `for` loop",
  ],
  "return-in-generator": ['"return" not allowed inside comprehension or generator'],
  "label-undefined": ['label "a" referenced but not defined'],
  "label-duplicate": ['label "a" defined multiple times'],
  "goto-across-try": [
    'cannot goto label "a" inside try/catch block',
    "goto from a try/finally block is not permitted",
    "goto from a catch/finally block is not permitted",
    "goto from an else/finally block is not permitted",
  ],
  "invalid-let": ["invalid let syntax", 'let variables should end in ";" or newline'],
  "invalid-iteration": ["invalid iteration specification"],
  "invalid-assignment": ['invalid assignment location "1"', 'invalid multiple assignment location "1"'],
  "invalid-declaration": [
    'invalid syntax in "local" declaration',
    'expected assignment after "const"',
    'misplaced "global" declaration',
  ],
  "invalid-argument": ['"1" is not a valid function argument name'],
  "invalid-function-name": ['invalid function name "1"'],
  "invalid-form": ['invalid "::" syntax'],
};

/** No Julia gives these, so it has no words for them. */
const OF_PROPOSALS = [
  "undeclared-assignment",
  "ambiguous-first-use",
  "const-reassigned",
  "const-conditional",
  "const-not-first",
];

test.each(SYNTAX_REASONS.filter((reason) => !OF_PROPOSALS.includes(reason)))("knows the words for %s", (reason) => {
  for (const message of SYNTAX_MESSAGES[reason]) expect(readReason(message).reason).toBe(reason);
});

test("the phase decides an unknown message", () => {
  expect(readReason("new words", "lowering")).toEqual({ reason: "invalid-form", unread: true });
  expect(readReason("new words")).toEqual({ reason: "parse", unread: true });
  expect(readReason("new words", "parse")).toEqual({ reason: "parse" });
});

const WARNING_MESSAGES = {
  "ambiguous-soft-scope": ["┌ Warning: Assignment to `x` in soft scope is ambiguous because a global variable exists"],
  "constant-redefinition": [
    "WARNING: redefining constant x",
    "WARNING: redefinition of constant Main.x. This may fail",
  ],
  "method-overwritten": ["WARNING: Method definition x(Any) in module Main at case.jl:1 overwritten at case.jl:2."],
  "module-replaced": ["WARNING: replacing module x.", "WARNING: replacing module x"],
  "import-overwritten": ["WARNING: imported binding for x overwritten in module Main"],
  "import-conflict": [
    "WARNING: using M.x in module Main conflicts with an existing identifier.",
    "WARNING: import of M.x into Main conflicts with an existing identifier; ignored.",
    "WARNING: ignoring conflicting import of M.x into Main",
  ],
  "import-ambiguous": ['WARNING: both B and A export "x"; uses of it in module Main must be qualified'],
  "import-missing": [
    "WARNING: could not import M.x into Main",
    "WARNING: Imported binding M.x was undeclared at import time",
  ],
  "constructor-extended": [
    'WARNING: Constructor for type "x" was extended in `Main` without explicit qualification or import.',
  ],
  "binding-too-new": ["WARNING: Detected access to binding `Main.x` in a world prior to its definition world."],
  "static-parameter-conflict": ["WARNING: local variable x conflicts with a static parameter in f at case.jl:1."],
  "deprecated-implicit-global": [
    "┌ Warning: Deprecated syntax `implicit assignment to global variable `x``.\n│ Use `global x`",
  ],
  "deprecated-loop-overwrites-global": [
    "┌ Warning: Loop variable `x` around case.jl:2 overwrites a variable in an enclosing scope.",
  ],
  "deprecated-final-loop-value": ["┌ Warning: Use of final value of loop variable `x` around case.jl:1 is deprecated."],
  "deprecated-local-const": ["┌ Warning: Deprecated syntax ``const` declaration on local variable`."],
  "deprecated-global-const": ["┌ Warning: `global const` declarations may no longer appear inside functions."],
  "deprecated-underscore-read": [
    "┌ Warning: Deprecated syntax `underscores as an rvalue`.",
    'WARNING: deprecated syntax "_ as an rvalue".',
  ],
};

test.each(WARNING_KINDS)("knows the words for the warning %s", (kind) => {
  const warning = /^deprecated-.*(const|read)$/.test(kind) ? { kind } : { kind, name: "x" };
  for (const message of WARNING_MESSAGES[kind]) expect(readWarnings(`other text\r\n${message}\r\n`)).toEqual([warning]);
});

test.each([
  ["#f#1", "f"],
  ["x@1", "x"],
  ["#3#f#1", "f"],
  ['Main.var"#12#x"', "x"],
  ["A.B.@m", "@m"],
  ["..", ".."],
  ["__proto__", "__proto__"],
])("the name in %s is %s", (name, plain) => expect(plainName(name)).toBe(plain));
