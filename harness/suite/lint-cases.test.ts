import { relative, sep } from "node:path";
import { expect, test } from "vitest";
import { SYNTAX_REASONS, WARNING_KINDS } from "../../oracle/outcome.js";
import { groupBy } from "../collections.js";
import { isCoreSource } from "./core-subset.js";
import { loadCases, SUITE_FOLDER } from "./load.js";
import { loadSpec } from "./spec.js";

const CASES = loadCases();
const ANSWERS = CASES.flatMap((testCase) => testCase.expect);
const { rules } = loadSpec();

function idsWhere(isFaulty) {
  return CASES.filter(isFaulty).map(({ id }) => id);
}

function sharing(key) {
  const groups = [...groupBy(CASES, (testCase) => testCase[key]).values()];
  return groups.filter((group) => group.length > 1).map((group) => group.map(({ id }) => id));
}

function folderOf({ file }) {
  return relative(SUITE_FOLDER, file).split(sep)[0];
}

test("every case says what it is about, and cites a rule", () => {
  expect(idsWhere((testCase) => testCase.about === "" || testCase.rules.length === 0)).toEqual([]);
});

test("every cited rule exists", () => {
  expect(CASES.flatMap((testCase) => testCase.rules).filter((id) => !rules.has(id))).toEqual([]);
});

test("every rule has an authored case", () => {
  const cited = new Set(CASES.filter(({ generated }) => !generated).flatMap((testCase) => testCase.rules));
  expect([...rules.keys()].filter((id) => !cited.has(id))).toEqual([]);
});

test("every syntax reason and every kind of warning is part of some answer", () => {
  const seen = new Set(
    ANSWERS.flatMap(({ error, warnings = [] }) => [error?.reason, ...warnings.map(({ kind }) => kind)]),
  );
  expect([...SYNTAX_REASONS, ...WARNING_KINDS].filter((id) => !seen.has(id))).toEqual([]);
});

test("an id starts with the case's folder", () => {
  expect(idsWhere((testCase) => !testCase.id.startsWith(`${folderOf(testCase)}/`))).toEqual([]);
});

test.each(["id", "source"])("no two cases share their %s", (key) => {
  expect(sharing(key)).toEqual([]);
});

test("just the cases in cases/generated and cases/narrow are marked as generated", () => {
  const folders = ["generated", "narrow"];
  expect(idsWhere((testCase) => Boolean(testCase.generated) !== folders.includes(folderOf(testCase)))).toEqual([]);
});

test("an engine that does nothing passes no case", () => {
  const isSilent = ({ none, stdout, error }) => none === undefined && !stdout && !error;
  expect(idsWhere((testCase) => testCase.expect.some(isSilent))).toEqual([]);
});

test("a core case needs only integers, println and named functions", () => {
  expect(idsWhere(({ tags, source }) => tags.includes("core") && !isCoreSource(source))).toEqual([]);
});
