import { expect, test } from "vitest";
import { describeOccurrence, explain } from "./index.js";

const LENDERS = "module A; export x; x = 1; end\nmodule B; export x; x = 2; end\n";

test.each([
  ["sum", "global in Main, from Base"],
  ["using Plots: plot\nplot", "global in Main, from Plots"],
  [`${LENDERS}using .A\nx`, "global in Main, from Main.A"],
  [`${LENDERS}using .A, .B\nx`, "global in Main, ambiguous between Main.A and Main.B"],
  [`${LENDERS}module C; using ..A; export x; end\nusing .C\nx`, "global in Main, from Main.A"],
  ["sum = 1", "global in Main, hides Base.sum"],
  ["sum = 1\nsum", "global in Main"],
  ["let; pi = 3; end", "local to the `let` on line 1, hides Base.pi"],
  ['using Test\n@testset "t" begin pi = 3 end', "local to `@testset` on line 2, hides Base.pi"],
])("the last name of %j is %s", (program, meaning) => {
  expect(describeOccurrence(explain(program).occurrences.at(-1))).toBe(meaning);
});

test.each([
  ["f(x) = (x < 0 && (x = -x); () -> x)", "more than once"],
  ["f(x) = (x += 1; () -> x)", undefined],
  ["f(x) = if x > 0; x = 2; () -> x; end", undefined],
  ["f(c) = (if c; x = 1; else; x = 2; end; () -> x)", "more than once"],
  ["f() = (x = 0; () -> x += 1)", "an inner function assigns it"],
  ["f() = (g = () -> x; x = 1; g)", "after it is captured"],
  ["f(x) = (y = x; () -> x + y)", undefined],
  ["f() = [() -> x for x in 1:2]", undefined],
  ["f(x) = (x += 1; let x = x; () -> x; end)", undefined],
])("%s boxes a variable: %s", (program, why) => {
  expect(explain(program).notes).toMatchObject(why ? [{ name: "x", message: expect.stringContaining(why) }] : []);
});
