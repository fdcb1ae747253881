import { join } from "node:path";
import { execa } from "execa";
import { XMLParser } from "fast-xml-parser";
import { describe, expect, test } from "vitest";
import { folderWith } from "../harness/cli/testing.js";
import { findProgram } from "../harness/engines/process/find-program.js";
import { AWKWARD_TEXTS, failing, mixedRun, passing, runHolding, runOf, specOf } from "./fixtures.js";
import { render } from "./index.js";

describe.skipIf(!findProgram("prove") && !process.env.CI)("Perl's prove", () => {
  const prove = async (...runs) => {
    const reports = await Promise.all(runs.map((run) => render(run, "tap", { spec: specOf() })));
    const folder = folderWith(Object.fromEntries(reports.map((tap, index) => [`${index}.tap`, tap])));
    const files = reports.map((_, index) => join(folder, `${index}.tap`));
    return execa("prove", ["--exec", "cat", ...files], { reject: false, all: true });
  };

  test("reads on past every kind of failure", async () => {
    const { all, exitCode } = await prove(mixedRun());
    expect(all).toMatch(/Tests: 10 Failed: 6\)/);
    expect(all).not.toMatch(/Parse errors|YAMLish/);
    expect(exitCode).toBe(1);
  });

  test("reads failures that hold any text", async () => {
    const texts = [...AWKWARD_TEXTS.map(([, raw]) => raw), "a\n\n...\n---\nb", "x".repeat(100_000)];
    const { all } = await prove(...texts.map((text) => runHolding(text)));
    expect(all.match(/Tests: 6 Failed: 3\)/g)).toHaveLength(texts.length);
    expect(all).not.toMatch(/Parse errors|YAMLish/);
  });

  test("passes a run with only known failures", async () => {
    const run = runOf([passing("a/b"), failing("a/c", { baseline: { status: "known-failure" } })]);
    expect((await prove(run)).exitCode).toBe(0);
  });
});

test("JUnit has only attributes that Jenkins' xUnit allows, a time throughout, and no dot in a class", async () => {
  const isArray = (name) => ["testsuite", "testcase"].includes(name);
  const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "", attributesGroupName: "$", isArray });
  const { testsuites } = parser.parse(await render(mixedRun(), "junit"));
  const [suite] = testsuites.testsuite;
  expect(Object.keys(testsuites.$)).toEqual(["name", "tests", "failures", "errors", "time"]);
  expect(suite.$).toMatchObject({ name: "toy julia-1.5-file", skipped: "3", time: "0" });
  expect(suite.testcase[0].$).toEqual({ name: "loops/fine", classname: "toy julia-1_5-file", time: "0" });
});
