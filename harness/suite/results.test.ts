import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FORMATS, render } from "../../reports/index.js";
import { folderWith } from "../cli/testing.js";
import { packagePath } from "../package-root.js";
import { readResults } from "../run/merge.js";
import { isUnexpected } from "./results.js";

/** As the last jlscope with results of version 1 wrote it. */
const SAVED = packagePath("harness", "suite", "results-version-1.json");

test("results of version 1 open whole, as version 2", () => {
  const saved = JSON.parse(readFileSync(SAVED, "utf8"));
  expect(saved.version).toBe(1);
  const run = readResults(SAVED);
  expect(run).toEqual({ ...saved, version: 2 });
  expect(run.results.filter(isUnexpected)).toHaveLength(5);
});

test.each(FORMATS.filter((format) => !["badge", "html"].includes(format)))(
  "and keep their causes in %s",
  async (format) => {
    expect(await render(readResults(SAVED), format)).toContain("your loop variables leak");
  },
);

test("what version 2 adds is saved and read back", async () => {
  const old = readResults(SAVED);
  const [result] = old.results;
  const error = { kind: "syntax", reason: "parse", reasons: ["parse", "local-const"], unread: true };
  const additions = [
    { verdict: "unsupported", blockedBy: ["let"], answeredRight: true },
    { verdict: "unsupported", actual: { ...result.actual, error }, unread: { pattern: "p" } },
    { knownBug: { about: "a", host: "1.12" } },
  ];
  const run = {
    ...old,
    selection: { digest: "abc", cases: 7 },
    engines: [{ ...old.engines[0], hostRelease: "1.12", probed: true }],
    results: additions.map((addition) => ({ ...result, ...addition })),
    diagnoses: [{ ...old.diagnoses[0], cases: [result.id], gain: 1, example: result.id, step: "2.3" }],
    gaps: [
      { engine: result.engine, id: "let", about: "a", source: "let end", expected: result.expected, detail: "no" },
    ],
  };
  const folder = folderWith({ "run.json": await render(run, "json") });
  expect(readResults(join(folder, "run.json"))).toEqual(run);
});
