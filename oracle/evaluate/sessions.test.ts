import { describe, expect, test } from "vitest";
import { evaluate } from "../index.js";

describe("a session of entries", () => {
  const run = (lines, entryLines, regime = "julia-1.12-repl") => evaluate(lines.join("\n"), { regime, entryLines });

  test("goes on after an error, and keeps the file's lines", () => {
    const result = run(["println(1)", "", "missed", "f(", "println(2)", "gone"], [1, 3, 4, 5, 6]);
    expect(result.entries.map(({ line, outcome }) => [line, outcome.stdout, outcome.error?.kind])).toEqual([
      [1, "1\n", undefined],
      [3, "", "UndefVarError"],
      [4, "", "syntax"],
      [5, "2\n", undefined],
      [6, "", "UndefVarError"],
    ]);
    expect(result.entries[1].undefinedAt).toEqual({ line: 3, column: 1 });
    expect(result.outcome).toMatchObject({ stdout: "1\n2\n", error: { name: "gone" } });
    expect(result.stderr.match(/^ERROR/gm)).toHaveLength(3);
  });

  test.each(["julia-1.5-repl", "julia-1.12-repl", "julia-1.12-file"])(
    "sets `ans` after each entry under %s",
    (regime) => {
      const { outcome } = run(["1", "2", "println(ans)", "3", "error()", "println(ans)"], [1, 2, 4, 5, 6], regime);
      expect(outcome).toEqual({ stdout: "1\n3\n", error: null, warnings: [] });
    },
  );

  test("does not make up the value of `err`", () => {
    expect(run(["error()", "println(err)"], [1, 2]).status).toBe("unsupported");
  });
});

describe("include", () => {
  const files = {
    "lib/a.jl": 'include("b.jl")\nx += 1',
    "lib/b.jl": "x = 1",
    "b.jl": "x = 10",
    "self.jl": 'include("self.jl")',
  };
  const run = (source) => evaluate(source, { readFile: (path) => files[path] });

  test("starts a path from the folder of the including file", () => {
    expect(run('println(include("lib/a.jl"))\ninclude("b.jl")\nprintln(x)').outcome.stdout).toBe("2\n10\n");
  });

  test("is unsupported for a file that it is not given", () => {
    expect(run('include("absent.jl")').status).toBe("unsupported");
    expect(evaluate('include("b.jl")').status).toBe("unsupported");
  });

  test("meets a limit where a file includes itself", () => {
    expect(run('include("self.jl")').status).toBe("limit");
  });
});
