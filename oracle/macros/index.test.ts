import { readFileSync } from "node:fs";
import { load } from "js-yaml";
import { describe, expect, it } from "vitest";
import { evaluate } from "../index.js";
import { findRegime } from "../regimes/index.js";
import { parseExpression } from "../syntax/index.js";
import { expandMacros } from "./index.js";

const MACRO_PROGRAMS = load(readFileSync(new URL("testing/programs.yaml", import.meta.url), "utf8"));
const regime = "julia-1.5-file";

describe("macros and metaprogramming", () => {
  it.each(MACRO_PROGRAMS)("$about", ({ source, stdout, error }) => {
    expect(evaluate(source, { regime })).toMatchObject({ outcome: { stdout, error: error ? { kind: error } : null } });
  });

  it("returns the very same node when there is nothing to expand", () => {
    const statement = parseExpression("for i in 1:2; x = :a; end");
    expect(expandMacros({ regime: findRegime(regime) }, undefined, statement)).toBe(statement);
  });

  it("stops at the first argument of @something that is not nothing", () => {
    const source = 'val = 1\nprintln(@something nothing val error("reached"))';
    expect(evaluate(source, { regime: "julia-1.10-file" }).outcome).toMatchObject({ stdout: "1\n", error: null });
    expect(evaluate(source, { regime }).outcome.error).toMatchObject({ kind: "UndefVarError", name: "@something" });
  });

  it.each([
    ["julia-0.6-file", null],
    ["julia-1.5-file", { kind: "UndefVarError", name: "@one" }],
    ["julia-1.5-repl", null],
    ["julia-1.6-file", null],
  ])("expands a line of two statements as %s does", (regime, error) => {
    expect(evaluate("macro one() 1 end; @one", { regime })).toMatchObject({ outcome: { error } });
  });

  it.each([
    ["julia-1.3-file", "x = 2", "1"],
    ["julia-1.4-file", "x = 2", "2"],
    ["julia-1.11-file", "identity((x = 2;))", "2"],
    ["julia-1.12-file", "identity((x = 2;))", "1"],
  ])("gives @allocated the scope that it has in %s", (regime, measured, stdout) => {
    expect(evaluate(`x = 1\n@allocated ${measured}\nprint(x)`, { regime })).toMatchObject({ outcome: { stdout } });
  });

  it.each([
    ["a Base macro that is not modelled", "@polly f() = 1", "@polly"],
    ["output from a generator", "@generated f() = println(1)\nf()", "generator"],
    ["printed timings", "@time 1", "timings"],
    ["a used measurement", "t = @elapsed 1\nt > 0", "<(::Int64, ::Float64)"],
    ["a generated name in print", "println(gensym())", "gen"],
    ["a renamed variable in print", "macro m() :(x = 1) end\nprintln(@macroexpand @m)", "generated name"],
    ["line numbers in print", "println(quote 1 end)", "line numbers"],
    ["a Base macro's expansion", "@macroexpand @show 1", "@show"],
    ["@fastmath on floats", "@fastmath 0.1 + 0.2", "@fastmath"],
    ["a task that never ran", "@async 1", "has not run"],
  ])("does not guess at %s", (_what, source, reason) => {
    expect(evaluate(source, { regime })).toMatchObject({
      status: "unsupported",
      reason: expect.stringContaining(reason),
    });
  });

  const cyclic = "e = :(f(1))\npush!(e.args, e)\n";
  it.each([
    ["macro m() :(@m) end\n@m", "macroExpansions"],
    ["macro m() esc(:(@m)) end\n@m", "macroExpansions"],
    ["macro m(n) n == 0 ? 1 : :(@m($(n - 1)) + @m($(n - 1))) end\n@m 30", "macroExpansions"],
    ["e = :x\nfor i in 1:100; global e = :($e + $e); end\neval(e)", "allocation"],
    ...["eval(e)", "print(e)", "e == e", "copy(e)", "Base.remove_linenums!(e)"].map((use) => [cyclic + use, "nesting"]),
  ])("ends %j at the %s limit", (source, limit) => {
    const limits = { macroExpansions: 500, allocation: 50_000 };
    expect(evaluate(source, { regime, limits })).toMatchObject({ status: "limit", limit });
  });
});
