import { expect, test } from "vitest";
import { evaluate } from "../../../oracle/index.js";
import { REGIMES } from "../../../oracle/regimes/index.js";
import { expectationFor, expectedOutcome } from "../../suite/case.js";
import { sameOutcome } from "../../suite/judge.js";
import { loadCases } from "../../suite/load.js";
import { readError, readWarnings } from "./stderr.js";

const FILES = REGIMES.filter(({ family, context }) => family === "release" && context === "file");

// The reader's patterns come from Julia's sources, so this holds the oracle's texts against a second reading of them.
test("what the oracle writes to stderr reads back as the case's answer", () => {
  const misread = loadCases()
    .filter(({ generated }) => !generated)
    .flatMap((testCase) => {
      const entries = FILES.map((regime) => expectationFor(testCase, regime));
      const atEitherEnd = FILES.filter((_, at) => entries[at] !== entries[at - 1] || entries[at] !== entries[at + 1]);
      return atEitherEnd.flatMap((regime) => {
        const expected = expectedOutcome(testCase, regime);
        if (!expected || (!expected.error && expected.warnings.length === 0)) return [];
        const { outcome, stderr } = evaluate(testCase.source, { regime });
        const read = {
          stdout: outcome.stdout,
          error: outcome.error && readError(stderr),
          warnings: readWarnings(stderr),
        };
        return sameOutcome(expected, read) ? [] : [`${testCase.id} under ${regime.name}: ${stderr}`];
      });
    });
  expect(misread).toEqual([]);
});
