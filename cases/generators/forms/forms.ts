/**
 * Source text in which `BODY` stands for some lines. `PASSES` is how often they run, `PAIRS` is a tuple of so many
 * pairs, and `CALLS` repeats a line so often.
 */
export interface Form {
  /** Follows "in". */
  words: string;
  rule: string;
  text: string;
  /** Plainer text, for a body that runs once. */
  once?: string;
  /** At top level it is a soft scope. */
  isSoft?: boolean;
}

const form = (words: string, rule: string, text: string): Form => ({ words, rule, text });
const soft = (words: string, rule: string, text: string): Form => ({ words, rule, text, isSoft: true });

/** Scopes that hold statements. */
export const BODIES: Record<string, Form> = {
  for: soft("a `for` loop", "loop.fresh-body", "for i in 1:PASSES\n BODY\nend"),
  "comma-for": soft("a `for` with two variables", "loop.comma", "for i in 1:1, j in 1:PASSES\n BODY\nend"),
  while: {
    // The counter is in a vector, so that no mistake of scope can keep the loop from ending.
    ...soft("a `while` loop", "loop.fresh-body", "n = [0]\nwhile n[1] < PASSES\n n[1] += 1\n BODY\nend"),
    once: "while true\n BODY\n break\nend",
  },
  let: form("a bare `let`", "let.body", "let\n BODY\nend"),
  "let-header": form("a `let` with a header", "let.body", "let i = 1, j = 1\n BODY\nend"),
  try: soft("a `try` block", "try.blocks", "try\n BODY\nfinally\nend"),
  catch: soft("a `catch` block", "try.blocks", "try\n throw(0)\ncatch\n BODY\nend"),
  finally: soft("a `finally` block", "try.blocks", "try\nfinally\n BODY\nend"),
  function: form("a function", "function.definition", "function f()\n BODY\n 0\nend\nCALLS f()"),
  "short-function": form("a short-form function", "function.definition", "f() = begin\n BODY\n 0\nend\nCALLS f()"),
  arrow: form("an arrow function", "function.anonymous", "f = () -> begin\n BODY\n 0\nend\nCALLS f()"),
  anonymous: form("an anonymous `function`", "function.anonymous", "f = function ()\n BODY\n 0\nend\nCALLS f()"),
  do: form("a `do` block", "function.do-block", "foreach(1:PASSES) do i\n BODY\n 0\nend"),
  default: form("a default value", "function.default", "f(i = begin\n BODY\n 0\nend) = i\nCALLS f()"),
  keyword: form("a keyword's default", "function.keyword", "f(; i = begin\n BODY\n 0\nend) = i\nCALLS f()"),
  comprehension: form("a comprehension", "comprehension.body", "[begin\n BODY\n 0\nend for i in 1:PASSES]"),
  // After `Int[`, `begin` would be an index.
  typed: soft("a typed comprehension", "comprehension.typed", "Int[if true\n BODY\n 0\nend for i in 1:PASSES]"),
  matrix: form(
    "a comprehension of two ranges",
    "comprehension.body",
    "[begin\n BODY\n 0\nend for i in 1:1, j in 1:PASSES]",
  ),
  nested: form(
    "a comprehension of two `for`s",
    "comprehension.body",
    "[begin\n BODY\n 0\nend for i in 1:1 for j in 1:PASSES]",
  ),
  generator: form("a generator", "comprehension.body", "sum(begin\n BODY\n 0\nend for i in 1:PASSES)"),
  filter: form("a filter", "comprehension.filter", "[i for i in 1:PASSES if begin\n BODY\n true\nend]"),
};

