import { expect, test } from "vitest";
import { caseWith } from "../../harness/suite/fixtures.js";
import { withProposalAnswers } from "./proposal-answers.js";

const LEAK = "for i in 1:1\n    global n = 1\n    t = 2\n    println(t)\nend\nprintln(t)\n";
const GONE = { stdout: "2\n", error: { kind: "UndefVarError", name: "t" } };
const answersFor = (source, ...entries) => withProposalAnswers(caseWith("sample", { source, expect: entries }));

test("proposals that depart from their base in the same way share one entry, above the releases'", () => {
  expect(answersFor(LEAK, GONE)).toMatchObject([
    { when: { proposal: ["global-default", "module-strict"] }, derived: true, stdout: "2\n2\n" },
    { when: { proposal: "explicit-declaration" }, derived: true, error: { reason: "undeclared-assignment" } },
    GONE,
  ]);
});

test("a written answer is kept even where the oracle disagrees, and a stale derived one goes", () => {
  const written = { when: { proposal: ["global-default", "module-strict", "explicit-declaration"] }, stdout: "mine" };
  const stale = { when: { proposal: "first-use" }, derived: true, stdout: "old" };
  expect(answersFor(LEAK, written, stale, GONE)).toEqual([written, GONE]);
});

test("nothing is derived where the base release's answer is not the oracle's", () => {
  expect(() => answersFor("println(1)\n", { stdout: "2\n" })).toThrow("sample fails under julia-1.0-file");
});

test("a proposal inherits its base's reason for having no answer", () => {
  expect(answersFor(LEAK, { none: "Unknown." })).toEqual([{ none: "Unknown." }]);
});
