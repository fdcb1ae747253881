import { expect, test } from "vitest";
import { askOracle, oracleEngine } from "../engines/oracle-engine.js";
import { generate } from "../fuzz/choice.js";
import type { Answer, Engine } from "../protocol/engine.js";
import { isCoreSource } from "../suite/core-subset.js";
import { UserError } from "../user-error.js";
import { fuzzEngine } from "./fuzz.js";

const regime = "julia-1.5-file";

function engine(change: (source: string, answer: Answer) => Answer, under = regime): Engine & { sent: string[] } {
  const sent: string[] = [];
  return {
    info: { name: "young", regime, relaxed: [], lacks: [] },
    jobs: 1,
    sent,
    run: async ({ source }) => (sent.push(source), change(source, askOracle({ source, regime: under }))),
    async close() {},
  };
}

/** It has no `do`, `finally` or `Ref`, and prints vectors in its own way. */
function young(source: string, answer: Answer): Answer {
  if (/\b(do|finally|Ref)\b/.test(source)) return { status: "crash", reason: "not implemented" };
  if (answer.status !== "finished") return answer;
  return { ...answer, outcome: { ...answer.outcome, stdout: answer.outcome.stdout.replaceAll("[", "Vector[") } };
}

test("the programs keep to what passed the probes", async () => {
  const tested = engine(young);
  const result = await fuzzEngine(tested, { seed: 1, runs: 20, size: 40 });
  expect(result.gaps.map(({ id }) => id)).toEqual(expect.arrayContaining(["do", "finally", "Ref", "print-vector"]));
  expect(result).toMatchObject({ agreed: 20, findings: [] });
  expect(tested.sent).toHaveLength(result.engineRuns.probes + 20);
  expect(tested.sent.slice(-20).join("").split("\n").length).toBeGreaterThan(20 * 25);
});

test("a mistake is still found behind the gaps", async () => {
  const tested = engine(young, `mistake-global-ignored@${regime}`);
  const { findings } = await fuzzEngine(tested, { seed: 1, runs: 20, size: 40 });
  expect(findings.map(({ cause }) => cause?.mistake)).toEqual(["mistake-global-ignored"]);
});

test("with the tag core, even shrinking sends only core programs", async () => {
  const tested = engine((_, answer) => answer, `mistake-for-body-leaks@${regime}`);
  const { findings, engineRuns } = await fuzzEngine(tested, { seed: 1, runs: 20, size: 40, tag: "core" });
  expect(findings).not.toEqual([]);
  expect(tested.sent.slice(engineRuns.probes).filter((source) => !isCoreSource(source))).toEqual([]);
});

test("generate gives programs with their ids", () => {
  const [first, second] = generate({ seed: 7, start: 3, count: 2 });
  expect([first!.id, second!.id]).toEqual(["generated/7-3", "generated/7-4"]);
  expect([...generate({ seed: 7, start: 4, count: 1 })]).toEqual([second]);
});

test.each([
  [{ seed: 1.5 }, /seed is 1.5/],
  [{ depth: 99 }, /depth is 99/],
  [{ runs: -1 }, /runs is -1/],
  [{ seconds: NaN }, /seconds is NaN/],
  [{ without: ["whiel"] }, /"whiel" is no feature.*while/],
  [{ regime: "julia-9" }, /julia-9/],
  [{ diagnosed: ["closures"] }, /"closures".*no known mistake/],
])("it refuses %j", async (options, message) => {
  const refusal = await fuzzEngine(oracleEngine(), options).catch((error) => error);
  expect(refusal).toBeInstanceOf(UserError);
  expect(refusal.message).toMatch(message);
});
