import { expect, test } from "vitest";
import { explain } from "./index.js";

function withFiles(source, files, options) {
  const readIncluded = (path) => (path in files ? { path, source: files[path] } : undefined);
  return explain(source, { readIncluded, ...options });
}

const LOOP = "for i in 1:2; s += i; end";

test.each(['"a.jl"', 'joinpath(@__DIR__, "a.jl")', '"$(@__DIR__)/a.jl"'])(
  "include(%s) makes its globals certain",
  (path) => {
    const { occurrences, findings } = withFiles(`include(${path})\n${LOOP}`, { "a.jl": "s = 0", "./a.jl": "s = 0" });
    expect(findings).toMatchObject([{ kind: "ambiguous-assignment", line: 2, related: [] }]);
    expect(occurrences.filter(({ uncertain }) => uncertain)).toEqual([]);
  },
);

test("an included file runs in the module of the call, and has findings of its own", () => {
  const files = { "a.jl": "export f\n\nf() = helper() + typo", "b.jl": "helper() = 1" };
  const { included, occurrences } = withFiles('module M\ninclude("a.jl")\ninclude("b.jl")\nend\nusing .M\nf()', files);
  expect(included).toMatchObject([
    { path: "a.jl", findings: [{ kind: "unassigned-global", name: "typo", line: 3 }] },
    { path: "b.jl", findings: [] },
  ]);
  expect(occurrences.at(-1)).toMatchObject({ name: "f", from: ["Main.M"] });
});

test.each([
  ["is missing", 'include("b.jl")', {}],
  ["may not be included", 'c && include("a.jl")', {}],
  ["is included by a function", 'f() = include("a.jl")', {}],
  ["has a parse error", 'include("bad.jl")', {}],
  ["includes itself", 'include("self.jl")', {}],
  ["passes the limit on size", 'include("a.jl")', { limits: { fileSize: 43 } }],
])("a file that %s leaves a doubt", (_, line, options) => {
  const files = { "a.jl": "s = 0", "bad.jl": "s = )", "self.jl": 'include("self.jl")' };
  const { occurrences } = withFiles(`${line}\n${LOOP}`, files, { regime: "julia-1.12-repl", ...options });
  expect(occurrences.find(({ name }) => name === "s")).toMatchObject({ uncertain: true });
});
