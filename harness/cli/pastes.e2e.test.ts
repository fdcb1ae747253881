import { expect, test } from "vitest";
import { folderWith, jlscope } from "./testing.js";

const SESSION = `It fails at first:

> julia> println(y)
> ERROR: UndefVarError: \`y\` not defined
>
> julia> y = )
> ERROR: ParseError
>
> julia> 1 + 1
> 2
>
> julia> println(ans)
> 2
`;

test("a session goes on after its errors", async () => {
  const words = ["eval", "--regime", "julia-1.12-repl"];
  const { exitCode, stdout, stderr } = await jlscope(words, { input: SESSION });
  expect({ exitCode, stdout }).toEqual({ exitCode: 0, stdout: "2\n" });
  expect(stderr).toMatch(
    /^Read as a REPL session, with code on lines 3, 6, 9, 12\.\nERROR: UndefVarError[^]*\nERROR: /,
  );
  const { entries } = JSON.parse((await jlscope([...words, "--json"], { input: SESSION })).stdout);
  expect(entries.map(({ line, outcome }) => `${line} ${outcome.error?.kind}`)).toEqual([
    "3 UndefVarError",
    "6 syntax",
    "9 undefined",
    "12 undefined",
  ]);
});

test("compare tells apart regimes that differ only in an earlier entry's error", async () => {
  const input = "julia> s = 0\njulia> for i in 1:2; s += 0; end\njulia> println(s)";
  const { stdout } = await jlscope(["compare", "-", "--regime", "julia-1.0-repl,julia-1.5-repl"], { input });
  expect(stdout).toMatch(
    /^Fails, and goes on: julia-1\.0-repl\n {2}\| line 2:\n.*UndefVarError s[^]*\nWorks: julia-1\.5-repl/,
  );
});

test("explain gives the line and column in the pasted text", async () => {
  const { stdout } = await jlscope(["explain", "--json"], { input: "Hi\n> julia> x = 1\n> 1" });
  expect(JSON.parse(stdout).occurrences).toMatchObject([{ name: "x", line: 2, column: 10 }]);
});

test("a notebook runs under IJulia's rules, unless a regime is given", async () => {
  const source = ["s = 0\n", "for i in 1:3\n", "    s += i\n", "end\n", "println(s)"];
  const input = JSON.stringify({ cells: [{ cell_type: "code", source }] }, null, 1);
  expect(await jlscope(["eval"], { input })).toMatchObject({
    stdout: "6\n",
    stderr: expect.stringContaining("-ijulia"),
  });
  expect(await jlscope(["eval", "--regime", "julia-1.12-file"], { input })).toMatchObject({ exitCode: 1, stdout: "" });
  expect(await jlscope(["eval"], { input: input.slice(0, 40) })).toMatchObject({
    exitCode: 2,
    stderr: "error: standard input: this notebook is cut short or damaged: it is not valid JSON.\n",
  });
});

test("eval includes a file from the program's folder", async () => {
  const cwd = folderWith({ "src/main.jl": 'include("part.jl")\nprintln(x)\n', "src/part.jl": "x = 7\n" });
  expect(await jlscope(["eval", "src/main.jl"], { cwd })).toMatchObject({ exitCode: 0, stdout: "7\n" });
});
