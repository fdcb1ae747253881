// The files in fixtures/ are those of jlscope 0.1.0: it wrote them, or read them without complaint. Never edit one.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import { expect, test } from "vitest";
import { folderWith } from "../../cli/testing.js";
import { describeEngine } from "../../engines/engine-file.js";
import { packagePath } from "../../package-root.js";
import { RecordingFile } from "../../suite/recordings.js";
import * as jlscope from "../index.js";

const fixture = (name) => packagePath("harness", "api", "compatibility", "fixtures", name);
const read = (name) => readFileSync(fixture(name), "utf8");
const REGIMES = ["julia-1.5-file", "julia-1.5-repl"];

test("cases open whole, and the oracle passes them", async () => {
  const cases = jlscope.loadCases(fixture("cases"));
  expect(cases).toMatchObject([...load(read("cases/finding.yaml")), ...load(read("cases/mine.yaml")).cases]);
  const run = await jlscope.runCases(await jlscope.openEngine(), cases, { regimes: REGIMES });
  expect(run.results.map(({ verdict }) => verdict)).toEqual(Array(7).fill("pass"));
});

test.each(REGIMES)("recordings of %s open whole", (regime) => {
  const file = new RecordingFile(fixture("cases/recordings"), regime);
  const [, ...written] = read(`cases/recordings/${regime}.jsonl`).trim().split("\n").map(JSON.parse);
  const found = jlscope.loadCases(fixture("cases")).flatMap((each) => file.find(each) ?? []);
  expect(new Set(found)).toEqual(new Set(written));
});

test("engine files open whole", () => {
  expect(describeEngine(fixture("starter.yaml"))).toMatchObject({
    start: { kind: "command", command: ["myjulia", "{file}"] },
    info: { name: "myjulia" },
  });
  expect(describeEngine(fixture("engine.yaml"))).toMatchObject({
    start: { command: ["./build/my-engine", "--quiet", "{file}"] },
    info: {
      name: "my-engine",
      regime: "julia-1.12-file",
      lacks: ["module", "macro"],
      relaxed: ["warnings", "syntax-reasons"],
    },
    dialect: {
      strip: [/^Welcome .*\n/g],
      unsupported: [/not implemented/m],
      errors: [{ kind: "UndefVarError", pattern: /unknown variable (?<name>\S+)/m }, { kind: "syntax" }],
      warnings: [{ kind: "ambiguous-soft-scope" }],
    },
    env: { DEBUG: "true", THREADS: "2" },
    timeoutSeconds: 5,
  });
});

test("a baseline opens whole, still foretells its run, and is written back as it was", () => {
  const entries = jlscope.readBaseline(fixture("baseline.yaml"));
  expect(entries).toEqual(load(read("baseline.yaml")).failures);
  const run = jlscope.readResults(fixture("results.json"));
  expect(jlscope.isAsExpected(run)).toBe(false);
  expect(jlscope.isAsExpected(jlscope.applyBaseline(run, entries, () => true))).toBe(true);
  const path = join(folderWith(), "baseline.yaml");
  jlscope.writeBaseline(
    path,
    jlscope.updateBaseline(run, entries, () => true),
  );
  expect(readFileSync(path, "utf8")).toBe(read("baseline.yaml"));
});

test("results open whole, merge, and render in every format that needs no build", async () => {
  const saved = JSON.parse(read("results.json"));
  const run = jlscope.readResults(fixture("results.json"));
  expect(run).toEqual({ ...saved, version: run.version });
  const shards = [1, 2].map((index) => ({ file: "", run: jlscope.readResults(fixture(`shards/${index}.json`)) }));
  const { run: merged, missingShards } = jlscope.mergeResults(shards);
  expect({ missingShards, isAsExpected: jlscope.isAsExpected(merged) }).toEqual({
    missingShards: [],
    isAsExpected: true,
  });
  expect(merged.results).toMatchObject(saved.results);
  for (const format of jlscope.FORMATS.filter((each) => each !== "html" && each !== "badge")) {
    expect(await jlscope.render(run, format)).toContain("mine/loop-variable");
  }
});
