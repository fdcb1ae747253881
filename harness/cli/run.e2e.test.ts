import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { folderWith, jlscope } from "./testing.js";

const NAMES = ["a", "b", "c", "d", "e", "f"];
const CASES = NAMES.map((name) => `- {id: topic/${name}, source: print("${name}"), expect: [{stdout: ${name}}]}\n`);

/** Gets wrong the names in $WRONG, and hangs on the one in $HANG after saying so in a file. */
const WORKER = `
require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const { id, source } = JSON.parse(line);
  const name = /"(.)"/.exec(source)?.[1];
  if (name && name === process.env.HANG) return require("fs").writeFileSync("hung", "");
  const error = source.includes("nowhere") ? { kind: "UndefVarError", name: "nowhere" } : null;
  const stdout = !name ? "42\\n" : (process.env.WRONG ?? "").includes(name) ? "wrong" : name;
  console.log(JSON.stringify({ id, stdout, error, warnings: [] }));
});`;

function project(files = {}) {
  const cwd = folderWith({ "my cases/all.yaml": CASES.join(""), "worker.cjs": WORKER, ...files });
  const engine = ["--cases", "my cases", "--worker", `'${process.execPath}' worker.cjs`, "--jobs", "1"];
  return {
    cwd,
    run: (words, env, input) => jlscope(["run", ...engine, ...words], { cwd, env, input }),
    report: (...words) => jlscope(["report", ...words], { cwd }),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
  };
}

test("passes with status 0, and fails with status 1, the source and a rerun command", async () => {
  const { run } = project();
  expect(await run([])).toMatchObject({ exitCode: 0, stderr: "", stdout: expect.stringContaining("6 passed") });
  const { exitCode, stdout } = await run([], { WRONG: "b" });
  expect(exitCode).toBe(1);
  expect(stdout).toContain('print("b")');
  expect(stdout).toMatch(/jlscope run topic\/b --regime julia-1\.12-file --worker .* --cases 'my cases'/);
});

test.each([
  [["--regim", "x"], "Did you mean --regime?"],
  [["--regime", "julia-1.5-rpl"], 'Did you mean "julia-1.5-repl"?'],
  [["--format", "juint"], 'Did you mean "junit"?'],
  [["--format", "json", "--format", "tap"], "cannot share standard output"],
  [["--out", "results"], "Put --format before --out"],
  [["--shard", "3/2"], "with I from 1 to N"],
  [["--update-baseline"], "needs --baseline"],
  [["--baseline", "absent.yaml"], "Add --update-baseline"],
  [["topic/zzzzzzzzzz"], "No case matches"],
  [["--cases", "bad.yaml"], 'bad.yaml:2: unknown key "sorce"'],
  [["--worker", "no-such-engine"], "no-such-engine"],
])("%j exits 2 and names the cause", async (words, cause) => {
  const result = await project({ "bad.yaml": "- id: a\n  sorce: x\n" }).run(words);
  expect(result).toMatchObject({ exitCode: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

test("counts the cases that have no answer for the regime", async () => {
  const { run } = project({ "my cases/old.yaml": '{id: old, source: "", expect: [{when: {releases: "0.6"}}]}' });
  expect(await run([])).toMatchObject({ exitCode: 0, stderr: expect.stringContaining("Left out 1 case") });
  expect((await run(["old"])).exitCode).toBe(2);
});

test("writes several formats, and the terminal's as well", async () => {
  const { run, read } = project();
  const { stdout } = await run(["--format", "tap", "--out", "out/a", "--out", "b.json", "--out", "c.xml"]);
  expect(stdout).toContain("6 passed");
  expect(read("out/a")).toContain("1..6");
  expect(JSON.parse(read("b.json")).results).toHaveLength(6);
  expect(read("c.xml")).toContain("<testsuite");
});

test("a baseline makes a run green until something changes, and keeps its reasons", async () => {
  const { cwd, run, read } = project();
  const baseline = ["--baseline", "known.yaml"];
  expect((await run([...baseline, "--update-baseline"], { WRONG: "ab" })).exitCode).toBe(0);
  expect((await run(baseline, { WRONG: "ab" })).exitCode).toBe(0);
  expect(await run(baseline, { WRONG: "abc" })).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining("FAIL topic/c"),
  });
  expect(await run(baseline, { WRONG: "a" })).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining("Surprise"),
  });

  writeFileSync(join(cwd, "known.yaml"), `${read("known.yaml").replaceAll('reason: ""', "reason: soon")}  - gone\n`);
  expect(await run(baseline, { WRONG: "ab" })).toMatchObject({ exitCode: 1, stdout: expect.stringContaining("Stale") });
  await run(["topic/b", "topic/c", ...baseline, "--update-baseline"], { WRONG: "c" });
  expect(read("known.yaml").match(/topic\/.|gone|soon/g)).toEqual(["topic/a", "soon", "topic/c"]);
});

test("reads a baseline from standard input", async () => {
  expect((await project().run(["--baseline", "-"], { WRONG: "a" }, "failures: [topic/a]")).exitCode).toBe(0);
});

test.skipIf(process.platform === "win32")("Ctrl-C leaves partial results, and the baseline as it was", async () => {
  const { cwd, run, read, report } = project({ "known.yaml": "failures: [topic/a]" });
  const running = run(["--baseline", "known.yaml", "--update-baseline", "--out", "r.json"], { HANG: "c" });
  await vi.waitUntil(() => existsSync(join(cwd, "hung")), { timeout: 60_000 });
  running.kill("SIGINT");
  expect((await running).exitCode).toBe(130);
  expect(JSON.parse(read("r.json"))).toMatchObject({ partial: true, results: [{ id: "topic/a" }, { id: "topic/b" }] });
  expect(read("known.yaml")).toBe("failures: [topic/a]");
  expect((await report("r.json")).stdout).toContain("Partial run");
});

describe("report", () => {
  test("merges shards into the unsharded run, and warns of a missing one", async () => {
    const { run, report } = project();
    const whole = await run(["--format", "json"], { WRONG: "b" });
    for (const index of [1, 2, 3])
      await run(["--shard", `${index}/3`, "--out", `shards/${index}.json`], { WRONG: "b" });
    expect(await report("shards", "--format", "json")).toMatchObject({ exitCode: 1, stdout: whole.stdout, stderr: "" });
    const lacking = await report("shards/[13].json", "--format", "json");
    expect(lacking.stderr).toContain("Missing shard 2/3");
    expect(JSON.parse(lacking.stdout).partial).toBe(true);
  });

  test("shows what changed, and exits 1 only for a regression", async () => {
    const { run, report } = project();
    await run(["--out", "before.json"], { WRONG: "ab" });
    await run(["--out", "after.json"], { WRONG: "a" });
    const improved = await report("after.json", "--compare-with", "before.json");
    expect(improved).toMatchObject({ exitCode: 0, stdout: expect.stringContaining("topic/b") });
    expect((await report("before.json", "--compare-with", "after.json")).exitCode).toBe(1);
  });

  test.each([
    ["{", "r.json:1: not valid JSON"],
    ["[]", "these are not saved results"],
    ['{"format": "jlscope-results", "version": 3}', "Upgrade jlscope"],
    ['{"format": "jlscope-results", "version": 1}', "lacks the key"],
  ])("refuses %s", async (text, cause) => {
    const result = await project({ "r.json": text }).report("r.json");
    expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(cause) });
  });
});
