import { describe, expect, it } from "vitest";
import { findRegime } from "../regimes/index.js";
import { parseExpression } from "../syntax/index.js";
import { containsHead } from "../syntax/walk.js";
import { expandStatically } from "./index.js";

function expand(source, { regime = "julia-1.12-file", shadowed = [] } = {}) {
  return expandStatically(parseExpression(source), findRegime(regime), (name) => shadowed.includes(name));
}

/** The user's names that are still code, as "name@column". */
function occurrences(node) {
  if (node.kind === "symbol") return node.line > 0 ? [`${node.name}@${node.column}`] : [];
  return node.kind === "expr" ? node.args.flatMap(occurrences) : [];
}

describe("expandStatically", () => {
  it("returns the very same node when there is nothing to expand", () => {
    const statement = parseExpression("for i in 1:2; x = :a; end");
    expect(expandStatically(statement, findRegime("julia-1.12-file"), () => false)).toBe(statement);
  });

  it.each([
    ["@show x = y", ["x@7", "y@11"]],
    ["@assert a b", ["a@9", "b@11"]],
    ["@eval a = $b", ["b@12"]],
    [":(a + $(b) + :($c))", ["b@9"]],
    ["@simd for i in r; s = i; end", ["r@16", "i@11", "s@19", "i@23"]],
    ["Base.@kwdef struct S; a = b; end", ["S@20", "a@23", "b@27"]],
    ["@enum E a b", ["E@7", "a@9", "b@11"]],
    ["@inbounds @views v[i]", ["v@18", "i@20"]],
  ])("keeps each of the user's names in %s once, where it was written", (source, expected) => {
    const expanded = expand(source);
    expect(containsHead(expanded, ["macrocall", "quote", "$"])).toBe(false);
    expect(occurrences(expanded)).toEqual(expected);
  });

  it.each([
    ["@mine x = @show 1", {}],
    ["Other.@show x", {}],
    ["@static if c; x = 1; end", {}],
    ["@isdefined a.b", {}],
    ["@show x", { shadowed: ["@show"] }],
    ["@isdefined x", { regime: "julia-0.6-file" }],
  ])("leaves %s as a macro call", (source, options) => {
    expect(expand(source, options)).toEqual(parseExpression(source));
  });
});
