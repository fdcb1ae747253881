import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folderWith } from "../../cli/testing.js";
import { oracleEngine, mistakenEngine } from "../../engines/oracle-engine.js";
import { runCases } from "../../run/run.js";
import { loadCases } from "../load.js";
import { isAsExpected, isUnexpected } from "../results.js";
import { readBaseline, writeBaseline } from "./file.js";
import { applyBaseline } from "./index.js";
import { factsOfCases, includesNone } from "./members.js";
import { shorten } from "./shorten.js";
import { updateBaseline } from "./update.js";

const [FILE, REPL] = ["julia-1.12-file", "julia-1.12-repl"];
const IDS = ["a", "b", "c"].flatMap((topic) => Array.from({ length: 24 }, (_, n) => `${topic}/${n % 2}/${n}`));
const CASES = new Map(
  IDS.map((id, n) => [id, { source: "", rules: [`area.rule-${n % 3}`], tags: n % 5 ? [] : ["fifth"] }]),
);
const always = () => true;

function runOf(fails, ids = IDS, regimes = [FILE]) {
  const results = regimes.flatMap((regime) =>
    ids.map((id) => ({ id, regime, verdict: fails(id, regime) ? "fail" : "pass" })),
  );
  return { partial: false, staleBaselineEntries: [], regimes, cases: Object.fromEntries(CASES), results };
}

const update = (run, entries = [], cases = CASES, causes = []) =>
  shorten(run, updateBaseline(run, entries, always), { cases, findCauses: () => causes });
const surprises = (run, entries) => applyBaseline(run, entries, always).results.filter(isUnexpected);

test.each([
  [{ id: "glob:a/1/*" }, (id) => id.startsWith("a/1/")],
  [{ id: "rule:area.rule-0" }, (id) => IDS.indexOf(id) % 3 === 0],
  [{ id: "rule:area", except: ["a/0/0"] }, (id) => id !== "a/0/0"],
  [{ id: "tag:fifth" }, (id) => IDS.indexOf(id) % 5 === 0],
])("%j speaks for just its cases", (entry, fails) => {
  expect(surprises(runOf(fails), [entry])).toEqual([]);
  expect(includesNone(entry, CASES)).toBe(false);
  expect(includesNone({ id: `${entry.id}x` }, CASES)).toBe(true);
});

test("an update makes groups, and keeps the cases that have reasons", () => {
  const run = runOf((id) => (id.startsWith("a/") && id !== "a/0/2") || id === "b/0/0");
  expect(update(run, [{ id: "a/1/1", reason: "why" }])).toEqual([
    { id: "glob:a/**", except: ["a/0/2"], regimes: [FILE] },
    { id: "a/1/1", reason: "why" },
    { id: "b/0/0", regimes: [FILE] },
  ]);
});

test("no group is made of cases that the run did not reach", () => {
  const reached = IDS.filter((id) => id.startsWith("a/0/") || id === "a/1/1");
  expect(update(runOf(always, reached)).map(({ id }) => id)).toEqual(["glob:a/0/**", "a/1/1"]);
});

test("a group that has mostly been fixed hands its reason to the cases that are left", () => {
  const run = runOf((id) => id === "a/0/0");
  expect(update(run, [{ id: "glob:a/**", regimes: [FILE], reason: "why" }])).toEqual([
    { id: "a/0/0", regimes: [FILE], reason: "why" },
  ]);
});

test("after any updates, whole or partial, the baseline reports exactly the results that have changed", () => {
  const key = ({ id, regime }) => `${id} ${regime}`;
  const state = fc.record({
    topics: fc.subarray(["a", "b/0", "b/1", "c"]),
    flips: fc.subarray(runOf(always, IDS, [FILE, REPL]).results.map(key), { maxLength: 12 }),
  });
  const failsIn =
    ({ topics, flips }) =>
    (id, regime) =>
      topics.some((topic) => id.startsWith(topic)) !== flips.includes(key({ id, regime }));
  const step = fc.tuple(
    state,
    fc.oneof(fc.constant(IDS), fc.subarray(IDS)),
    fc.subarray([FILE, REPL], { minLength: 1 }),
  );
  const path = join(folderWith(), "b.yaml");
  const property = fc.property(fc.array(step, { minLength: 1, maxLength: 4 }), state, (steps, last) => {
    const failing = new Map();
    let entries = [];
    for (const [now, ids, regimes] of steps) {
      const run = runOf(failsIn(now), ids, regimes);
      for (const result of run.results) failing.set(key(result), result.verdict === "fail");
      entries = update(run, entries);
    }
    writeBaseline(path, entries);
    const run = runOf(failsIn(last), IDS, [FILE, REPL]);
    const changed = run.results.filter((result) => (result.verdict === "fail") !== (failing.get(key(result)) ?? false));
    expect(surprises(run, readBaseline(path)).map(key)).toEqual(changed.map(key));
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("causes stand for the cases that their mistakes break, until those are fixed", async () => {
  const cases = loadCases().filter(({ id }) => id.startsWith("loops/"));
  const facts = factsOfCases(cases);
  const mistake = "mistake-for-opens-no-scope";
  const [wrong, right] = await Promise.all(
    [mistakenEngine(mistake), oracleEngine()].map((engine) => runCases(engine, cases, { diagnose: false })),
  );
  const path = join(folderWith(), "b.yaml");
  writeBaseline(path, update(wrong, [], facts, [mistake]));
  expect(readFileSync(path, "utf8")).toMatch(
    new RegExp(`version: 2\nfailures:\n  - causes:\n      - ${mistake} # your`),
  );
  const entries = readBaseline(path);
  expect(entries).toEqual([{ id: `causes:${mistake}`, regimes: [FILE] }]);
  expect(isAsExpected(applyBaseline(wrong, entries, always))).toBe(true);
  expect(surprises(right, entries).map(({ id }) => id)).toEqual(wrong.results.filter(isUnexpected).map(({ id }) => id));
  expect(update(right, entries, facts)).toEqual([]);
});
