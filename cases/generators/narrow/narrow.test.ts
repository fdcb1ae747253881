import { expect, test } from "vitest";
import { formatCase } from "../../../harness/suite/format-case.js";
import { loadCases } from "../../../harness/suite/load.js";
import { narrowCase } from "./case.js";
import { catches, missedBy } from "./missed.js";
import { bearingOn, NARROW_MISTAKES } from "./mistakes.js";

const CASES = loadCases();
const NARROW = CASES.filter(({ id }) => id.startsWith("narrow/"));
const named = (id: string) => NARROW_MISTAKES.find((mistake) => mistake.id === id.replace(/^narrow\//, ""))!;

test("a narrow mistake is made in its own form, and in no other", () => {
  const leaking = NARROW_MISTAKES.filter(({ slip }) => slip.id === "body-leaks");
  const shownBy = (form: string) => {
    const source = `${form}\nprintln(@isdefined(x))\n`;
    const testCase = { id: "leak", source, expect: [{ stdout: "false\n" }] };
    expect(bearingOn(source, leaking)).toEqual(leaking.filter((mistake) => catches(testCase, mistake)));
    return bearingOn(source, leaking).map(({ form }) => form.id);
  };
  expect(shownBy("for i in 1:2\n x = 1\nend")).toEqual(["for"]);
  expect(shownBy("for (i, j) in ((1, 2),), k in 1:2\n x = 1\nend")).toEqual(["comma-for", "destructuring-for"]);
  expect(shownBy("foreach(1:2) do i\n x = 1\nend")).toEqual(["do-block"]);
  expect(shownBy("foreach(i -> (x = 1), 1:2)")).toEqual(["arrow"]);
  expect(shownBy("[(x = 1) for i in 1:2 for j in 1:2]")).toEqual(["comprehension", "flattened"]);
});

test("each case in cases/narrow catches the mistake that it is named after", () => {
  expect(NARROW.filter((testCase) => !catches(testCase, named(testCase.id))).map(({ id }) => id)).toEqual([]);
});

test("cases/narrow is as its script writes it", () => {
  const isStale = (testCase) => formatCase(testCase) !== formatCase(narrowCase(named(testCase.id), testCase.source));
  expect(NARROW.filter(isStale).map(({ id }) => id)).toEqual([]);
}, 60_000);

test("the suite catches at least 97% of the narrow mistakes", () => {
  expect(missedBy([...NARROW, ...CASES], NARROW_MISTAKES).length).toBeLessThanOrEqual(0.03 * NARROW_MISTAKES.length);
}, 60_000);
