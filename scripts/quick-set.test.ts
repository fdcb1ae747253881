import { describe, expect, test } from "vitest";
import { groupBy } from "../harness/collections.js";
import { loadCases } from "../harness/suite/load.js";
import { QUICK_IDS } from "../harness/suite/quick-ids.js";
import { MISTAKES } from "../oracle/mistakes/index.js";
import { isEligible, MOST_QUICK, wrongAnswer } from "./quick-set.js";

const ELIGIBLE = loadCases().filter(isEligible);
const QUICK = ELIGIBLE.filter(({ id }) => QUICK_IDS.has(id));

describe("the quick set (`npm run generate` renews it)", () => {
  test("is small, and names only cases that exist", () => {
    expect(QUICK.map(({ id }) => id).sort()).toEqual([...QUICK_IDS].sort());
    expect(QUICK.length).toBeLessThanOrEqual(MOST_QUICK);
  });

  test("catches every mistake", () => {
    const missed = MISTAKES.filter((mistake) => !QUICK.some((testCase) => wrongAnswer(testCase, mistake)));
    expect(missed.map(({ id }) => id)).toEqual([]);
  });

  test("tells any two mistakes apart", () => {
    let alike = [MISTAKES];
    for (const testCase of QUICK) {
      alike = alike
        .flatMap((group) => [...groupBy(group, (mistake) => wrongAnswer(testCase, mistake)).values()])
        .filter(({ length }) => length > 1);
    }
    expect(alike.map((group) => group.map(({ id }) => id))).toEqual([]);
  });

  test("reaches every rule", () => {
    const reached = new Set(QUICK.flatMap(({ rules }) => rules));
    expect([...new Set(ELIGIBLE.flatMap(({ rules }) => rules))].filter((rule) => !reached.has(rule))).toEqual([]);
  });
});
