import { expect, test } from "vitest";
import { folderWith, jlscope } from "./testing.js";

const LOOP = "total = 0\nfor i in 1:3\n    total += i\nend\n";

const explain = (input, ...words) => jlscope(["explain", "-", ...words], { input });

async function asJson(input, ...words) {
  return JSON.parse((await explain(input, "--json", ...words)).stdout);
}

test("--json has the occurrences, narrowed by --line and --name, and set against another regime", async () => {
  expect(await asJson(LOOP, "--line", "2-3", "--name", "total", "--against", "julia-1.5-repl")).toMatchObject({
    version: 1,
    regime: "julia-1.12-file",
    occurrences: [{ name: "total", line: 3, column: 5, binding: "local", rule: "soft.existing-global" }],
    findings: [{ kind: "ambiguous-assignment" }],
    against: { regime: "julia-1.5-repl", differences: [{ name: "total", there: { binding: "global" } }] },
  });
});

test("a file may be UTF-16 with CRLF, and colour follows the environment", async () => {
  const cwd = folderWith({ "a.jl": Buffer.from(`\ufeff${LOOP.replaceAll("\n", "\r\n")}`, "utf16le") });
  const plain = await jlscope(["explain", "a.jl"], { cwd });
  expect(plain).toMatchObject({ exitCode: 0, stderr: "", stdout: expect.stringContaining("--> a.jl:3:5\n") });
  expect(plain.stdout).not.toContain("\x1b");
  const coloured = await jlscope(["explain", "a.jl"], { cwd, env: { NO_COLOR: undefined, FORCE_COLOR: "1" } });
  expect(coloured.stdout).toContain("\x1b[");
});

test("a transcript's columns count its prompts", async () => {
  const pasted = "julia> s = 0\n0\n\njulia> for i in v\n           s += i\n       end\n";
  expect((await asJson(pasted, "--regime", "julia-1.5-repl", "--name", "s")).occurrences).toMatchObject([
    { line: 1, column: 8 },
    { line: 5, column: 12, binding: "global" },
  ]);
});

test("a syntax error exits 1, with the rest explained", async () => {
  expect(await explain("a = )\nb = 1\n")).toMatchObject({
    exitCode: 1,
    stdout: expect.stringMatching(/error\[parse\][^]*b = 1\n.*global in Main/),
  });
});

test.each([
  [["--line", "0"], 2, "from 1 up"],
  [["--line", "9"], 2, "has 4 lines"],
  [["--against", "1.5-repl"], 2, 'Did you mean "julia-1.5-repl"?'],
  [["--max-file-size", "20"], 2, "--max-file-size raises it"],
  [["--name", "totl"], 0, 'Did you mean "total"?'],
])("%j is answered with its cause", async (words, exitCode, cause) => {
  expect(await explain(LOOP, ...words)).toMatchObject({ exitCode, stderr: expect.stringContaining(cause) });
});

test("eval puts the hint under its error, but not in its JSON", async () => {
  const { stderr } = await jlscope(["eval", "-"], { input: LOOP });
  expect(stderr).toMatch(/ERROR: UndefVarError[^]*\nhint: [^]*total \+= i\n.*\^{5}[^]*fix: write `global total`/);
  expect(await jlscope(["eval", "-", "--json"], { input: LOOP })).toMatchObject({ exitCode: 1, stderr: "" });
});

test("a program that is nested too deeply to be explained exits 3", async () => {
  expect(await explain("x = ((((((1))))))\n", "--max-nesting", "3")).toMatchObject({
    exitCode: 3,
    stderr: expect.stringContaining("--max-nesting raises"),
  });
});

test("`include` is followed from the folder of each file, and one that is not is named", async () => {
  const cwd = folderWith({
    "src/main.jl": 'include("parts/a.jl")\ninclude("gone.jl")\n',
    "src/parts/a.jl": 'total = 0\ninclude("b.jl")\n',
    "src/parts/b.jl": "for i in 1:3\n    total += i\nend\n",
  });
  expect(await jlscope(["explain", "src/main.jl"], { cwd })).toMatchObject({
    exitCode: 0,
    stdout: expect.stringMatching(/--> src.parts.b.jl:2:5\n2 \| +total \+= i[^]*1 finding, 2 included files read/),
    stderr: expect.stringMatching(/Did not follow `include` into src.gone.jl: /),
  });
});

test("a notebook is explained under its own rules", async () => {
  const cells = [
    { cell_type: "code", source: ["total = 0"] },
    { cell_type: "code", source: ["for i in 1:3; total += i; end"] },
  ];
  const { regime, occurrences } = await asJson(JSON.stringify({ nbformat: 4, metadata: {}, cells }), "--name", "total");
  expect([regime, occurrences.at(-1).binding]).toEqual(["julia-1.12-ijulia", "global"]);
});
