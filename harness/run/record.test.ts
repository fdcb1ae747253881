import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith } from "../cli/testing.js";
import { evidenceOf } from "../suite/evidence.js";
import { caseWith, questionOf } from "../suite/fixtures.js";
import { functionEngine } from "../suite/function-engine.js";
import { recordCases } from "./record-cases.js";
import { record } from "./record.js";
import { Recordings } from "../suite/recordings.js";
import { loadSpec, ruleEvidence } from "../suite/spec.js";

const REGIME = "julia-1.10-file";

function setUp() {
  const recordings = folderWith();
  const asked = [];
  const engine = functionEngine(({ source }) => {
    asked.push(source);
    return { stdout: source };
  });
  return {
    asked,
    path: join(recordings, `${REGIME}.jsonl`),
    /** The stand-in for Julia prints the source. */
    ask: (id, source, fields = {}, regime = REGIME) =>
      questionOf(caseWith(id, { source, expect: [{ stdout: "right" }], recordings, ...fields }), regime),
    save: (questions, options) => record(engine, questions, { julia: "1.10.4", ...options }),
  };
}

const evidence = (question) => evidenceOf(question, new Recordings());

test("a recording makes an answer observed, for that regime and that source alone", async () => {
  const { ask, save } = setUp();
  expect(evidence(ask("a", "right"))).toBe("inferred");
  await save([ask("a", "right")]);
  expect(evidence(ask("a", "right"))).toBe("observed");
  expect(evidence(ask("a", "edited"))).toBe("inferred");
  expect(evidence(ask("a", "right", {}, "julia-1.10-repl"))).toBe("inferred");
});

test("otherwise the weakest cited rule decides, and a derived answer is only inferred", () => {
  const { ask } = setUp();
  const { regime } = ask("a", "");
  const { id } = [...loadSpec().rules.values()].find((rule) => ruleEvidence(rule, regime) === "documented");
  expect(evidence(ask("a", "", { rules: [id] }))).toBe("documented");
  expect(evidence(ask("a", "", { rules: [id, "my.own"] }))).toBe("inferred");
  expect(evidence(ask("a", "", { rules: [id], expect: [{ derived: true }] }))).toBe("inferred");
});

test("an answer that IJulia's rewriting changes is only inferred", () => {
  const { ask } = setUp();
  const inNotebook = (entries) =>
    evidence(ask("a", "", { rules: ["soft.new-local"], expect: entries }, "julia-1.4-ijulia"));
  expect(inNotebook([{ stdout: "1" }])).toBe("documented");
  expect(inNotebook([{ when: { context: "ijulia" }, stdout: "2" }, { stdout: "1" }])).toBe("inferred");
});

test("only new, edited or otherwise-versioned cases run again, unless all are asked for", async () => {
  const { ask, save, asked } = setUp();
  await save([ask("a", "1"), ask("b", "2")]);
  const questions = [ask("a", "1"), ask("b", "3")];
  expect(await save(questions)).toMatchObject({ recorded: 1, kept: 1 });
  expect(asked).toEqual(["1", "2", "3"]);
  expect(await save(questions, { all: true })).toMatchObject({ recorded: 2 });
  expect(await save(questions, { julia: "1.10.5" })).toMatchObject({ recorded: 2 });
});

test("contradictions are reported, from old recordings too; a listed bug is none, and is not observed", async () => {
  const { ask, save } = setUp();
  const knownBugs = [{ when: { releases: "1.10" }, about: "a bug", stdout: "bug" }];
  const questions = [ask("wrong", "x"), ask("buggy", "bug", { knownBugs }), ask("mended", "right", { knownBugs })];
  for (const { contradictions } of [await save(questions), await save(questions)]) {
    expect(contradictions.map(({ question }) => question.testCase.id)).toEqual(["wrong", "mended"]);
  }
  expect(evidence(questions[1])).toBe("inferred");
});

test("the file is sorted, keeps what was not selected, and is mended after a merge that kept both sides", async () => {
  const { ask, save, path } = setUp();
  const ids = () => readFileSync(path, "utf8").match(/(?<="id":")\w+/g);
  await save([ask("c", "right"), ask("a", "right"), ask("gone", "right")]);
  appendFileSync(path, '{"id":"a","hash":"older","julia":"1.10.4"}\n');
  expect(evidence(ask("a", "right"))).toBe("observed");
  await save([ask("b", "right"), ask("a", "right")], { isObsolete: (id) => id === "gone" });
  expect(ids()).toEqual(["a", "b", "c"]);
});

test.each([
  ['{"version": 2}', /jsonl:1: .*version 2/],
  ['{"format":"jlscope-recordings","version":1,"regime":"julia-1.5-file"}', /of julia-1\.5-file, not of/],
  ["\n<<<<<<< HEAD", /jsonl:2: not valid JSON/],
])("refuses a file that holds %s", (text, message) => {
  const { ask, path } = setUp();
  writeFileSync(path, text);
  expect(() => evidence(ask("a", ""))).toThrow(message);
});

test("finds that it cannot write before it asks Julia anything", async () => {
  const { ask, save, asked } = setUp();
  const recordings = join(folderWith({ file: "" }), "file", "recordings");
  await expect(save([ask("a", "right", { recordings })])).rejects.toThrow(/^Cannot write .*julia-1\.10-file\.jsonl/);
  expect(asked).toEqual([]);
});

test("saves while Julia is still at work, and keeps what another run adds meanwhile", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => vi.useRealTimers());
  const { ask, save, path } = setUp();
  const ids = () => readFileSync(path, "utf8").match(/(?<="id":")\w+/g);
  let savedEarly;
  const slow = functionEngine(async ({ source }) => {
    if (source === "slow") {
      vi.advanceTimersByTime(5000);
      savedEarly = ids();
      await save([ask("b", "right")]);
    }
    return { stdout: source };
  });
  await record(slow, [ask("a", "right"), ask("c", "slow")], { julia: "1.10.4" });
  expect(savedEarly).toEqual(["a"]);
  expect(ids()).toEqual(["a", "b", "c"]);
});

test("from cases, it records the file and the prompt of the engine's release, and no other", async () => {
  vi.stubEnv("JLSCOPE_JULIA_FLAGS", "+1.10");
  onTestFinished(() => vi.unstubAllEnvs());
  const cases = [setUp().ask("a", "right").testCase];
  const engine = functionEngine(({ source }) => ({ stdout: source }));
  const julia = { ...engine, info: { ...engine.info, version: "1.10.4", juliaRelease: "1.10", regime: REGIME } };
  expect(await recordCases(julia, cases)).toMatchObject({ recorded: 2, contradictions: [] });
  await expect(recordCases(julia, cases, { regimes: ["julia-1.5-file"] })).rejects.toThrow(/not julia-1\.5-file/);
  vi.stubEnv("JLSCOPE_JULIA_FLAGS", "+1.10 -O0");
  await expect(recordCases(julia, cases)).rejects.toThrow(/Unset JLSCOPE_JULIA_FLAGS/);
});
