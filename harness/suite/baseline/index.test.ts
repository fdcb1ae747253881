import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../cli/testing.js";
import { readBaseline, writeBaseline } from "./file.js";
import { applyBaseline } from "./index.js";
import { updateBaseline } from "./update.js";
import { isAsExpected } from "../results.js";

const [FILE, REPL] = ["julia-1.5-file", "julia-1.5-repl"];
const runOf = (...results) => ({ partial: false, staleBaselineEntries: [], results });
const result = (id, verdict, regime = FILE, more = {}) => ({ id, verdict, regime, ...more });
const exists = (id) => id !== "gone";
const read = (text) => readBaseline(join(folderWith({ "b.yaml": text }), "b.yaml"));

test.each([
  ["a known failure", [result("a", "crash")], [{ id: "a" }], true],
  ["a new failure", [result("b", "fail")], [{ id: "a" }], false],
  ["a failure under another regime", [result("a", "fail")], [{ id: "a", regimes: [REPL] }], false],
  ["a surprise pass", [result("a", "pass")], [{ id: "a" }], false],
  ["a stale entry", [result("a", "pass")], [{ id: "gone" }], false],
  ["an unlisted unsupported", [result("a", "unsupported")], [], false],
  ["a declared lack", [result("a", "unsupported", FILE, { lacking: ["do"] })], [], true],
  ["a known bug", [result("a", "fail", FILE, { knownBug: { about: "" } })], [], true],
])("%s", (_, results, entries, content) => {
  const run = runOf(...results);
  expect(isAsExpected(applyBaseline(run, entries, exists))).toBe(content);
  expect(isAsExpected(applyBaseline(run, updateBaseline(run, entries, exists), exists))).toBe(true);
});

describe("an update", () => {
  test("keeps reasons and unreached cases, and drops passing and stale ones", () => {
    const entries = ["unreached", "failing", "fixed", "gone"].map((id) => ({ id, reason: `why ${id}` }));
    const run = runOf(result("failing", "fail"), result("fixed", "pass"), result("new", "timeout"));
    expect(updateBaseline(run, entries, exists)).toEqual([
      { id: "failing", reason: "why failing" },
      { id: "new", regimes: [FILE] },
      { id: "unreached", reason: "why unreached" },
    ]);
  });

  test.each([
    [[FILE, REPL], [result("a", "pass")], [REPL]],
    [[REPL], [result("a", "fail")], [FILE, REPL]],
    [[REPL], [result("a", "fail"), result("a", "pass", REPL)], [FILE]],
    [undefined, [result("a", "pass"), result("a", "fail", REPL)], [REPL]],
  ])("changes only the regimes that it reached", (before, results, after) => {
    const updated = updateBaseline(runOf(...results), [{ id: "a", regimes: before, reason: "why" }], exists);
    expect(updated).toEqual([{ id: "a", regimes: after, reason: "why" }]);
  });
});

test("what is written is read back", () => {
  const path = join(folderWith(), "b.yaml");
  const entries = [{ id: "1.10", regimes: [FILE, REPL], reason: "a: b # c\nd" }, { id: "__proto__" }];
  entries.push({ id: "glob:*/a#b", except: ["true"], level: "bindings" }, { id: "rule:soft", reason: "- later" });
  entries.push(...Array.from({ length: 9 }, (_, index) => ({ id: `${index}.0`, regimes: [FILE], reason: "alike" })));
  writeBaseline(path, entries);
  expect(readBaseline(path)).toEqual(entries);
});

test("reads bare ids, loose regime names and an empty file", () => {
  expect(read("failures: [a, {id: b, regimes: [Julia-1.5.3-File]}]")).toEqual([
    { id: "a" },
    { id: "b", regimes: [FILE] },
  ]);
  expect(read("")).toEqual([]);
});

test.each([
  ["failures:\n- a\n- id: a", /b\.yaml:3: "a" is already listed at .*b\.yaml:2/],
  ["failures:\n- id: a\n  reson: x", /b\.yaml:3: .*Did you mean "reason"/],
  ["failures:\n- id: a\n  regimes: [julia-1.5-rpl]", /b\.yaml:3: .*Did you mean "julia-1\.5-repl"/],
  ['version: "2"\nfailures: []', /Leave out the quotes/],
  ["version: 3", /version 3.*Upgrade/],
  ["version: 1\nfailures: [{rule: a}]", /write "version: 2"/],
  ["failures: [{reason: a}]", /needs one of these keys/],
  ["failures: [{id: a, rule: b}]", /"id" and "rule" both say/],
  ["failures: [{id: a, except: [b]}]", /"except" goes with/],
  ["failures:\n- causes:\n  - mistake-nonsense", /b\.yaml:3: Unknown mistake/],
  ["- a", /a list under "failures"/],
])("refuses %j", (text, message) => expect(() => read(text)).toThrow(message));
