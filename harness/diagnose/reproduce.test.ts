import { expect, test } from "vitest";
import { findMistake, homeOf } from "../../oracle/mistakes/index.js";
import { toOutcome } from "../suite/case.js";
import { mistakesBehind, reproduces } from "./reproduce.js";

const mistakes = (...ids) => ids.map(findMistake);
const ids = (sets) => sets.map((set) => set.map(({ id }) => id));
const source = "x = 1\nfunction f()\n    global x = 2\nend\nf()\nlet x = x + 10\nend\nprintln(x)\n";
const printing = (stdout) => ({
  source,
  regime: homeOf([]),
  expected: toOutcome({ stdout: "2\n" }),
  actual: toOutcome({ stdout }),
});

test("an answer is reproduced only by all the mistakes in it", () => {
  expect(reproduces(printing("11\n"), mistakes("global-ignored", "let-opens-no-scope"))).toBe(true);
  expect(reproduces(printing("11\n"), mistakes("global-ignored"))).toBe(false);
});

test("a right answer is no mistake's", () => {
  expect(mistakesBehind(printing("2\n"))).toEqual([]);
});

test("each mistake that gives the answer alone is found", () => {
  expect(ids(mistakesBehind(printing("12\n")))).toEqual(
    expect.arrayContaining([["let-opens-no-scope"], ["let-assigns-outward"]]),
  );
});

test("known mistakes come first, without those that play no part", () => {
  const known = mistakes("closures-copy", "let-opens-no-scope");
  expect(ids(mistakesBehind(printing("12\n"), { known }))).toEqual([["let-opens-no-scope"]]);
  expect(ids(mistakesBehind(printing("11\n"), { known }))).toContainEqual(["let-opens-no-scope", "global-ignored"]);
});
