import { expect, test } from "vitest";
import { evaluate } from "../index.js";
import { hintsFor } from "./hint.js";

function hintOf(source, regime = "julia-1.12-file") {
  const run = evaluate(source, { regime });
  expect(run.outcome.error).not.toBeNull();
  const [hint] = hintsFor(source, [run], { regime });
  return hint && `${hint.line}: ${hint.message}. ${hint.fix}`;
}

const LENDERS = "module A; export f; f(::Int) = 1; end\nmodule B; export f; f(::String) = 2; end\n";

test.each([
  ["s = 0\nfor i in 1:3\n  s += i\nend", /^3: .*at the prompt.*`global s`/],
  ["s = 0\nf() = s += 1\nf()", /^2: `s` is a local here, not the global.*`global s` in `f`/],
  ["s = 0\nf(c) = (c && (s = 1); s)\nf(false)", /^2: `s` is a local, not the global,.*`global s`/],
  ["s = 0\nunused() = s += 1\nf(c) = (c && (s = 1); s)\nf(false)", /^3: /],
  ["f(c) = (c && (s = 1); s)\nf(false)", /^1: `s` is a local and.*on every path/],
  ["for i in 1:2\n  i > 1 && println(s)\n  s = i\nend", /^2: each pass .* has a new `s`.*`global s` in the loop/],
  ["for i in 1:2\n  i < 2 && (s = i)\n  s + 1\nend", /^2: .*this pass had not assigned it/],
  ["f() = (g() = 1; let k = 1\n  g(x) = k\nend)\nf()", /all its methods at its first definition/],
  ["for T in (Int, Char)\n  f(x::T) = 1\nend", /^2: .*evaluated once, before the `for` loop.*`\$T`/],
  ["f(x::T...) where T = T\nf()", /`where` parameter/],
  ["y = 1\nlet x = 1\n    y = y\nend", /^3: .*comma/],
  ["f(c) = (if c; g() = 1; else; g() = 2; end; g())\nf(false)", /anonymous function/],
  ["f(c) = (if c; g() = 1; else; g(x) = 2; end; g(1, 2))\nf(true)", /anonymous function/],
  ["f(c) = (if c; g() = 1; else; k = 2; g() = k; end; g())\nf(true)", /anonymous function/],
  ["for i in 1:3\n  s = i\nend\ns", /^4: `s` is a global here.*`global s` in the `for` loop on line 1/],
  ["f() = (s = 1)\nf()\ns", /^3: .*`global s` in `f`/],
  ["function f()\n  try\n    s = 1\n  catch\n  end\n  s\nend\nf()", /^6: .*`local s` before the `try` block/],
  ["for i in 1:3\nend\ni", /^3: .*only in the `for` loop/],
  ["module M\ns = 1\nend\ns", /`using .M: s`/],
  ["println(s)\ns = 1", /^1: .*runs before the read/],
  ["nowhere", /spelling/],
  ["eval(x) = 1", /method named `eval`/],
  ["eval(:x) = 1", /method named `eval`/],
  ["try\n  s = 1\ncatch\n  s = 2\nend\ns", /`global s` in each block/],
  ["f() = while s > 0; s = 0; end\nf()", /outside the loop's scope: assign `s` before/],
  ["f() = (s = 0; for i in 1:2; global s += i; end)\nf()", /leave out `global`/],
  ["f(a = s, s = 1) = a\nf()", /only the plain arguments before it/],
  ["mean([1])", /`using Statistics`/],
  ['@printf("")', /`using Printf`/],
  ["module M; f() = 1; end\nusing .M\nf()", /only the names that it exports/],
  ["module M; f() = @eval $(:s) = 1; end\nM.f()\ns", /`using .M: s` once Main.M has it/],
  ["module M; f() = s = 1; end\nM.f()\nM.s", /^3: Main.M has no global `s`.*`global s` in `f`/],
  ["f() = wait(@async s)\nf()\ns = 1", /^1: .*runs before the read/],
  [`${LENDERS}using .A, .B\nf(1)`, /Main.A and Main.B each export/],
  ["f(code) = (eval(code); s)\nf(:(s = 1))", /world age/],
  ["f(code) = eval(code)(1)\nf(:(x -> x))", /world age/],
  ["f(code, s) = eval(code)\nf(:(s + 1), 1)", /cannot see the local `s`/],
  ["macro m(ex); ex; end\n@m s = 1\ns", /^2: `@m` does not escape.*renamed/],
  ["macro m(ex); :(1 + $ex); end\nf(s) = @m s\nf(1)", /^2: `@m` does not escape.*`\$\(esc\(ex\)\)`/],
  ["macro m(); :(s = 1); end\nf() = (@m; s)\nf()", /^1: `@m` assigns `s`.*esc\(:s\)/],
  ["begin\n  macro m() end\n  @m\nend", /^3: .*earlier top-level statement/],
  ["f(length) = length([1])\nf(1)", /hides the function of that name in Base/],
  ["f(length) = map(length, [[1]])\nf(1)", /hides the function of that name in Base/],
  ["f() = (g() = (g = 1); g(); g())\nf()", /this assignment replaced it/],
  ["g(::Int) = 1\nf() = (g(::String) = 2; g(1))\nf()", /^2: .*hides every method/],
  ["first(x::Int, y, z) = 1\nfirst([1])", /^1: .*`import Base: first`/],
  [`${LENDERS}A.f("")`, /^2: .*`import ..A: f`/],
  ["struct P end\nf(::P) = 1\nstruct P; x; end\nf(P(1))", /^4: defining `P` again made a new type/],
  ["module A; struct P end; f(::P) = 1; end\nstruct P end\nA.f(P())", /Main.P and Main.A.P are different types/],
  ["f() = 1\nf = 2", /^2: `f` is a function/],
  ["f = 2\nf() = 1", /^2: `f` is already a variable/],
  [`${LENDERS}using .A: f\nf() = 3`, /^4: .*`import .A: f`/],
  ["let\n  s = 0\n  for i in 1:2; global s += i; end\nend", /^3: `s` is a local of the `let`.*leave out `global`/],
  ["r = Ref(0)\nconst r[] = 1", /accepted up to Julia 1.11. leave out `const`/],
  ["max(1, 2)\nmax = 3", /^2: `max` was already used/, "julia-1.10-file"],
  ["struct P end\nstruct P; x; end", /cannot be defined again/, "julia-1.10-file"],
  ["module M; s = 1; end\nM.s = 2", /only code within Main.M/, "julia-1.5-file"],
  ["mutable struct P; const x; end", /accepted from Julia 1.8/, "julia-1.5-file"],
  ["(@main)(args) = 0", /`@main` from Julia 1.11/, "julia-1.10-file"],
])("the hint for %j", (source, expected, regime) => expect(hintOf(source, regime)).toMatch(expected));

test("each failed entry of a session gets its own hint", () => {
  const source = "f() = s = 1\ns\nsum = 1\nsum([1])";
  const { entries } = evaluate(source, { entryLines: [1, 2, 3, 4] });
  expect(hintsFor(source, entries, {})).toMatchObject([{ line: 2 }, { line: 4 }]);
});

test("a global that eval(x) = ... failed to make is traced to it", () => {
  expect(hintOf("name = :s\neval(name) = 1\ns", "julia-1.5-file")).toMatch(/^2: .*@eval/);
});

test.each([
  's = 0\nfor i in 1:3; s = i; end\nerror("no")',
  "throw(UndefVarError(:s))",
  "1 +",
  'f(::Int) = 1\nf("")',
  "a = 2\na(1)",
])("an error that scope did not cause gets no hint: %j", (source) => expect(hintOf(source)).toBeUndefined());
