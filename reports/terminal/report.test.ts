import { PassThrough } from "node:stream";
import stripAnsi from "strip-ansi";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { REGIMES } from "../../oracle/regimes/index.js";
import { failing, largeRun, mixedRun, passing, prints, runOf, specOf } from "../fixtures.js";
import { render, startProgress, wantsColour } from "../index.js";

const terminal = (run, options = {}) => render(run, "terminal", { spec: specOf(), shell: "posix", ...options });
const failedIds = (output) => output.match(/(?<=^FAIL )\S+/gm);

describe("the terminal report", () => {
  it("shows a failure with its source, diff, rule and rerun command", async () => {
    expect(await terminal(runOf([passing("loops/fine"), failing("loops/leak")]))).toBe(
      `FAIL loops/leak  julia-1.5-file
  A loop variable is new.

  1 │ i = 1
  2 │ for i in 2:2
  3 │ end
  4 │ println(i)

  - expected  + actual
  - 1
  + 2

  Rule    loop.variable: A loop variable is a new local
  Rerun   jlscope run loops/leak --regime julia-1.5-file --cmd 'toy {file}'

Regime          Score  Passed  Failing  Observed
julia-1.5-file    50%     1/2        1         2

toy: 1 passed, 1 failed (2 results)
`,
    );
  });

  it("leads with diagnoses, and reports each other kind of result apart", async () => {
    const output = await terminal(mixedRun());
    expect(output).toMatch(/^Order of work\n.*\n\nLikely causes\n {2}your loop variables leak \(explains 1 failure\)/);
    expect(output).toMatch(/^TIMEOUT loops\/hang[^]*Detail +no answer in 10 s/m);
    expect(output).toMatch(/^Unsupported.*\n {2}let\/refused .* ccall at 3:1\n\n/m);
    expect(output).toMatch(/^Not run.*\n {2}let\/lacking .* no macros\n\n/m);
    expect(output).toMatch(/^Known bugs.*\n {2}let\/miscompiled .* boxes too late https:.*\n\n/m);
    expect(output).toMatch(/^Known failures.*\n {2}let\/listed .* closures come later\n\n/m);
    expect(output).toMatch(/^Surprise passes.*\n {2}let\/mended .*\n\n/m);
    expect(output).toMatch(/^Stale baseline entries.*\n {2}let\/gone\n\n/m);
    expect(output).toContain("Relaxed checks for toy, not compared: warnings.");
  });

  it("shows a failure of each kind before the smallest of the rest, and says how to see the rest", async () => {
    const run = runOf(Array.from({ length: 300 }, (_, index) => failing(`a/${300 - index}`)));
    for (const [id, summary] of Object.entries(run.cases)) summary.source = "x".repeat(Number(id.slice(2)));
    run.cases["a/250"].rules = ["let.binding"];
    const output = await terminal(run);
    expect(output).toMatch(/^Failing cases by rule\n {2}299 {2}loop.variable: .*\n {4}1 {2}let.binding\n/m);
    expect(failedIds(output)).toEqual([1, 250, 2, 3, 4, 5, 6, 7, 8, 9].map((size) => `a/${size}`));
    expect(output).toMatch(/Showing 10 of 300[^]*--verbose/);
    expect(failedIds(await terminal(run, { verbose: true }))).toHaveLength(300);
  });

  it("shows a failure once for all the regimes that share it", async () => {
    const output = await terminal(
      largeRun(
        10,
        ["toy"],
        REGIMES.map(({ name }) => name),
      ),
    );
    expect(failedIds(output)).toHaveLength(1);
    expect(output).toMatch(/^FAIL \S+ {2}julia 0\.6-1\.\d+ file\/repl\/ijulia/);
    expect(output.match(/9\/10/g)).toHaveLength(1);
  });

  it("takes failures that differ only in wording for one", async () => {
    const results = ["file", "repl"].map((context) => {
      const actual = prints("", { error: { kind: "UndefVarError", message: `in the ${context}` } });
      return failing("a/b", { regime: `julia-1.5-${context}`, actual });
    });
    expect(failedIds(await terminal(runOf(results)))).toEqual(["a/b"]);
  });

  it("says so when no answer was observed", async () => {
    const output = await terminal(runOf([passing("a/b", { evidence: "inferred" })]));
    expect(output).toMatch(/Observed {2}Inferred\n.* 0 +1\n/);
  });

  it("counts authored and generated cases apart, and evidence by regime", async () => {
    const later = { regime: "julia-1.12-file", evidence: "inferred" };
    const run = runOf([passing("a/b"), failing("a/c"), passing("a/b", later)]);
    run.cases["a/c"].generated = true;
    expect(await terminal(run)).toContain(`
Regime           Score  Authored  Generated  Failing  Observed  Inferred
julia-1.5-file     50%       1/1        0/1        1         2         0
julia-1.12-file   100%       1/1        0/0        0         0         1
`);
  });

  it("says the same in colour", async () => {
    const coloured = await terminal(mixedRun(), { colour: true });
    expect(coloured).toContain("\x1b[");
    expect(stripAnsi(coloured)).toBe(await terminal(mixedRun()));
  });
});

it.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: "1" }, false],
  [true, { NO_COLOR: "" }, true],
  [true, { TERM: "dumb" }, false],
  [false, { FORCE_COLOR: "1" }, true],
  [true, { FORCE_COLOR: "0" }, false],
])("colour where isTTY is %s and the environment %j: %s", (isTTY, env, wanted) => {
  expect(wantsColour({ isTTY }, env)).toBe(wanted);
});

describe("the progress bar", () => {
  async function drawnOn(isTTY) {
    vi.stubEnv("TERM", "xterm");
    onTestFinished(() => void vi.unstubAllEnvs());
    const stream = Object.assign(new PassThrough(), { isTTY, columns: 80 });
    const progress = await startProgress(3, stream);
    progress.advance(true);
    progress.advance(false);
    progress.stop();
    return String(stream.read() ?? "");
  }

  it("counts results and failures on a terminal", async () => {
    expect(await drawnOn(true)).toContain("2/3  1 failing");
  });

  it("writes nothing elsewhere", async () => {
    expect(await drawnOn(false)).toBe("");
  });
});
