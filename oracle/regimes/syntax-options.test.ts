import { describe, expect, it, test } from "vitest";
import { evaluate } from "../index.js";
import { DEFAULT_LIMITS } from "../limits.js";
import { parseExpression, REFERENCE_SYNTAX } from "../syntax/index.js";
import { toSExpression } from "../syntax/s-expression.js";
import { read } from "../syntax/testing/read.js";
import { findRegime } from "./index.js";
import { syntaxOptions } from "./syntax-options.js";

const under = (release: string, limits = DEFAULT_LIMITS) => syntaxOptions(findRegime(`julia-${release}-file`)!, limits);

const PARSE = "<parse>";
const UNSUPPORTED = "<unsupported>";

const CHANGES: [source: string, readings: Record<string, string>][] = [
  ["for outer i = r end", { "0.6": "<invalid-iteration>", "0.7": "(for (= (outer i) r) (block #1))" }],
  ["for outer (a, b) = r end", { "1.5": PARSE, "1.6": "(for (= (outer (tuple a b)) r) (block #1))" }],
  ["try a end", { "0.6": "(try (block #1 a) false (block))", "0.7": UNSUPPORTED, "1.0": PARSE }],
  ["try catch f() end", { "0.6": "(try (block) false (block #1 (call f) #1))", "0.7": UNSUPPORTED, "1.0": PARSE }],
  ["try catch; a else b end", { "1.7": PARSE, "1.8": "(try (block) false (block #1 a) false (block #1 b))" }],
  ["try catch else finally end", { "1.8": "(try (block) false (block) (block #1) (block))" }],
  ["try a else b end", { "1.8": PARSE }],
  [
    "f(::g(a) = a)",
    { "1.10": "(call f (kw (:: (call g a)) (block #1 a)))", "1.12": "(call f (kw (:: (call g a)) a))" },
  ],
  [
    'struct S\n"a"\nb\nend',
    { "1.10": '(struct false S (block #2 "a" #3 b))', "1.12": '(struct false S (block #2 "a" b))' },
  ],
  ["a?b:c", { "0.6": "(if a b c)", "0.7": UNSUPPORTED, "1.0": PARSE }],
  ["type A end", { "0.6": "(struct true A (block #1))", "0.7": UNSUPPORTED, "1.0": PARSE }],
  ["immutable A end", { "0.6": "(struct false A (block #1))" }],
  ["abstract A", { "0.6": UNSUPPORTED, "0.7": PARSE }],
  ["abstract type A end", { "0.6": "(abstract A)" }],
  ["local a, b", { "0.6": "(local a b)" }],
  ["local a, b = c", { "0.6": UNSUPPORTED, "0.7": "(local (= (tuple a b) c))" }],
  ["f{T}(x) = 1", { "0.7": UNSUPPORTED, "1.0": "(= (call (curly f T) x) (block #1 1))" }],
  ["(a, b = 1) -> a", { "0.6": "(-> (tuple a (= b 1)) (block #1 a))" }],
  ["(a...)", { "0.7": UNSUPPORTED, "1.0": "(... a)" }],
  ["(a...) -> a", { "0.6": "(-> (... a) (block #1 a))" }],
  ['"\\%"', { "0.6": UNSUPPORTED, "0.7": PARSE }],
  ["a << b * c", { "0.7": UNSUPPORTED, "1.0": "(call * (call << a b) c)" }],
  ["a * b << c", { "0.7": UNSUPPORTED, "1.0": "(call * a (call << b c))" }],
  ["a + b << c", { "0.6": "(call + a (call << b c))" }],
  ['var"a"', { "1.2": '(macrocall @var_str #1 "a")', "1.3": "a" }],
  ["a[begin]", { "1.3": UNSUPPORTED, "1.4": "(ref a begin)" }],
  ["(;)", { "1.3": "(block)", "1.5": "(tuple (parameters))" }],
  ["import A as B", { "1.5": PARSE, "1.6": "(import (as (. A) B))" }],
  ["using A: b as c", { "1.6": "(using (: (. A) (as (. b) c)))" }],
  ["using A as B", { "1.6": PARSE }],
  ["f(.+)", { "1.5": "(call f .+)", "1.6": "(call f (. +))" }],
  ["a <--> b", { "1.5": PARSE, "1.6": "(call <--> a b)" }],
  ["a .--> b", { "1.5": PARSE, "1.6": "(call .--> a b)" }],
  ["a¦b", { "1.5": "a¦b", "1.6": "(call ¦ a b)" }],
  ["a'ᵀ", { "1.5": "(call * (' a) ᵀ)", "1.6": "(call 'ᵀ a)" }],
  ["[1#==#2]", { "1.5": "(vect (call * 1 2))", "1.6": "(hcat 1 2)" }],
  ["a .&& b", { "1.6": "(call .& a (& b))", "1.7": "(.&& a b)" }],
  ["a − 1e−1 · b", { "1.6": PARSE, "1.7": "(call - a (call ⋅ 0.1 b))" }],
  ["2√a", { "1.6": PARSE, "1.7": "(call * 2 (call √ a))" }],
  ['"a\\\n  b"', { "1.6": PARSE, "1.7": '"ab"' }],
  ["[a;; b]", { "1.6": "(vcat a b)", "1.7": "(ncat 2 a b)" }],
  ["[a; b;; c; d]", { "1.7": "(ncat 2 (nrow 1 a b) (nrow 1 c d))" }],
  ["T[a b;;; c d]", { "1.7": "(typed_ncat T 3 (row a b) (row c d))" }],
  ["[a b;;\nc]", { "1.7": "(hcat a b c)" }],
  ["[a b;; c]", { "1.7": PARSE }],
  ["[;;]", { "1.7": PARSE, "1.8": "(ncat 2)" }],
  ["struct A const a end", { "1.7": "<invalid-declaration>", "1.8": "(struct false A (block #1 (const a)))" }],
  ["struct A const a::T end", { "1.12": "(struct false A (block #1 (const (:: a T))))" }],
  ["const a", { "1.7": "<invalid-declaration>", "1.8": "(const a)", "1.10": "<invalid-declaration>" }],
  ["const global a", { "1.5": "(const (global a))", "1.10": "<invalid-declaration>" }],
  ["(-->)", { "1.5": PARSE, "1.6": "-->" }],
  ["function (::A{T}) end", { "1.7": PARSE, "1.8": "(function (tuple (:: (curly A T))) (block #1 #1))" }],
  ["function (a, b)::T end", { "1.9": PARSE, "1.10": "(function (:: (tuple a b) T) (block #1 #1))" }],
  ["function (a)::T end", { "1.10": "(function (:: (tuple a) T) (block #1 #1))" }],
  ['@m"a"', { "1.9": PARSE, "1.10": '(macrocall @m #1 "a")' }],
  ["if a 'b' end", { "1.5": PARSE, "1.6": '(if a (block #1 Char("b")))' }],
  ["∀", { "1.7": PARSE, "1.8": "∀" }],
  ["1e+", { "1.9": UNSUPPORTED, "1.10": PARSE }],
  ["public a, b", { "1.10": PARSE, "1.11": "(public a b)" }],
  ["public = 1", { "1.11": "(= public 1)" }],
];

