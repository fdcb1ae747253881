import { describe, expect, test } from "vitest";
import { homeOf, misinterpreter, MISTAKES } from "../../../oracle/mistakes/index.js";
import { askOracle } from "../../engines/oracle-engine.js";
import { runCases } from "../../run/run.js";
import { caseWith } from "../fixtures.js";
import { functionEngine } from "../function-engine.js";
import { isAsExpected } from "../results.js";
import { blockers, featuresRuledOut, runProbes } from "./index.js";
import { PROBES } from "./table.js";
import { usageOf } from "./usage.js";

const REGIME = "julia-1.12-file";

/** The oracle, except that `spoil` may answer in its place. */
function young(spoil = () => undefined, info = {}) {
  const asked = [];
  const run = async (program) => {
    asked.push(program.source);
    const answer = askOracle(program);
    return spoil(program.source, answer) ?? answer;
  };
  return { ...functionEngine(() => ({}), { name: "young", ...info }), run, asked };
}

const refusing = (pattern) => (source) => (pattern.test(source) ? { status: "unsupported", reason: "no" } : undefined);
const gapsOf = async (engine, probing) => (await runProbes(engine, REGIME, probing)).gaps;
const ids = (gaps) => gaps.map(({ id }) => id);

describe("the probes", () => {
  test("are few, and each holds under the default regime", async () => {
    expect(await runProbes(young(), REGIME)).toEqual({ gaps: [], runs: PROBES.length + 1 });
    expect(PROBES.length).toBeLessThan(80);
    expect(new Set(ids(PROBES)).size).toBe(PROBES.length);
  });

  test("each tries what it is named for", () => {
    expect(ids(PROBES.filter(({ source, stdout, isNeededBy }) => !isNeededBy(usageOf(source, stdout))))).toEqual([]);
  });

  test("have no point of scope: an engine with any known mistake passes them all", async () => {
    const failed = MISTAKES.flatMap((mistake) =>
      PROBES.filter(({ source, stdout }) => {
        const answer = askOracle({ source, regime: misinterpreter(homeOf([mistake]), [mistake]) });
        return answer.outcome?.stdout !== stdout || answer.outcome.error;
      }).map(({ id }) => `${mistake.id}: ${id}`),
    );
    expect(failed).toEqual([]);
  });

  test.each(["julia-0.6-file", "julia-1.0-repl", "proposal-explicit-declaration"])(
    "ask nothing that %s lacks",
    async (regime) => {
      expect((await runProbes(young(), regime)).gaps).toEqual([]);
    },
  );
});

describe("probing", () => {
  test("names the one thing that is missing, and not what builds on it", async () => {
    expect(ids(await gapsOf(young(refusing(/\bmacro\b/))))).toEqual(["macro"]);
    expect(ids(await gapsOf(young(refusing(/\bfunction \w/))))).toEqual(["function"]);
  });

  test("runs only what the programs need, and nothing that the engine is declared to lack", async () => {
    const engine = young(undefined, { lacks: ["while"] });
    await gapsOf(engine, { cases: [caseWith("a", { source: "let\nend\nwhile false\nend" })] });
    expect(engine.asked).toEqual(["println(42)\n", "let a = 1\n    println(2)\nend\n"]);
  });

  test("finds no gap where a case shows that the engine has the thing, unless that may pass by accident", async () => {
    const engine = young(refusing(/let a = 1/));
    const printing = caseWith("a", { source: "let\n    println(3)\nend", expect: [{ stdout: "3\n" }] });
    const silent = caseWith("b", { source: "let\nend", expect: [{}] });
    expect(await gapsOf(engine, { cases: [silent], witnesses: [silent, printing] })).toEqual([]);
    expect(ids(await gapsOf(engine, { cases: [silent] }))).toEqual(["let"]);
  });

  test("asks again after a timeout", async () => {
    let isSlow = true;
    const flaky = (source) =>
      source.startsWith("let") && isSlow ? ((isSlow = false), { status: "timeout", reason: "" }) : undefined;
    expect(await gapsOf(young(flaky))).toEqual([]);
  });

  test("blames no feature for an engine that cannot print", async () => {
    expect(await runProbes(young(refusing(/println/)), REGIME)).toEqual({ gaps: [], runs: 1 });
  });

  test("tells which programs run into a gap", async () => {
    const gaps = await gapsOf(young(refusing(/\blet\b|push!|println\(\[1, 2\]\)/)));
    expect(featuresRuledOut(gaps)).toEqual(["let"]);
    expect(blockers("let\n    push!(v, 1)\nend", gaps)).toEqual(["let", "push!"]);
    expect(blockers("push!(a, b) = 1\npush!(1, 2)", gaps)).toEqual([]);
    expect(blockers("println(v)", gaps, "[3]\n")).toEqual(["print-vector"]);
  });
});

describe("a run with probes", () => {
  const cases = [
    caseWith("plain", { source: "println(1)\n", expect: [{ stdout: "1\n" }] }),
    caseWith("vector", {
      source: "println([7])\nnowhere\n",
      expect: [{ stdout: "[7]\n", error: { kind: "UndefVarError" } }],
    }),
  ];
  const ownWay = (source, answer) =>
    source === "println([1, 2])\n"
      ? { ...answer, outcome: { ...answer.outcome, stdout: "Vector(1, 2)\n" } }
      : undefined;

  test("does not run a blocked case, and fails for it", async () => {
    const engine = young(ownWay);
    const run = await runCases(engine, cases, { probes: true });
    expect(run.results).toMatchObject([{ verdict: "pass" }, { verdict: "unsupported", blockedBy: ["print-vector"] }]);
    expect(run.gaps).toMatchObject([{ engine: "young", id: "print-vector", actual: { stdout: "Vector(1, 2)\n" } }]);
    expect(engine.asked).not.toContain(cases[1].source);
    expect(isAsExpected(run)).toBe(false);
  });

  test("never makes a pass of a blocked case, though a right answer is no regression", async () => {
    const run = await runCases(young(ownWay), cases, { probes: true, triesBlocked: () => true });
    expect(run.results[1]).toMatchObject({ verdict: "unsupported", blockedBy: ["print-vector"], answeredRight: true });
    expect(isAsExpected(run)).toBe(true);
    const wrong = await runCases(young(refusing(/println\(\[/)), cases, { probes: true, triesBlocked: () => true });
    expect(isAsExpected(wrong)).toBe(false);
  });

  test("is not what a caller of the library gets unasked", async () => {
    const engine = young(ownWay);
    await runCases(engine, cases);
    expect(engine.asked).toEqual(cases.map(({ source }) => source));
  });
});
