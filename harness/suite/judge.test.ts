import { describe, expect, test } from "vitest";
import { toOutcome } from "./case.js";
import { caseWith, questionOf } from "./fixtures.js";
import { differences, judge } from "./judge.js";
import { isUnexpected } from "./results.js";

const undefinedName = (name, more = {}) => ({ error: { kind: "UndefVarError", name, ...more } });
const syntax = (reason) => ({ error: { kind: "syntax", reason } });
const warned = (...names) => ({ warnings: names.map((name) => ({ kind: "ambiguous-soft-scope", name })) });
const finished = (written) => ({ status: "finished", outcome: toOutcome(written) });

test.each([
  [{ stdout: "1\n" }, { stdout: "1" }, [], ["stdout"]],
  [{}, syntax("parse"), [], ["error"]],
  [syntax("parse"), {}, ["error-kinds"], ["error"]],
  [undefinedName("x"), syntax("parse"), [], ["error-kind"]],
  [undefinedName("x"), syntax("parse"), ["error-kinds"], []],
  [undefinedName("x"), undefinedName("y"), [], ["error-name"]],
  [undefinedName("x"), undefinedName(undefined), [], ["error-name"]],
  [undefinedName("x"), undefinedName(undefined), ["error-names"], []],
  [undefinedName(undefined), undefinedName("x"), [], []],
  [undefinedName("x", { message: "a" }), undefinedName("x", { message: "b" }), [], []],
  [undefinedName("x", { scope: "local" }), undefinedName("x"), [], []],
  [undefinedName("x", { scope: "local" }), undefinedName("x", { scope: "global" }), [], ["error-scope"]],
  [syntax("local-const"), syntax(undefined), [], ["error-reason"]],
  [syntax("local-const"), syntax(undefined), ["syntax-reasons"], []],
  [warned("x", "y"), warned("y", "x", "x"), [], []],
  [warned("x"), warned("y"), [], ["warnings"]],
  [warned("x"), {}, [], ["warnings"]],
  [{}, warned("x"), [], ["warnings"]],
  [warned("x"), {}, ["warnings"], []],
  [{ stdout: "1", ...syntax("parse") }, syntax("parse"), ["output-before-error"], []],
  [{ stdout: "1" }, {}, ["output-before-error"], ["stdout"]],
])("%j against %j, relaxing %j", (expected, actual, relaxed, parts) => {
  expect(differences(toOutcome(expected), toOutcome(actual), relaxed)).toEqual(parts);
});

test.each(["unsupported", "timeout", "crash"])("%s is no pass, even where nothing is expected", (status) => {
  const question = questionOf(caseWith("a", { expect: [{}] }), "julia-1.5-file");
  expect(judge(question, { status, reason: "why" })).toEqual({ verdict: status, detail: "why" });
});

describe("a known bug", () => {
  const knownBugs = [
    { when: { releases: "1.5", context: "file" }, about: "wrong", stdout: "bug" },
    { when: { releases: "1.5", context: "repl" }, about: "segfault", crash: true },
  ];
  const ask = (regime, answer, juliaRelease) =>
    judge(questionOf(caseWith("a", { knownBugs }), regime), answer, { juliaRelease });

  test("is still a failure, and is marked only when the release fails exactly as listed", () => {
    expect(ask("julia-1.5-file", finished({ stdout: "bug" }), "1.5")).toMatchObject({
      verdict: "fail",
      knownBug: { about: "wrong" },
    });
    expect(ask("julia-1.5-repl", { status: "crash", reason: "" }, "1.5").knownBug.about).toBe("segfault");
    expect(ask("julia-1.5-file", finished({ stdout: "other" }), "1.5").knownBug).toBeUndefined();
    expect(ask("julia-1.5-file", { status: "crash", reason: "" }, "1.5").knownBug).toBeUndefined();
  });

  test.each([undefined, "1.6"])("excuses no other engine", (release) => {
    expect(ask("julia-1.5-file", finished({ stdout: "bug" }), release).knownBug).toBeUndefined();
  });
});