/** Headers that bind `x`, at first to 1. */
export const HEADERS: Record<string, Form> = {
  for: form("a `for` loop", "loop.variable", "for x in 1:PASSES\n BODY\nend"),
  "for-first": form("a `for` loop, as its first of two", "loop.comma", "for x in 1:PASSES, j in 1:1\n BODY\nend"),
  "for-second": form("a `for` loop, as its second", "loop.comma", "for i in 1:1, x in 1:PASSES\n BODY\nend"),
  "for-pattern": form("a `for` loop's pattern", "loop.variable", "for (i, x) in PAIRS\n BODY\nend"),
  "for-typed": form("a `for` loop, with a type", "loop.variable", "for x::Int in 1:PASSES\n BODY\nend"),
  let: form("a `let`", "let.binding", "let x = 1\n BODY\nend"),
  "let-second": form("a `let`, as its second name", "let.binding", "let i = 1, x = 1\n BODY\nend"),
  "let-pattern": form("a `let` pattern", "let.binding", "let (i, x) = (1, 1)\n BODY\nend"),
  "let-typed": form("a `let`, with a type", "let.binding", "let x::Int = 1\n BODY\nend"),
  argument: form("an argument", "function.argument", "function f(x)\n BODY\nend\nCALLS f(1)"),
  optional: form("an optional argument", "function.default", "function f(x = 1)\n BODY\nend\nCALLS f()"),
  keyword: form("a keyword", "function.keyword", "function f(; x = 1)\n BODY\nend\nCALLS f()"),
  pattern: form("a destructured argument", "function.destructured", "function f((i, x))\n BODY\nend\nCALLS f((1, 1))"),
  arrow: {
    ...form("an arrow's argument", "function.anonymous", "f = x -> begin\n BODY\nend\nCALLS f(1)"),
    once: "f = x -> BODY\nf(1)",
  },
  anonymous: form("an anonymous `function`", "function.anonymous", "f = function (x)\n BODY\nend\nCALLS f(1)"),
  do: form("a `do` block", "function.do-block", "foreach(1:PASSES) do x\n BODY\nend"),
  comprehension: form("a comprehension", "comprehension.variable", "[begin\n BODY\n 0\nend for x in 1:PASSES]"),
  typed: form("a typed comprehension", "comprehension.typed", "Int[if true\n BODY\n 0\nend for x in 1:PASSES]"),
  matrix: form(
    "a comprehension's second range",
    "comprehension.variable",
    "[begin\n BODY\n 0\nend for i in 1:1, x in 1:PASSES]",
  ),
  "nested-outer": form(
    "a comprehension's first `for`",
    "comprehension.variable",
    "[begin\n BODY\n 0\nend for x in 1:PASSES for j in 1:1]",
  ),
  "nested-inner": form(
    "a comprehension's second `for`",
    "comprehension.variable",
    "[begin\n BODY\n 0\nend for i in 1:1 for x in 1:PASSES]",
  ),
  "comprehension-pattern": form(
    "a comprehension's pattern",
    "comprehension.variable",
    "[begin\n BODY\n 0\nend for (i, x) in PAIRS]",
  ),
  generator: form("a generator", "comprehension.variable", "sum(begin\n BODY\n 0\nend for x in 1:PASSES)"),
  filter: form("a filter's range", "comprehension.filter", "[0 for x in 1:PASSES if begin\n BODY\n true\nend]"),
};

/** Places that open no scope, and hold a statement. */
export const BRANCHES: Record<string, Form> = {
  begin: form("a `begin` block", "scope.begin", "begin\n BODY\nend"),
  if: form("an `if` branch", "scope.if", "if true\n BODY\nend"),
  elseif: form("an `elseif` branch", "scope.if", "if false\nelseif true\n BODY\nend"),
  else: form("an `else` branch", "scope.if", "if false\nelse\n BODY\nend"),
};

/** Places that open no scope, and hold a positive number. */
export const OPERANDS: Record<string, Form> = {
  and: form("the right side of `&&`", "scope.if", "true && (BODY)"),
  or: form("the right side of `||`", "scope.if", "false || (BODY)"),
  ternary: form("a branch of `? :`", "scope.if", "false ? 0 : (BODY)"),
  "if-condition": form("the condition of an `if`", "scope.if", "if (BODY) > 0\nend"),
  "elseif-condition": form("the condition of an `elseif`", "scope.if", "if false\nelseif (BODY) > 0\nend"),
  "while-condition": form("the condition of a `while`", "loop.header", "while (BODY) < 0\nend"),
  "for-range": form("the range of a `for`", "loop.header", "for i in 1:(BODY)\nend"),
  "comprehension-range": form("the range of a comprehension", "comprehension.iterators", "[i for i in 1:(BODY)]"),
  interpolation: form("an interpolation", "local.assigned", '"$((BODY) + 1)"'),
};

/** Puts lines where a text has `mark`, at its indentation. In these texts one space stands for a level. */
export function fill(text: string, mark: string, lines: string): string {
  return text.replace(new RegExp(`^( *)(.*)${mark}`, "m"), (_, indent: string, before: string) => {
    return indent + before + lines.replaceAll("\n", `\n${indent}`);
  });
}

/** A form around a body that runs once or twice. Loops and functions repeat by their own means. */
export function around(form: Form, body: string, passes: 1 | 2): string {
  const text = (passes === 1 && form.once) || form.text;
  const repeatsItself = /PASSES|PAIRS|CALLS/.test(text);
  const repeated = text
    .replace("PASSES", String(passes))
    .replace("PAIRS", passes === 1 ? "((1, 1),)" : "((1, 1), (2, 2))")
    .replace(/^CALLS (.*)/m, (_, call: string) => Array<string>(passes).fill(call).join("\n"));
  const filled = fill(repeated, "BODY", body);
  return passes === 1 || repeatsItself ? filled : fill("for pass in 1:2\n BODY\nend", "BODY", filled);
}