test.each(CHANGES)("%j", (source, readings) => {
  const actual = Object.keys(readings).map((release) => [release, read(source, under(release))]);
  expect(Object.fromEntries(actual)).toEqual(readings);
});

test("1.5 has the options that are compared with Meta.parse", () => {
  expect(under("1.5")).toEqual(REFERENCE_SYNTAX);
});

test("the options follow the limit on nesting", () => {
  expect(under("1.5", { ...DEFAULT_LIMITS, nesting: 7 }).nesting).toBe(7);
  expect(under("1.5").nesting).toBe(DEFAULT_LIMITS.nesting);
});

describe("JuliaSyntax", () => {
  // As Meta.parse gives them on Julia 1.10.8 and 1.12.5.
  it.each([
    ["while a\nb\nend", "(while a (block #2 b #3))"],
    ["if a\nelseif b\nend", "(if a (block #1) (elseif (block #2 b) (block #2)))"],
    ["let x\nend", "(let x (block #2))"],
    ["(a;; b)", "(block a #1 b)"],
    ['"a"in c', '(call in "a" c)'],
    ["function (a; b) end", "(function (tuple (parameters b) a) (block #1 #1))"],
  ])("gives its own tree for %j", (source, tree) => {
    const options = syntaxOptions(findRegime("julia-1.12-file"), DEFAULT_LIMITS);
    expect(toSExpression(parseExpression(source, options))).toBe(tree);
  });

  it.each([
    ["julia-1.9-file", "print(1) 2", ""],
    ["julia-1.10-file", "print(1) 2", "1"],
    ["julia-1.10-file", "print(1); print(2) 3", ""],
    ["julia-1.10-repl", "print(1) 2", ""],
  ])("decides what %s runs of %j", (regime, source, stdout) => {
    expect(evaluate(source, { regime }).outcome).toMatchObject({ stdout, error: { kind: "syntax", reason: "parse" } });
  });
});