test("a disputed answer passes where its dispute holds, unless the run is strict", () => {
  const testCase = caseWith("a", { disputed: { about: "both", when: { releases: ">=1.12" }, stdout: "b" } });
  const verdict = (regime, stdout, strict) =>
    judge(questionOf(testCase, regime), finished({ stdout }), { strict }).verdict;
  expect(verdict("julia-1.12-file", "b")).toBe("pass");
  expect(verdict("julia-1.12-file", "c")).toBe("fail");
  expect(verdict("julia-1.11-file", "b")).toBe("fail");
  expect(verdict("julia-1.12-file", "b", true)).toBe("fail");
  expect(verdict("julia-1.12-file", "a", true)).toBe("pass");
});

describe("wording", () => {
  const ask = (expected, error, options = {}, fields = {}) =>
    judge(
      questionOf(caseWith("a", { expect: [expected], ...fields }), "julia-1.12-file"),
      finished({ error }),
      options,
    );
  const unread = { kind: "syntax", reason: "invalid-form", unread: true, message: "no `x` here" };
  const fails = (judgement) => isUnexpected(judgement);

  test("a refusal whose reason is not read is no pass, no failure, and comes with its pattern", () => {
    const judgement = ask(syntax("local-const"), unread);
    expect(judgement).toMatchObject({
      verdict: "unsupported",
      unread: { pattern: "- { kind: syntax, reason: local-const, pattern: 'no `.*` here' }" },
    });
    expect(fails(judgement)).toBe(false);
    expect(ask(syntax("local-const"), { kind: "syntax" }).unread).toEqual({});
  });

  test("a reason that was read and is wrong still fails", () => {
    expect(ask(syntax("local-const"), { kind: "syntax", reason: "invalid-form" }).verdict).toBe("fail");
    expect(ask(syntax("local-const"), { kind: "syntax", reason: "parse" }).verdict).toBe("fail");
  });

  test("a message may stand for several reasons", () => {
    const error = { kind: "syntax", reason: "local-and-global", reasons: ["local-and-global", "local-const"] };
    expect(ask(syntax("local-const"), error).verdict).toBe("pass");
    expect(ask(syntax("invalid-let"), error).verdict).toBe("fail");
  });

  test("an unread refusal fails where Julia does not refuse, or prints first", () => {
    expect(ask({}, unread).verdict).toBe("fail");
    expect(ask(undefinedName("x"), unread).verdict).toBe("fail");
    expect(ask({ stdout: "1\n", ...syntax("local-const") }, unread).verdict).toBe("fail");
  });

  test("an error of no known kind is unread where it may be the expected one, and still fails the run", () => {
    const unknown = { kind: "unknown", message: "cannot find x here" };
    expect(fails(ask(syntax("local-const"), unknown))).toBe(true);
    expect(ask(undefinedName("x"), unknown).unread.pattern).toContain(
      "kind: UndefVarError, pattern: 'cannot find (?<name>",
    );
    expect(ask(undefinedName("y"), unknown).verdict).toBe("fail");
  });

  test("a parse error on valid Julia is a gap, even where kinds of errors are not compared", () => {
    const gap = { verdict: "unsupported", blockedBy: ["parser"] };
    expect(ask({}, syntax("parse").error)).toMatchObject(gap);
    expect(ask({}, { kind: "syntax", message: "cannot parse line 2" })).toMatchObject(gap);
    expect(ask(undefinedName("x"), syntax("parse").error, { relaxed: ["error-kinds"] })).toMatchObject(gap);
    expect(ask({}, { ...unread, reason: "parse" }).verdict).toBe("fail");
    expect(ask({}, syntax("local-const").error).verdict).toBe("fail");
  });
});

describe("an engine that runs on Julia", () => {
  const knownBugs = [{ when: { releases: "1.10" }, about: "wrong", stdout: "bug" }];
  const ask = (regime, stdout, options) =>
    judge(questionOf(caseWith("a", { knownBugs }), regime), finished({ stdout }), { hostRelease: "1.10", ...options });

  test("is excused what its host gets wrong in the same way, by a known bug or a recording", () => {
    const hostAnswer = finished({ stdout: "odd" });
    expect(ask("julia-1.10-file", "bug")).toMatchObject({
      verdict: "fail",
      knownBug: { about: "wrong", host: "1.10" },
    });
    expect(ask("julia-1.10-file", "odd", { hostAnswer }).knownBug.host).toBe("1.10");
    expect(ask("julia-1.10-file", "its own", { hostAnswer }).knownBug).toBeUndefined();
  });

  test("is not excused under the rules of another release", () => {
    expect(ask("julia-1.10-file", "bug", { hostRelease: "1.12" }).knownBug).toBeUndefined();
  });
});
