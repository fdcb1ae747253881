import { expect, test } from "vitest";
import { REGIMES } from "../../oracle/regimes/index.js";
import { askOracle } from "../engines/oracle-engine.js";
import { expectedOutcome } from "../suite/case.js";
import { caseWith } from "../suite/fixtures.js";
import { functionEngine } from "../suite/function-engine.js";
import { identify } from "./identify.js";
import { sameOutcome } from "../suite/judge.js";
import { loadCases } from "../suite/load.js";

const SUITE = loadCases();

function isAlike(judging, answering) {
  return SUITE.every((testCase) => {
    const [expected, given] = [judging, answering].map((regime) => expectedOutcome(testCase, regime));
    return !expected || !given || sameOutcome(expected, given);
  });
}

test.each(REGIMES)(
  "places the oracle, fixed to $name, among just the regimes that no case tells from it",
  async (fixed) => {
    const engine = {
      ...functionEngine(() => ({})),
      run: async ({ source }) => askOracle({ source, regime: fixed.name }),
    };
    const { closest, groups, answered } = await identify(engine, SUITE, { diagnose: false });
    expect(closest).toContain(fixed.name);
    expect(groups[0].differences).toEqual([]);
    expect(REGIMES.filter((regime) => closest.includes(regime.name) && !isAlike(regime, fixed))).toEqual([]);
    expect(answered.length).toBeLessThan(80);
  },
);

const splitting = (id, releases) =>
  caseWith(id, { source: id, expect: [{ when: { releases }, stdout: "yes" }, { stdout: "no" }] });

test("says what still differs from the closest regimes", async () => {
  const cases = [splitting("old", "0.6"), splitting("old-too", "0.6"), splitting("new", "1.13"), caseWith("same")];
  const found = await identify(
    functionEngine(() => ({ stdout: "yes" })),
    cases,
  );
  expect(found.answered).not.toContain("same");
  expect(found.closest).toEqual(["julia-0.6-file", "julia-0.6-repl", "julia-0.6-ijulia"]);
  expect(found.groups[0].differences).toMatchObject([{ id: "new", expected: { stdout: "no" } }]);
});

test("replaces cases that the engine cannot run", async () => {
  const cases = ["a", "b", "longer"].map((id) => splitting(id, "0.6"));
  const young = functionEngine(({ source }) => (source === "longer" ? { stdout: "yes" } : { unsupported: "short" }));
  const found = await identify(young, cases);
  expect(found).toMatchObject({ answered: ["longer"], unanswered: [{ id: "a" }, { id: "b" }] });
  expect(found.closest).toHaveLength(3);
});

test("a regime gains nothing by having no answer", async () => {
  const entries = [{ when: { releases: "0.6" }, none: "Unknown." }, { when: { releases: "1.13" } }, { stdout: "no" }];
  const cases = [splitting("new", "1.12"), caseWith("partial", { expect: entries })];
  const found = await identify(
    functionEngine(() => ({ stdout: "nonsense" })),
    cases,
  );
  expect(found.answered).toHaveLength(2);
  expect(found.closest).toHaveLength(REGIMES.length);
});

test("says when no regime is close", async () => {
  const cases = [splitting("old", "0.6"), splitting("new", "1.13")];
  const answering = (reply) => identify(functionEngine(reply), cases, { diagnose: false });
  expect((await answering(() => ({ stdout: "no" }))).isClose).toBe(true);
  expect((await answering(({ source }) => ({ stdout: source === "old" ? "yes" : "nonsense" }))).isClose).toBe(false);
});

test("does not place an engine by a gap in its parser", async () => {
  const cases = ["a", "b", "longer"].map((id) => splitting(id, "0.6"));
  const error = { kind: "syntax", reason: "parse" };
  const young = functionEngine(({ source }) => (source === "longer" ? { stdout: "yes" } : { stdout: "", error }));
  expect(await identify(young, cases)).toMatchObject({ answered: ["longer"], isClose: true });
});
