import { describe, expect, test } from "vitest";
import { MISTAKES } from "../../oracle/mistakes/index.js";
import { render } from "../../reports/index.js";
import { askOracle, mistakenEngine, oracleEngine } from "../engines/oracle-engine.js";
import { applyBaseline } from "../suite/baseline/index.js";
import { toOutcome } from "../suite/case.js";
import { caseWith } from "../suite/fixtures.js";
import { functionEngine } from "../suite/function-engine.js";
import { identify } from "../run/identify.js";
import { mergeResults } from "../run/merge.js";
import { runCases } from "../run/run.js";
import { diagnose } from "./index.js";
import { LIMITS, QUICK, SUITE, WITNESSES } from "./testing.js";

const making = (...ids) => mistakenEngine(`mistake-${ids.join("+")}`, LIMITS);
const blamed = ({ diagnoses }) => diagnoses.map(({ misinterpreter }) => misinterpreter.replace("mistake-", "")).sort();

/** An engine that changes each answer of another. */
function altering(engine, change, relaxed = []) {
  return {
    ...engine,
    info: { ...engine.info, relaxed },
    async run(program) {
      const answer = await engine.run(program);
      return answer.status === "finished" ? { ...answer, outcome: change(answer.outcome, program) } : answer;
    },
  };
}

test.each(MISTAKES)("$id is diagnosed as itself from the quick cases", async ({ id, rule, summary }) => {
  const { diagnoses, results } = await runCases(making(id), QUICK);
  const failed = results.filter(({ verdict }) => verdict === "fail").map((result) => result.id);
  expect(diagnoses).toMatchObject([{ misinterpreter: `mistake-${id}`, rule, summary, failures: failed.length }]);
  expect(failed).toContain(diagnoses[0].smallestCase);
});

const YOUNG = ["closures-copy", "global-ignored", "let-opens-no-scope", "outer-ignored", "while-opens-no-scope"];

test("several mistakes at once are each named", async () => {
  expect(blamed(await runCases(making(...YOUNG), WITNESSES))).toEqual(YOUNG);
});

test("fixing the causes in order gains what each says, until nothing fails", async () => {
  const { diagnoses, results } = await runCases(making(...YOUNG), WITNESSES);
  const failuresOf = (all) => all.filter(({ verdict }) => verdict === "fail").map(({ id }) => id);
  expect(new Set(diagnoses.flatMap(({ cases }) => cases))).toEqual(new Set(failuresOf(results)));
  let failing = failuresOf(results).length;
  for (const [index, { gain }] of diagnoses.entries()) {
    const left = blamed({ diagnoses: diagnoses.slice(index + 1) });
    const rerun = await runCases(left.length > 0 ? making(...left) : oracleEngine(), WITNESSES, { diagnose: false });
    expect(failuresOf(rerun.results)).toHaveLength((failing -= gain));
  }
  expect(failing).toBe(0);
});

test("a cause comes with an everyday case that cites its rule, and with its step", async () => {
  const { diagnoses, cases } = await runCases(
    making("global-ignored"),
    SUITE.filter(({ source }) => /global/.test(source)),
  );
  expect(diagnoses).toMatchObject([{ step: "2.3" }]);
  expect(cases[diagnoses[0].example]).toMatchObject({
    rules: ["global.declared"],
    tags: expect.arrayContaining(["core"]),
  });
});

test("two narrow mistakes are told from one broad one", async () => {
  const pair = ["for-body-leaks", "loop-variable-leaks"];
  const loops = SUITE.filter(({ source, generated }) => !generated && /\bfor\b/.test(source));
  expect(blamed(await runCases(making(...pair), loops))).toEqual(pair);
  expect(blamed(await runCases(making("for-opens-no-scope"), loops))).toEqual(["for-opens-no-scope"]);
});

test("cases that the oracle cannot run count against no mistake", async () => {
  const beyond = Array.from({ length: 30 }, (_, index) =>
    caseWith(`beyond-${index}`, {
      source: `for i in 1:1\n    ccall(:getpid, Cint, ())\nend\nprintln(${index})\n`,
      expect: [{ stdout: `${index}\n` }],
    }),
  );
  const leaky = making("loop-variable-leaks");
  const run = (program) => {
    const known = beyond.findIndex(({ source }) => source === program.source);
    return known < 0 ? leaky.run(program) : { status: "finished", outcome: toOutcome({ stdout: `${known}\n` }) };
  };
  expect(blamed(await runCases({ ...leaky, run }, [...WITNESSES, ...beyond]))).toEqual(["loop-variable-leaks"]);
});

