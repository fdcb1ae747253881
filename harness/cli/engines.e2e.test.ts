import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { showCommand } from "../engines/command-line.js";
import { fake, sandbox } from "../engines/testing.js";
import { CLI, folderWith, jlscope } from "./testing.js";

/** Cases that expect "42\n", which is what a fake prints when it behaves. */
function cases(...sources: string[]): string {
  const expect = [{ stdout: "42\n" }];
  return JSON.stringify(
    sources.map((source, index) => ({ id: `fake/${index}`, about: "A fake.", rules: [], source, expect })),
  );
}

const ENGINES = [
  ["--worker", fake("worker", "0", '{"protocol":1}')],
  ["--cmd", fake("command", "{file}")],
];

describe.each(ENGINES)("%s", (flag, command) => {
  test("only the well-behaved cases pass", async () => {
    const cwd = folderWith({ "cases/a.yaml": cases("fine", "child-and-hang", "signal", "flood", "fine") });
    const box = sandbox();
    const run = await jlscope(["run", flag, command, "--cases=cases", "--timeout=3", "--format=json"], { cwd });
    const verdicts = JSON.parse(String(run.stdout)).results.map((result: { verdict: string }) => result.verdict);
    expect(verdicts).toEqual(["pass", "timeout", "crash", "crash", "pass"]);
    expect(run.exitCode).toBe(1);
    await box.expectNothingLeft();
  });

  test.skipIf(process.platform === "win32").each(["SIGINT", "SIGTERM"] as const)(
    "%s leaves nothing behind",
    async (signal) => {
      const cwd = folderWith({ "cases/a.yaml": cases("child-and-hang", "stubborn") });
      const box = sandbox();
      const run = jlscope(["run", flag, command, "--cases=cases", "--timeout=100", "--jobs=2"], { cwd });
      // A command's smoke check takes two processes more.
      await expect.poll(() => box.processes(), { timeout: 30_000 }).toHaveLength(flag === "--cmd" ? 5 : 3);
      run.kill(signal);
      expect((await run).exitCode).toBe(signal === "SIGINT" ? 130 : 143);
      await box.expectNothingLeft();
    },
  );
});

test.skipIf(process.platform === "win32")("Ctrl-C while a worker is starting leaves nothing behind", async () => {
  const cwd = folderWith({ "cases/a.yaml": cases("fine") });
  const box = sandbox();
  const run = jlscope(["run", "--worker", fake("worker", "60000"), "--cases=cases"], { cwd });
  await expect.poll(() => box.processes(), { timeout: 30_000 }).toHaveLength(1);
  run.kill("SIGINT");
  expect((await run).failed).toBe(true);
  await box.expectNothingLeft();
});

test("an engine that prints nothing cannot run, nor can a missing one", async () => {
  const cwd = folderWith({ "cases/a.yaml": cases("fine"), "silent.mjs": "" });
  const run = (script: string) =>
    jlscope(["run", "--cases=cases", "--cmd", showCommand([process.execPath, script, "{file}"])], { cwd });
  expect(await run("silent.mjs")).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("printed nothing") });
  expect(await run("absent.mjs")).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("absent.mjs") });
});

test("init writes a file that runs, with or without its commented keys, and replaces none", async () => {
  const cwd = folderWith({ "cases/a.yaml": cases("fine") });
  expect((await jlscope(["init", "--cmd", fake("command", "{file}")], { cwd })).exitCode).toBe(0);
  expect(await jlscope(["init"], { cwd })).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("--force") });
  const full = readFileSync(join(cwd, "engine.yaml"), "utf8").replace(/^# (?=[a-z]\w*:| +- )/gm, "");
  expect(full).toMatch(/^cannotReport:/m);
  for (const engine of ["engine.yaml", join(folderWith({ "full.yaml": full }), "full.yaml")]) {
    expect((await jlscope(["run", "--engine", engine, "--cases=cases"], { cwd })).exitCode).toBe(0);
  }
});

test("init --engine copies a preset and its driver, and replaces neither", async () => {
  const cwd = folderWith({ "taken-driver.jl": "mine" });
  expect(await jlscope(["init", "--engine=softglobalscope"], { cwd })).toMatchObject({ exitCode: 0 });
  expect(readFileSync(join(cwd, "engine-driver.jl"), "utf8")).toContain("import SoftGlobalScope");
  expect(await jlscope(["init", "taken.yaml", "--engine=softglobalscope"], { cwd })).toMatchObject({ exitCode: 2 });
  expect(readFileSync(join(cwd, "taken-driver.jl"), "utf8")).toBe("mine");
});

test("serve answers every line in order, and ends with its input", async () => {
  const request = (id: number, source: string) => JSON.stringify({ id, regime: "julia-1.5-file", source });
  const input = [request(1, "x = 1"), "{", "", request(2, "#".repeat(200_000)), request(3, "print(x)")].join("\r\n");
  const { stdout, exitCode } = await jlscope(["serve", "--max-file-size=100"], { input });
  expect(
    String(stdout)
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { id: 1, stdout: "", error: null, warnings: [] },
    { id: null, unsupported: expect.stringContaining("not JSON") },
    { id: 2, unsupported: expect.stringContaining("--max-file-size") },
    { id: 3, error: { kind: "UndefVarError", name: "x" } },
  ]);
  expect(exitCode).toBe(0);
});

test("serve is a worker that passes the smoke check", async () => {
  const cwd = folderWith({ "cases/a.yaml": cases("println(42)") });
  const worker = showCommand([process.execPath, CLI, "serve"]);
  expect(await jlscope(["run", "--worker", worker, "--cases=cases"], { cwd })).toMatchObject({
    exitCode: 0,
    stderr: "",
  });
});
