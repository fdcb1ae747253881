import { describe, expect, test } from "vitest";
import { caseWith } from "../suite/fixtures.js";
import { functionEngine } from "../suite/function-engine.js";
import { mergeResults } from "./merge.js";
import { hashSource, Recordings } from "../suite/recordings.js";
import { isAsExpected } from "../suite/results.js";
import { runCases } from "./run.js";

const CASES = Array.from({ length: 20 }, (_, index) => caseWith(`case-${index}`));
const REGIMES = ["julia-1.5-repl", "julia-1.0-file"];

/** Gets right every case whose id lacks `weakness`. */
function engine(weakness = "7", info = {}) {
  const run = ({ source }) => ({ stdout: source.includes(weakness) ? "wrong" : /"(.*)"/.exec(source)[1] });
  return functionEngine(run, { name: "toy", ...info });
}

const failing = (run) => run.results.filter(({ verdict }) => verdict !== "pass").map(({ id }) => id);

test("judges in the engine's own regime unless told another", async () => {
  const run = await runCases(engine("7", { regime: "julia-1.0-repl" }), CASES);
  expect(new Set(run.results.map(({ regime }) => regime))).toEqual(new Set(["julia-1.0-repl"]));
  expect(failing(run)).toEqual(["case-17", "case-7"]);
});

test("a case that needs a lacking feature is not run, is no pass, and is no surprise", async () => {
  const cases = [caseWith("plain"), caseWith("loop", { source: "while false end" })];
  const run = await runCases(engine("7", { lacks: ["while"] }), cases);
  expect(run.results[0]).toMatchObject({ id: "loop", verdict: "unsupported", lacking: ["while"] });
  expect(isAsExpected(run)).toBe(true);
});

test("a function that throws or answers nothing costs that case", async () => {
  const faulty = functionEngine(({ source }) => (source.includes("-0") ? JSON.parse("{") : {}));
  const run = await runCases(faulty, CASES.slice(0, 2));
  expect(run.results.map(({ verdict }) => verdict)).toEqual(["crash", "crash"]);
});

test("an abort keeps the results so far without waiting for a hung engine", async () => {
  const interruption = new AbortController();
  const hanging = functionEngine(({ source }) => {
    if (!source.includes("case-3")) return { stdout: "" };
    setTimeout(() => interruption.abort());
    return new Promise(() => {});
  });
  const run = await runCases(hanging, CASES, { signal: interruption.signal });
  expect(run.partial).toBe(true);
  expect(Object.keys(run.cases)).toEqual(["case-0", "case-1", "case-2"]);
});

test("an engine that runs on Julia is excused what a recording of that Julia shows", async () => {
  const [testCase] = CASES;
  const recordings = new Recordings();
  const recording = { id: testCase.id, hash: hashSource(testCase.source), julia: "1.5.3", stdout: "wrong" };
  recordings.fileFor(testCase, "julia-1.5-file").put(recording);
  const run = await runCases(engine("case", { hostRelease: "1.5" }), CASES.slice(0, 2), {
    regimes: ["julia-1.5-file"],
    recordings,
  });
  expect(run.results.map(({ verdict, knownBug }) => [verdict, knownBug?.host])).toEqual([
    ["fail", "1.5"],
    ["fail", undefined],
  ]);
});

describe("merging", () => {
  const saved = (...runs) => runs.map((run, index) => ({ file: `${index}.json`, run }));
  const shards = (...indices) =>
    Promise.all(indices.map((index) => runCases(engine(), CASES, { regimes: REGIMES, shard: { index, count: 3 } })));

  test("all the shards, in any order, give the unsharded run", async () => {
    const { run, missingShards } = mergeResults(saved(...(await shards(3, 1, 2, 1))));
    expect(JSON.stringify(run)).toBe(JSON.stringify(await runCases(engine(), CASES, { regimes: REGIMES })));
    expect(missingShards).toEqual([]);
  });

  test("a missing shard is named, and another engine's does not stand in for it", async () => {
    const other = await runCases(engine("7", { name: "b" }), CASES, {
      regimes: REGIMES,
      shard: { index: 2, count: 3 },
    });
    const { run, missingShards } = mergeResults(saved(...(await shards(1, 3)), other));
    expect(run.partial).toBe(true);
    expect(missingShards).toEqual([
      expect.stringContaining("shard 2/3 of toy"),
      expect.stringContaining("shards 1/3, 3/3 of b"),
    ]);
  });

  test("engines that share a name stay apart", async () => {
    const runs = await Promise.all(["1", "2"].map((version) => runCases(engine(version, { version }), CASES)));
    const { run } = mergeResults(saved(...runs));
    expect(run.engines.map(({ name }) => name)).toEqual(["toy", "toy 2"]);
    expect(run.results.filter((result) => result.engine === "toy 2")).toHaveLength(CASES.length);
  });

  test("runs that contradict each other are refused", async () => {
    const first = await runCases(engine("7"), CASES);
    const second = await runCases(engine("8"), CASES);
    const edited = await runCases(engine("7"), [caseWith("case-0", { source: '"case-0"' })]);
    expect(() => mergeResults(saved(first, second))).toThrow("0.json and 1.json disagree on case-17");
    expect(() => mergeResults(saved(first, edited))).toThrow("different versions of case case-0");
  });
});
