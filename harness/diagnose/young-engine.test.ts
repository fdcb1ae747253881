import { expect, test } from "vitest";
import { runCases } from "../run/run.js";
import { QUICK, SUITE } from "./testing.js";
import { MAIN_CAUSE, YoungEngine } from "./young-engine.js";

// scripts/bench-diagnosis.ts does the same for many more engines, on the whole suite.

const AUTHORED = SUITE.filter(({ generated }) => !generated);

async function marksOf(seeds, diagnoseEngine) {
  const all = [];
  for (const seed of seeds) all.push(await diagnoseEngine(new YoungEngine(seed, SUITE)));
  const [named, due, wrong, missed] = ["named", "due", "wrong", "missed"].map((key) =>
    all.flatMap((each) => each[key]),
  );
  return { due: due.length, found: 1 - missed.length / due.length, wrong: wrong.length / named.length };
}

test("stacks of mistakes are named, though a fifth of the cases fail for no reason", async () => {
  const marks = await marksOf([101, 102], async (engine) =>
    engine.mark((await runCases(engine, AUTHORED)).diagnoses, (mistake) => engine.shows(mistake, AUTHORED)),
  );
  expect(marks.due).toBeGreaterThanOrEqual(8);
  expect(marks.found).toBeGreaterThanOrEqual(0.9);
  expect(marks.wrong).toBeLessThan(0.1);
});

test("the quick cases and their probes find the main causes within 300 runs", async () => {
  const marks = await marksOf([101, 102], async (engine) => {
    const { diagnoses } = await runCases(engine, QUICK, { probes: true });
    expect(engine.runs).toBeLessThanOrEqual(300);
    return engine.mark(diagnoses, (mistake) => engine.shows(mistake, AUTHORED, MAIN_CAUSE));
  });
  expect(marks.due).toBeGreaterThan(0);
  expect(marks.found).toBe(1);
});