test("relaxed checks are left out of the match", async () => {
  const vague = ({ stdout, error }) => ({
    stdout: error ? "" : stdout,
    error: error && { kind: "Error" },
    warnings: [],
  });
  const relaxed = ["warnings", "output-before-error", "error-kinds"];
  const engine = altering(making("closures-copy", "loop-variable-leaks"), vague, relaxed);
  expect(blamed(await runCases(engine, WITNESSES))).toEqual(["closures-copy", "loop-variable-leaks"]);
});

describe("no mistake is blamed", () => {
  test.each([
    ["prints nothing", () => ({ stdout: "", error: null, warnings: [] })],
    ["always prints 1", () => ({ stdout: "1\n", error: null, warnings: [] })],
    ["never knows x", () => ({ stdout: "", error: { kind: "UndefVarError", name: "x" }, warnings: [] })],
    ["garbles its output", (outcome) => ({ ...outcome, stdout: outcome.stdout.replaceAll("2", "3") })],
  ])("on an engine that %s", async (_, change) => {
    expect(blamed(await runCases(altering(oracleEngine(), change), WITNESSES.slice(0, 60)))).toEqual([]);
  });

  test("where cases that it would fail are passed", async () => {
    const leaky = making("loop-variable-leaks");
    const all = await runCases(leaky, WITNESSES);
    const { source } = all.cases[all.diagnoses[0].smallestCase];
    const once = {
      ...leaky,
      run: async (program) => (program.source === source ? leaky.run(program) : askOracle(program)),
    };
    expect(blamed(await runCases(once, WITNESSES))).toEqual([]);
  });

  test("for failing regimes other than the engine's own", async () => {
    const fixed = { ...oracleEngine(), run: async ({ source }) => askOracle({ source, regime: "julia-1.12-file" }) };
    const run = await runCases(fixed, WITNESSES, { regimes: ["julia-1.0-file", "julia-1.12-file"] });
    expect(run.results.some(({ verdict }) => verdict === "fail")).toBe(true);
    expect(run.diagnoses).toEqual([]);
  });

  test("where the baseline foretold every failure", async () => {
    const run = await runCases(making("closures-copy"), WITNESSES);
    const entries = run.results.filter(({ verdict }) => verdict !== "pass").map(({ id }) => ({ id }));
    expect(diagnose(applyBaseline(run, entries, () => true))).toEqual([]);
  });
});

test("mistakes that the cases cannot tell apart are named together", async () => {
  const source = "function f()\n    for i in 1:2\n    end\n    println(i)\nend\nf()\n";
  const only = caseWith("leak", { source, expect: [{ error: { kind: "UndefVarError", name: "i" } }] });
  const { diagnoses } = await runCases(
    functionEngine(() => ({ stdout: "2\n" })),
    [only],
  );
  expect(diagnoses).toMatchObject([
    {
      summary: "your loop variables leak; or your `for` loops open no scope",
      alternatives: ["mistake-for-opens-no-scope"],
    },
  ]);
});

test("merged shards have the diagnosis of the whole run, and reports state it", async () => {
  const engine = making("loop-variable-leaks");
  const whole = await runCases(engine, WITNESSES);
  const shard = async (index) => ({ file: "", run: await runCases(engine, WITNESSES, { shard: { index, count: 2 } }) });
  expect(mergeResults([await shard(1), await shard(2)]).run.diagnoses).toEqual(whole.diagnoses);
  for (const format of ["terminal", "markdown"]) {
    expect(await render(whole, format, {})).toContain("your loop variables leak");
  }
});

test("identify finds a mistake that no two regimes differ on", async () => {
  const found = await identify(making("locals-survive-iteration"), SUITE);
  expect(found.closest).toContain("julia-1.12-file");
  expect(blamed(found)).toEqual(["locals-survive-iteration"]);
});

test("identify blames no mistake on an old release", async () => {
  const old = { ...oracleEngine(), run: async ({ source }) => askOracle({ source, regime: "julia-0.6-file" }) };
  expect((await identify(old, SUITE)).diagnoses).toEqual([]);
});
