import { describe, expect, test } from "vitest";
import { expr, globalRef } from "../ast.js";
import { parseProgram, REFERENCE_SYNTAX } from "../index.js";
import { printNode, printProgram, UnprintableError } from "./index.js";

const SYNTAX = { ...REFERENCE_SYNTAX, tryElse: true, importAs: true, publicNames: true };
const reprint = (source: string) => printProgram(parseProgram(source, SYNTAX)).trimEnd();

describe("tidy source comes back unchanged", () => {
  test.each([
    "a - (b - c)",
    "a - b - c",
    "(a + b) + c",
    "a + b + c",
    "(a ^ b) ^ c",
    "(-2) ^ x",
    "-(2)",
    "-x",
    "!(a && b)",
    "(a || b) && c",
    "a < b <= c",
    "(a < b) < c",
    "(a ? b : c) ? d : e",
    "a ? b : c ? d : e",
    "(1:2):3",
    "1:(n + 1)",
    "a => b",
    "[(x = 1)]",
    ":((a, b) = (1, 2))",
    "f(a, k = 1; j = 2, rest...)",
    "map(x -> x + 1, xs)",
    "map(+, xs)",
    "(() -> 1)()",
    "f.(xs)",
    "(a,)",
    "(a = 1, b = 2)",
    "a, b = b, a",
    "x = y = 1",
    "local x::Int = 1",
    "global x, y",
    "const global x = 1",
    "x := 1",
    "ready && return x",
    "f(x::T) where T = (println(x); x)",
    "f(x::T, y::S) where {T <: Real, S} = 1",
    "(x; k = 1) -> x",
    "[(x = i) for i in 1:2 for j in xs if j > i]",
    "Int[i for i in 1:2, j in 1:3]",
    "sum(i for i in xs)",
    "Dict{Int, Int}()[1].a",
    '"a\\n\\$b \\"$(c)\\" \\\\"',
    "'\\''",
    "1.0",
    "1.5f0",
    "0x0f",
    ":x",
    ":(x = $(esc(y)) + $z)",
    "@show x",
    "@m(a, b)",
    "M.@m x",
    "println(@isdefined(x) ? x : 0)",
    "using ..M: a, b",
    "import A.B as C",
    "export a, b",
    "public a, b",
    "a = 1; b = 2",
    "function f end",
    "abstract type A <: B end",
    "for outer i in 1:2, (a, b) in xs\n    continue\nend",
    "let x, y = 1, f() = 2\nend",
    "if a\n    b\nelseif c\n    d\nelse\n    e\nend",
    "try\n    a\ncatch e\n    b\nelse\n    c\nfinally\n    d\nend",
    'try println(x) catch; println("no x") end',
    "f(1) do x, y\n    return\nend",
    "mutable struct S{T} <: A\n    a::T\nend",
    "baremodule M\n    macro m(x)\n        quote\n            $x\n        end\n    end\nend",
  ])("%j", (source) => {
    expect(reprint(source)).toBe(source);
  });
});

test("untidy source is tidied", () => {
  expect(reprint("for i=1:2;x=(i+1);end")).toBe("for i in 1:2\n    x = i + 1\nend");
});

test("a tree without a source form is refused", () => {
  expect(() => printNode(expr("lambda", []))).toThrow(UnprintableError);
  expect(() => printNode(expr("for", []))).toThrow(UnprintableError);
  expect(() => printNode(globalRef("Base", "sin"))).toThrow(UnprintableError);
});
