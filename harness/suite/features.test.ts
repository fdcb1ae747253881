import { expect, test } from "vitest";
import { FEATURES, featuresOf } from "./features.js";

const EXAMPLES = [
  ["x = 1; x += 2; println(x)", ""],
  ["for outer i in 1:2, j in 1:2; break; end", "for outer break"],
  ["while a; @goto b; end", "while goto macro-call"],
  ["let a = 1, b; try catch e; c = 1 end end", "let try"],
  ["a ? 1.5 : :b", "if quote float"],
  ["[i for i in v for j in v if j]", "comprehension"],
  ["sum(i for i in v)", "generator"],
  ["f(x) = x", "function"],
  [
    "function f(x::Int = 1, r...; k = 2) where T end",
    "function default-argument keyword-argument splat where type-annotation",
  ],
  ["f(x::T)::Int where T = g(k = x)", "function keyword-argument where type-annotation"],
  ["function f(); g() = 1; end", "function closure"],
  ["(a, b) -> a", "anonymous-function"],
  ["for i in v; map(v) do a, b; a end end", "for closure do"],
  ["local a = 1; global b; const c = 2", "local global const"],
  ["a, b = v", "destructuring"],
  ["t = (a = 1, b = 2)", "tuple"],
  ["a = b = 1", "assignment-value"],
  ["1 + (a = 1)", "assignment-value"],
  ["module M; using ..N: a; struct S end end", "struct module import"],
  ["macro m() end; @isdefined x", "macro macro-call isdefined"],
  ["Core.eval(m, e)", "eval field"],
  ["v[1] = [2]", "array index"],
  ["v .= f.(v)", "broadcast"],
  ['"a $b"', "string interpolation"],
  ["Threads.@spawn f()", "macro-call field scope-macro"],
  ["@testset begin end", "macro-call scope-macro"],
  ["public a", "import public"],
  ["import A.b as c", "import import-as"],
  ["mutable struct S; const a; end", "const struct const-field"],
  ["include(Module(), p)", "anonymous-module include"],
  ["f(m::Module) = m", "function type-annotation"],
  ["function (@main)(a) end", "function macro-call main-macro"],
  ["@generated f() = 1", "function macro-call generated-function"],
  ["v = ScopedValue(1)", "scoped-value"],
  ["let; end\nx = )", "let parse-error"],
];

test.each(EXAMPLES)("%s", (source, tags) => expect(featuresOf(source).join(" ")).toBe(tags));

test("every feature has an example", () => {
  expect(new Set(EXAMPLES.flatMap(([, tags]) => tags.split(" ")).filter(Boolean))).toEqual(
    new Set(Object.keys(FEATURES)),
  );
});
