import { describe, expect, test } from "vitest";
import { REGIMES } from "../../oracle/regimes/index.js";
import { isFrom, RELEASES } from "../../oracle/regimes/releases.js";
import { evaluate } from "../../oracle/index.js";
import { openEngine } from "../engines/index.js";
import { expectationFor } from "./case.js";
import { sameOutcome } from "./judge.js";
import { loadCases } from "./load.js";
import { contradictionOf } from "../run/record.js";
import { recordedAnswer, Recordings } from "./recordings.js";
import { runCases } from "../run/run.js";
import { planRun, selectRegimes } from "./select.js";

const CASES = loadCases();
const OBSERVED = RELEASES.filter((release) => isFrom("1.4", release)).flatMap((release) => [
  `julia-${release}-file`,
  `julia-${release}-repl`,
]);

test("every case gives every regime an answer, or a reason for having none", () => {
  const silent = CASES.filter((testCase) => REGIMES.some((regime) => !expectationFor(testCase, regime)));
  expect(silent.map(({ id }) => id)).toEqual([]);
});

test("no entry of a case is hidden by those before it", () => {
  const hidden = CASES.filter((testCase) => {
    const reached = new Set(REGIMES.map((regime) => expectationFor(testCase, regime)));
    return testCase.expect.some((entry) => !reached.has(entry));
  });
  expect(hidden.map(({ id }) => id)).toEqual([]);
});

test.each(REGIMES.map(({ name }) => name))("the oracle passes every case under %s", async (regime) => {
  const { results } = await runCases(await openEngine(), CASES, { regimes: [regime], strict: true });
  expect(results.filter(({ verdict }) => verdict !== "pass").map(({ id, verdict }) => `${id}: ${verdict}`)).toEqual([]);
});

describe("the recordings (`jlscope record` renews them)", () => {
  const recordings = new Recordings();

  test.each(["julia-1.5-file", "julia-1.5-repl"])("of %s hold every case's present source, and no more", (name) => {
    const { questions } = planRun(CASES, selectRegimes([name]));
    const missing = questions.filter(({ testCase }) => !recordings.find(testCase, name));
    expect(missing.map(({ testCase }) => testCase.id)).toEqual([]);
    const ids = new Set(CASES.map(({ id }) => id));
    expect(recordings.fileFor(CASES[0], name).ids.filter((id) => !ids.has(id))).toEqual([]);
  });

  test.each(OBSERVED)("of %s are what the oracle gives as released, where it answers", (regime) => {
    const wrong = CASES.filter((testCase) => {
      const recording = recordings.find(testCase, regime);
      const imitation = recording && evaluate(testCase.source, { regime, asReleased: true });
      if (imitation?.status !== "finished") return false;
      const answer = recordedAnswer(recording);
      return answer.status !== "finished" || !sameOutcome(imitation.outcome, answer.outcome);
    });
    expect(wrong.map(({ id }) => id)).toEqual([]);
  });

  test("of any release contradict no case", () => {
    const contradicted = planRun(CASES, REGIMES).questions.filter((question) => {
      const recording = recordings.find(question.testCase, question.regime.name);
      return recording && contradictionOf(question, recordedAnswer(recording));
    });
    expect(contradicted.map(({ testCase, regime }) => `${testCase.id} under ${regime.name}`)).toEqual([]);
  });
});
