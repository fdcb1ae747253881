import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, folderWith } from "../harness/cli/testing.js";
import { packagePath } from "../harness/package-root.js";
import { runAction } from "./run-action.js";

// The build step has nothing to do here. scripts/check-package.ts runs it on a fresh copy.
describe.skipIf(process.platform === "win32")("the GitHub Action", () => {
  const worker = `'${process.execPath}' '${CLI}' serve --regime mistake-loop-variable-leaks`;
  const inputs = { worker, args: "loops/variable-is-*\n--jobs 1", "working-directory": "my engine" };

  test("fails on a wrong answer, with annotations, a summary and reports", async () => {
    const workspace = folderWith({ "my engine/loops/variable-is-no-case": "", "step-summary": "" });
    const { exitCode, log } = await runAction(packagePath(), workspace, inputs);
    expect({ exitCode, log }).toEqual({ exitCode: 1, log: expect.stringContaining("::error title=fail") });
    expect(readFileSync(join(workspace, "step-summary"), "utf8")).toContain("loops/variable-is-gone");
    expect(readdirSync(join(workspace, "my engine", "jlscope-report"))).toEqual(
      expect.arrayContaining(["junit.xml", "report.html", "results.json"]),
    );
    expect(existsSync(join(workspace, "step-output"))).toBe(false);
  });

  test("passes with a baseline, whose name is no code to the shell", async () => {
    const baseline = '$(touch ran) "known".yaml';
    const workspace = folderWith({ [`my engine/${baseline}`]: "failures: [loops/variable-is-gone]" });
    const more = { baseline, args: "loops/variable-is-gone --jobs 1" };
    expect(await runAction(packagePath(), workspace, { ...inputs, ...more })).toMatchObject({ exitCode: 0 });
    expect(existsSync(join(workspace, "my engine", "ran"))).toBe(false);
  });

  test("does not pass by testing the oracle when no engine is given", async () => {
    expect(await runAction(packagePath(), folderWith(), {})).toEqual({
      exitCode: 2,
      log: expect.stringContaining("Say what to test"),
    });
  });
});
