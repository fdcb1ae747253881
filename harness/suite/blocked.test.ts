import { expect, test } from "vitest";
import { failing, passing, prints, runOf } from "../../reports/fixtures.js";
import { inferBlocked } from "./blocked.js";

const blockedIn = (run) =>
  Object.fromEntries(inferBlocked(run).results.flatMap((it) => (it.blockedBy ? [[it.id, it.blockedBy]] : [])));
const several = (length, make) => Array.from({ length }, (_, index) => make(`case/${index}`));
const vector = (stdout) => (id) => failing(id, { expected: prints("[1]\n"), actual: prints(stdout) });

test("a parse error on valid Julia is a gap, and one on a program that Julia refuses is not", () => {
  const actual = prints("", { error: { kind: "syntax", message: "cannot parse that" } });
  const expected = prints("", { error: { kind: "syntax", reason: "local-const" } });
  expect(blockedIn(runOf([failing("valid", { actual }), failing("refused", { actual, expected })]))).toEqual({
    valid: ["parser"],
  });
});

test("foreign words where a vector is printed are put down to printing vectors", () => {
  const run = runOf([...several(5, vector("Vector of 1\n")), vector("[2]\n")("wrong"), passing("fine")]);
  expect(blockedIn(run)).toEqual(Object.fromEntries(several(5, (id) => [id, ["print-vector"]])));
  expect(blockedIn({ ...run, engines: [{ ...run.engines[0], probed: true }] })).toEqual({});
});

test("wrong values are never put down to a gap, nor are a few odd answers among many", () => {
  expect(blockedIn(runOf(several(20, vector("[2]\n"))))).toEqual({});
  const fine = several(6, (id) => passing(`${id}/fine`, { expected: prints("[1]\n") }));
  expect(blockedIn(runOf([...several(5, vector("Vector of 1\n")), ...fine]))).toEqual({});
});
