import { describe, expect, it } from "vitest";
import { explain } from "./index.js";

const regime = "julia-1.12-repl";

describe("the scopes of Julia's own macros", () => {
  it.each([
    ['@testset "t" begin x = 2 end', "local"],
    ['Test.@testset verbose = true "t" for i in 1:2; x = i end', "local"],
    ["@testset let a = 1; x = a end", "local"],
    ["@async x = 2", "local"],
    ["Threads.@spawn :interactive x = 2", "local"],
    ["@threads :greedy for i in 1:2; x = i end", "local"],
    ["@test (x = 2) == 2", "global"],
    ["@elapsed x = 2", "global"],
    ['@time "label" x = 2', "global"],
    ["@with s => 1 x = 2", "global"],
  ])("are certain in %s", (code, binding) => {
    const { occurrences, errors } = explain(`x = 1\n${code}`, { regime });
    const assignment = occurrences.findLast(({ name }) => name === "x");
    expect(errors).toEqual([]);
    expect(assignment).toMatchObject({ line: 2, binding, uncertain: false });
  });

  it.each(["@with frame x = 2", "Other.@spawn x = 2", "macro testset(e) e end\n@testset begin x = 2 end"])(
    "are not taken for those of %s",
    (code) => {
      const { occurrences } = explain(code, { regime });
      expect(occurrences.findLast(({ name }) => name === "x").doubt).toBeDefined();
    },
  );
});

it.each([
  "let\nglobal Base.@constprop :none function f() end\nend",
  "let @mine option f() = 1\nend",
  'struct S\n@doc "$Int $Int" S() = new()\nend',
  "struct S\n@mine a a\nend",
  "@test isapprox(1, 2, atol = 0) atol = 1",
  "@test isapprox(1, 2, atol = 0; atol)",
])("finds no error in %j", (source) => {
  expect(explain(source, { regime }).errors).toEqual([]);
});
