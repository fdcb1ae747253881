import { describe, expect, test } from "vitest";
import { findOracleRegime } from "../../oracle/mistakes/index.js";
import { FORMATS, render } from "../../reports/index.js";
import { openEngine } from "../engines/index.js";
import { fuzz } from "../fuzz/index.js";
import { requireRegime } from "../input/regime-name.js";
import { applyBaseline } from "../suite/baseline/index.js";
import { updateBaseline } from "../suite/baseline/update.js";
import { loadCases } from "../suite/load.js";
import { mergeResults } from "./merge.js";
import { isAsExpected } from "../suite/results.js";
import { runCases } from "./run.js";
import { selectCases } from "../suite/select.js";
import { functionAnalyser } from "../engines/analyser.js";
import { bindingsAgainstEngine } from "../fuzz/bindings.js";
import { oracleBindings } from "../bindings/oracle.js";

const REGIME = "julia-1.5-file";
const suite = loadCases();
const aboutTry = selectCases(suite, { filters: ["try"] });
const run = (engine, cases = aboutTry, options = {}) => runCases(engine, cases, { regimes: [REGIME], ...options });
const failures = ({ results }) => results.filter(({ verdict }) => verdict !== "pass");

/** An analyser for which `try` opens no scope, and which answers in one form. */
function ignoringTry(form) {
  return functionAnalyser(
    ({ source, regime }) => {
      const answer = oracleBindings(source, findOracleRegime("mistake-try-opens-no-scope", regime));
      return answer.status === "finished" ? { [form]: answer.bindings[form] } : { unsupported: answer.reason };
    },
    { name: "careless" },
  );
}

describe.each(["occurrences", "statements"])("an analyser that answers with %s", (form) => {
  test("fails for ignoring try scopes, and only on cases with a try", async () => {
    const cases = selectCases(suite, { filters: ["try", "let"] });
    const judged = await run(ignoringTry(form), cases);
    const failed = failures(judged).filter(({ verdict }) => verdict === "fail");
    expect(isAsExpected(judged)).toBe(false);
    expect(failed.length).toBeGreaterThan(2);
    expect(failures(judged).filter(({ id }) => !judged.cases[id].tags.includes("try"))).toEqual([]);
  });

  test("passes no case with an empty answer", async () => {
    const { results } = await run(
      functionAnalyser(() => ({ [form]: [] })),
      selectCases(suite, { filters: ["let"] }),
    );
    expect(new Set(results.map(({ verdict }) => verdict))).toEqual(new Set(["fail"]));
  });

  test("is caught by the fuzzer, which shrinks the program to its try", async () => {
    const regime = requireRegime(REGIME);
    const options = { seed: 1, runs: 40, generator: { regime }, maxShrinks: 1 };
    const { findings } = await fuzz(bindingsAgainstEngine(ignoringTry(form), regime), options);
    expect(findings[0].source).toMatch(/\btry\b/);
    expect(findings[0].source.split("\n").length).toBeLessThan(10);
    expect(findings[0].disagreement.mismatches).not.toEqual([]);
  });
});

test("the oracle passes, with no answer called observed, and cases with a syntax error are left out", async () => {
  const cases = selectCases(suite, { filters: ["modules", "macros", "errors", "soft-scope"] });
  const judged = await run(await openEngine(), cases, { level: "bindings", regimes: [REGIME, "julia-1.12-repl"] });
  expect(failures(judged)).toEqual([]);
  expect(judged.results.map(({ evidence }) => evidence)).not.toContain("observed");
  expect(judged.leftOut).toContainEqual(expect.objectContaining({ reason: expect.stringMatching(/syntax error/) }));
});

test("a selection with nothing to judge is refused", async () => {
  const cases = [{ ...aboutTry[0], source: "f(a, a) = 1\n" }];
  await expect(run(ignoringTry("statements"), cases)).rejects.toThrow(/No selected case can be judged.*syntax error/);
});

test("a bad answer and an exception are crashes", async () => {
  const detailOf = async (analyse) => failures(await run(functionAnalyser(analyse)))[0];
  expect(await detailOf(() => ({}))).toMatchObject({ verdict: "crash", detail: expect.stringMatching(/neither/) });
  expect((await detailOf(() => ({ statements: [{ line: 1, reads: [] }] }))).detail).toMatch(/lacks the key "writes"/);
  expect((await detailOf(() => JSON.parse("?"))).detail).toMatch(/SyntaxError/);
});

test.each(FORMATS.filter((format) => format !== "html" && format !== "badge" && format !== "json"))(
  "%s shows the wrong name, and reruns at this level",
  async (format) => {
    const cases = [{ ...aboutTry[0], source: "try\n    x = 1\nfinally\nend\n" }];
    const byOccurrence = await render(await run(ignoringTry("occurrences"), cases), format);
    expect(byOccurrence).toContain("- 2:5 x is local (soft.new-local)");
    expect(byOccurrence).toContain("+ 2:5 x is global");
    expect(byOccurrence).toContain("--level bindings");
    const byStatement = await render(await run(ignoringTry("statements"), cases), format);
    expect(byStatement).toContain("+ statement on line 1: writes the global x");
  },
);

test("shards merge into the whole run, and levels stand side by side", async () => {
  const engine = ignoringTry("statements");
  const merge = (...runs) => mergeResults(runs.map((each) => ({ file: "saved", run: each }))).run;
  const shards = await Promise.all([1, 2].map((index) => run(engine, aboutTry, { shard: { index, count: 2 } })));
  expect(merge(...shards)).toEqual(await run(engine));
  const oracle = await openEngine();
  const both = merge(await run(oracle), await run(oracle, aboutTry, { level: "bindings" }));
  expect(both.engines.map(({ name }) => name)).toEqual(["oracle", "oracle (bindings)"]);
});

test("a baseline keeps the two levels apart", async () => {
  const judged = await run(ignoringTry("statements"));
  const passing = judged.results.find(({ verdict }) => verdict === "pass");
  const ofOutcomes = [{ id: passing.id, reason: "slow" }, { id: failures(judged)[0].id }];
  expect(applyBaseline(judged, ofOutcomes, () => true).results).toEqual(judged.results);
  const updated = updateBaseline(judged, ofOutcomes, () => true);
  expect(updated.filter(({ level }) => !level)).toEqual(expect.arrayContaining(ofOutcomes));
  expect(updated.filter(({ level }) => level)).toHaveLength(failures(judged).length);
  expect(isAsExpected(applyBaseline(judged, updated, () => true))).toBe(true);
});
