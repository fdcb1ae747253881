import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { evaluate } from "../../oracle/index.js";
import type { Answer, Engine, EngineInfo } from "../protocol/engine.js";
import { askOracle } from "../engines/oracle-engine.js";
import { requireRegime } from "../input/regime-name.js";
import { expectedOutcome } from "../suite/case.js";
import { featuresOf } from "../suite/features.js";
import { judge } from "../suite/judge.js";
import { loadCases } from "../suite/load.js";
import { againstEngine, againstRegime, fuzz, type FuzzOptions } from "./index.js";
import { lineCount } from "./shrink/index.js";

const regime = requireRegime("julia-1.5-file");
const truth = (source: string) => askOracle({ source, regime: regime.name }, { steps: 100_000 });

function engine(
  answer: (source: string) => Answer | Promise<Answer>,
  info: Partial<EngineInfo> = {},
  jobs = 1,
): Engine {
  return {
    info: { name: "fake", relaxed: [], lacks: [], ...info },
    jobs,
    run: async ({ source }) => answer(source),
    async close() {},
  };
}

const ignoresOuter = (source: string) => truth(source.replaceAll("for outer ", "for "));
const failsOn = (word: string, answer: Answer) => (source: string) => (source.includes(word) ? answer : truth(source));

const run = (tested: Engine, options: Partial<FuzzOptions> = {}) =>
  fuzz(againstEngine(tested, regime), { seed: 1, runs: 60, generator: { regime, size: 30 }, ...options });

let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "jlscope-fuzz-"))));
afterEach(() => rmSync(folder, { recursive: true }));

test("a faithful engine gives no finding, and nothing is written", async () => {
  expect(await run(engine(truth), { folder })).toMatchObject({ programs: 60, agreed: 60, findings: [] });
  expect(readdirSync(folder)).toEqual([]);
});

test("a mistake is shrunk, and saved as a case that the oracle passes and the engine fails", async () => {
  const { findings } = await run(engine(ignoresOuter), { folder, runs: 100 });
  const cases = loadCases([folder]);
  expect(findings.length).toBeGreaterThan(0);
  expect(cases.map(({ id }) => id).sort()).toEqual(findings.map(({ id }) => id).sort());
  for (const testCase of cases) {
    const question = { testCase, regime, expected: expectedOutcome(testCase, regime)! };
    expect(testCase.seed).toBe(1);
    expect(lineCount(testCase.source)).toBeLessThanOrEqual(8);
    expect(judge(question, truth(testCase.source)).verdict).toBe("pass");
    expect(judge(question, ignoresOuter(testCase.source)).verdict).toBe("fail");
  }
});

test.each(["crash", "timeout"] as const)("a %s is one finding, and the run goes on", async (status) => {
  const result = await run(engine(failsOn("while", { status, reason: "gone" })), { shrinkSteps: 5000 });
  expect(result.programs).toBe(60);
  expect(result.findings).toMatchObject([{ forms: ["while"], disagreement: { category: status } }]);
  expect(result.findings[0]!.count).toBe(60 - result.agreed);
});

test("the number of jobs changes nothing", async () => {
  const uneven = async (source: string) => sleep(source.length % 3, ignoresOuter(source));
  expect(await run(engine(uneven, {}, 4), { shrinkSteps: 40 })).toEqual(
    await run(engine(ignoresOuter), { shrinkSteps: 40 }),
  );
});

test("what an engine does not support is counted, and is no finding", async () => {
  const result = await run(engine(failsOn("while", { status: "unsupported", reason: "while at 3:1" })));
  const count = 60 - result.agreed;
  expect(result.findings).toEqual([]);
  expect(result.unsupported).toEqual({ oracle: 0, engine: count, reasons: [{ by: "engine", reason: "while", count }] });
});

test("an engine is never sent a feature that is left out, even while shrinking", async () => {
  const without = ["anonymous-function", "assignment-value", "tuple", "isdefined"];
  const sent = new Set<string>();
  const spy = engine((source) => (featuresOf(source).forEach((tag) => sent.add(tag)), ignoresOuter(source)));
  expect((await run(spy, { generator: { regime, without, size: 30 } })).findings).not.toEqual([]);
  expect(without.filter((tag) => sent.has(tag))).toEqual([]);
});

test("disagreements past the limit on shrinking are still counted", async () => {
  const silent = engine(() => ({ status: "finished", outcome: { stdout: "", error: null, warnings: [] } }));
  const result = await run(silent, { runs: 10, maxShrinks: 2 });
  expect(result.unshrunk).toEqual({ count: 8, indexes: [2, 3, 4, 5, 6, 7, 8, 9] });
});

test("an interrupt keeps the finding under way, and takes the engine's death for none", async () => {
  const stop = new AbortController();
  let asked = 0;
  const dying = engine(() => {
    if (++asked === 8) stop.abort();
    return stop.signal.aborted ? { status: "crash", reason: "SIGINT" } : { status: "timeout", reason: "slow" };
  });
  const result = await run(dying, { folder, signal: stop.signal });
  expect(result.interrupted).toBe(true);
  expect(new Set(result.findings.map(({ disagreement }) => disagreement.category))).toEqual(new Set(["timeout"]));
  expect(loadCases([folder])).toHaveLength(result.findings.length);
});

test("a time budget ends a run with no limit on programs", async () => {
  expect((await run(engine(truth), { runs: undefined, seconds: 0.05 })).interrupted).toBe(false);
});

describe("known bugs", () => {
  const segfaults = failsOn("while", { status: "crash", reason: "the engine was killed by SIGSEGV" });

  test("are reported apart for that release of Julia, and not saved", async () => {
    const result = await run(engine(segfaults, { juliaRelease: "1.5" }), { folder });
    expect(result.findings).toEqual([]);
    expect(result.knownBugs).toHaveLength(1);
    expect(readdirSync(folder)).toEqual([]);
  });

  test.each([undefined, "1.6"])("excuse no engine whose release is %s", async (juliaRelease) => {
    expect((await run(engine(segfaults, { juliaRelease }), { maxShrinks: 1 })).findings).toHaveLength(1);
  });

  test("are recognised where the oracle's imitation explains the whole outcome", async () => {
    const source = "x = 1\nprintln((x, x += 1))\n";
    const imitation = evaluate(source, { regime, bugs: ["global-read-late"] }) as Answer;
    const other: Answer = { status: "finished", outcome: { stdout: "(3, 2)\n", error: null, warnings: [] } };
    const compare = (answer: Answer) =>
      againstEngine(
        engine(() => answer, { juliaRelease: "1.5" }),
        regime,
      ).compare(source);
    expect(await compare(imitation)).toMatchObject({ status: "disagreed", knownBug: { id: "global-read-late" } });
    expect(await compare(other)).toMatchObject({ status: "disagreed", knownBug: undefined });
  });
});

test("two regimes give cases with an answer for each", async () => {
  const repl = requireRegime("julia-1.5-repl");
  await fuzz(againstRegime(regime, repl), { seed: 1, runs: 40, generator: { regime, size: 30 }, folder });
  const cases = loadCases([folder]);
  expect(cases.length).toBeGreaterThan(0);
  for (const testCase of cases) expect(expectedOutcome(testCase, regime)).not.toEqual(expectedOutcome(testCase, repl));
});
