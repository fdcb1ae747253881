import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { generateSource } from "../fuzz/index.js";
import { folderWith, jlscope } from "./testing.js";

const STRICT_AGAINST_SOFT = ["fuzz", "--regime", "julia-1.0-file", "--against", "julia-1.5-repl", "--seed", "1"];

describe("generate", () => {
  test("prints a JSON line a program", async () => {
    const { stdout } = await jlscope([
      "generate",
      "--regime",
      "julia-1.5-file",
      "--seed",
      "0",
      "--start",
      "5",
      "--count",
      "2",
    ]);
    expect(
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual(
      [5, 6].map((index) => ({
        id: `generated/0-${index}`,
        source: generateSource(0, index, { regime: "julia-1.5-file" }),
      })),
    );
  });

  test("keeps to the features that are asked for", async () => {
    const { stdout } = await jlscope(["generate", "--features", "for,let,try", "--without", "try", "--count", "50"]);
    expect(stdout).toMatch(/for .*let/s);
    expect(stdout).not.toMatch(/try|while|function|->|@/);
  });
});

describe("fuzz", () => {
  test("exits 0 and writes nothing where all agree", async () => {
    const cwd = folderWith();
    const { exitCode, stdout } = await jlscope(["fuzz", "--seed", "1", "--runs", "20"], { cwd });
    expect({ exitCode, stdout: stdout.trim() }).toEqual({ exitCode: 0, stdout: "20 programs from seed 1: 20 agree." });
    expect(readdirSync(cwd)).toEqual([]);
  });

  test("exits 1 with findings that `run` replays under both regimes", async () => {
    const cwd = folderWith();
    const found = await jlscope([...STRICT_AGAINST_SOFT, "--runs", "50", "--size", "30", "--format", "json"], { cwd });
    const report = JSON.parse(found.stdout);
    expect(found.exitCode).toBe(1);
    expect(report).toMatchObject({ format: "jlscope-fuzz", version: 1, programs: 50 });
    const regimes = "julia-1.0-file,julia-1.5-repl";
    const replay = await jlscope(["run", "--cases", "findings", "--regime", regimes, "--format", "json"], { cwd });
    expect(replay.exitCode).toBe(0);
    expect(JSON.parse(replay.stdout).results).toHaveLength(2 * report.findings.length);
  });

  test("gives a rerun command that shows a mistake's failure", async () => {
    const cwd = folderWith();
    const { stdout } = await jlscope(["fuzz", "--against", "mistake-closures-copy", "--seed", "1", "--runs", "1"], {
      cwd,
    });
    const replay = await jlscope(/Rerun +jlscope (.*)/.exec(stdout)[1].split(" "), { cwd });
    expect(replay.exitCode).toBe(1);
    expect(replay.stdout).toContain("1 failed");
  });

  test("names a known cause, and passes over it once saved results have diagnosed it", async () => {
    const cwd = folderWith();
    const engine = ["--engine", "mistake-outer-ignored"];
    const words = ["fuzz", ...engine, "--seed", "1", "--runs", "30"];
    expect((await jlscope(words, { cwd })).stdout).toContain("Likely cause: you ignore `outer`");
    await jlscope(["run", ...engine, "--tag", "outer", "--format", "json", "--out", "results.json"], { cwd });
    const { exitCode, stdout } = await jlscope([...words, "--diagnosed", "results.json"], { cwd });
    expect(stdout).toMatch(/\d+ show only what is already diagnosed/);
    expect(exitCode).toBe(0);
  });

  test("lets no escape code or CI command in an engine's name through", async () => {
    const name = "a\n::error::b ##[error]c \u001b[31m";
    const command = [process.execPath, "-e", "console.log(1)", "{file}"];
    const cwd = folderWith({ "engine.yaml": JSON.stringify({ version: 1, name, command }) });
    const words = ["fuzz", "--engine", "engine.yaml", "--runs", "1", "--shrink-steps", "1", "--ignore-smoke-check"];
    const { stdout, stderr } = await jlscope(words, { cwd });
    expect(stderr).toContain("Comparing the oracle and a");
    expect(stdout + stderr).not.toMatch(/^\s*::error|##\[/m);
    expect(stdout + stderr).not.toContain("\u001b");
  });

  test("compares a proposal with the release that it amends", async () => {
    const words = ["fuzz", "--against", "proposal-global-default", "--runs", "1", "--format", "json"];
    expect(JSON.parse((await jlscope(words, { cwd: folderWith() })).stdout).regime).toBe("julia-1.0-file");
  });

  test.skipIf(process.platform === "win32")("reports and keeps its findings on Ctrl-C", async () => {
    const cwd = folderWith();
    const running = jlscope([...STRICT_AGAINST_SOFT, "--time", "60"], { cwd });
    while (!existsSync(join(cwd, "findings"))) await sleep(20);
    running.kill("SIGINT");
    const { exitCode, stdout } = await running;
    expect(exitCode).toBe(130);
    expect(stdout).toContain("The run was interrupted.");
    expect(readdirSync(join(cwd, "findings")).filter((name) => !name.endsWith(".yaml"))).toEqual([]);
  });

  test.each([
    [["--without", "whiel"], /"whiel" is no feature.*while/],
    [["--seed", "1.5"], /--seed.*whole number/],
    [["--depth", "99"], /--depth.*at most/],
    [["--against", "julia-1.5-file", "--engine", "julia"], /cannot be used with/],
    [["--out", "taken"], /cannot be saved in "taken"/],
  ])("refuses %j", async (flags, message) => {
    const { exitCode, stderr } = await jlscope(["fuzz", ...flags], { cwd: folderWith({ taken: "" }) });
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(message);
  });
});
