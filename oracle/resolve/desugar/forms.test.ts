import { readFileSync } from "node:fs";
import { load } from "js-yaml";
import { expect, it } from "vitest";
import { evaluate } from "../../index.js";

const PROGRAMS = load(readFileSync(new URL("forms.yaml", import.meta.url), "utf8"));

function answer(source, release) {
  const { outcome, status } = evaluate(source, { regime: `julia-${release}-file`, asReleased: true });
  if (!outcome) return status;
  const { stdout, error } = outcome;
  return error ? `${stdout}throws ${[error.kind, error.reason].filter(Boolean).join(" ")}` : stdout;
}

it.each(PROGRAMS)("answers as Julia does: $source", ({ source, answers }) => {
  for (const [release, expected] of Object.entries(answers)) expect(answer(source, release), release).toBe(expected);
});

it.each([
  ["f(x::Vararg) = x; print(f(1, 2))", "(1, 2)"],
  ["print((function ((a, b)::Tuple) b end)((1, 2)))", "2"],
  ["print((function (a::A, b::B) where {A, B} B end)(1, 2.0))", "Float64"],
  ["print((((a::T, b) where T) = T)(1, 2))", "Int64"],
  ["print(2 .^ -2)", "0.25"],
  ['macro m_str(s, n) n end; print(m"a"12)', "12"],
])("gives no false error for %s", (source, expected) => {
  expect(answer(source, "1.12")).toBe(expected);
});

it.each([
  "eval(Expr(:const, :x))",
  "a => b = 1",
  "v = [1]; v.[1]",
  "f(@nospecialize(n)::Int) = n",
  "f(n::T) where {T>:Char} = T; f(1)",
  "NTuple{Char, 2}",
  "Either{T} = Union{T, Char}; Either{2}",
  "Core.Box; isdefined(Base, :Box)",
  "struct P end; Base.show(io, ::P) = print(io, 1); show(stdout, P())",
  "struct P end; f() = (@eval const P = 1; println(P)); f()",
])("declines %s rather than guess", (source) => {
  expect(answer(source, "1.12")).toBe("unsupported");
});
