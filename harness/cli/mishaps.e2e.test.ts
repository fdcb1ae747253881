import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test, vi } from "vitest";
import { CLI, folderWith, jlscope } from "./testing.js";

const caseNamed = (id, stdout) => `- {id: ${id}, source: print(1), expect: [{stdout: "${stdout}"}]}\n`;
const IDS = Array.from({ length: 60 }, (_, index) => `topic-${index}/case`);
const FAILING = IDS.map((id) => caseNamed(id, 2)).join("");
const RUN = ["run", "--cases", "cases.yaml"];

function project(files = {}) {
  const cwd = folderWith({ "cases.yaml": FAILING, ...files });
  return {
    cwd,
    run: (words, env) => jlscope([...RUN, ...words], { cwd, env }),
    /** Runs a line of shell, in which "$@" is the command with these words. */
    shell: (line, words) => execa("sh", ["-c", line, "sh", process.execPath, CLI, ...words], { cwd, reject: false }),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
  };
}

const refusal = (text) => ({ exitCode: 2, stderr: expect.stringContaining(text) });

describe.skipIf(process.platform === "win32")("a write that is cut short", () => {
  const reasons = IDS.slice(1).map((id) => `- {id: ${id}, reason: ${id} ${"because ".repeat(20)}}\n`);
  const old = `failures:\n${reasons.join("")}`;

  test.each([[["--baseline", "old.yaml", "--update-baseline"]], [["--format", "json", "--out", "old.yaml"]]])(
    "by %j leaves the old file, and says why",
    async (words) => {
      const { cwd, shell, read } = project({ "old.yaml": old });
      expect(await shell('ulimit -f 4; "$@"', [...RUN, ...words])).toMatchObject(
        refusal("Cannot write old.yaml: it would"),
      );
      expect(read("old.yaml")).toBe(old);
      expect(readdirSync(cwd).sort()).toEqual(["cases.yaml", "old.yaml"]);
    },
  );

  test("on standard output is an error too", async () => {
    const result = await project().shell('ulimit -f 4; "$@" >out', [...RUN, "--format", "json"]);
    expect(result).toMatchObject(refusal("Cannot write to standard output"));
  });
});

describe("--out", () => {
  test.each([
    [["--out", "cases.yaml"]],
    [["--out", "link"]],
    [["--out", "known.yaml", "--baseline", "known.yaml"]],
    [["--out", "new.yaml", "--baseline", "./new.yaml", "--update-baseline"]],
    [["--out", "engine.yaml", "--engine", "engine.yaml"]],
  ])("does not replace a file that the run reads: %j", async (words) => {
    const files = { "cases.yaml": FAILING, "known.yaml": "failures: []", "engine.yaml": "command: cat" };
    const { cwd, run, read } = project(files);
    symlinkSync("cases.yaml", join(cwd, "link"));
    expect(await run(["--format", "json", ...words])).toMatchObject(refusal("a file that this command reads"));
    for (const [name, text] of Object.entries(files)) expect(read(name)).toBe(text);
  });

  test("replaces saved results only with results that hold them", async () => {
    const { cwd, run } = project();
    await run(["--out", "r.json"]);
    const report = (...words) => jlscope(["report", "r.json", ...words, "--out", "r.json"], { cwd });
    expect(await report("--format", "markdown")).toMatchObject(refusal("a file that this command reads"));
    expect(await report("--compare-with", "r.json")).toMatchObject(refusal("a file that this command reads"));
    expect(await report()).toMatchObject({ exitCode: 1, stderr: "" });
  });

  test("adds to GitHub's summary", async () => {
    const { cwd, run, read } = project({ summary: "Built the engine.\n" });
    const words = ["--format", "github", "--format", "markdown", "--out", "summary", "--out", "r.xml"];
    const { stdout } = await run(words, { GITHUB_STEP_SUMMARY: join(cwd, "summary") });
    expect(stdout).toContain("::error ");
    expect(read("summary")).toMatch(/^Built the engine\.\n\s*#/);
    expect(read("r.xml")).toContain("<testsuites");
  });

  test.runIf(process.platform === "linux")("adds to a log that standard output goes to", async () => {
    const { shell, read } = project({ log: "earlier\n" });
    await shell('"$@" >>log', [...RUN, "--format", "tap", "--out", "/dev/stdout"]);
    expect(read("log")).toMatch(/^earlier\nTAP version 13\n[^]*60 failed/);
  });
});

test("shards that update one baseline at once keep each other's entries", async () => {
  const { run } = project();
  const baseline = ["--baseline", "known.yaml"];
  await Promise.all([1, 2, 3, 4].map((index) => run([...baseline, "--update-baseline", "--shard", `${index}/4`])));
  expect((await run(baseline)).exitCode).toBe(0);
});

test("report refuses shards of different selections, unless each is complete", async () => {
  const { cwd, run } = project();
  for (const index of [1, 2]) {
    await run(["topic-1*", "--shard", `${index}/2`, "--out", `a${index}.json`]);
    await run(["topic-2*", "--shard", `${index}/2`, "--out", `b${index}.json`]);
  }
  expect(await jlscope(["report", "a1.json", "b2.json"], { cwd })).toMatchObject(refusal("different selections"));
  expect(await jlscope(["report", "*.json"], { cwd })).toMatchObject({ exitCode: 1, stderr: "" });
});

describe("an outside engine", () => {
  const node = (script) => ["--cmd", `'${process.execPath}' ${script} {file}`, "--jobs", "1"];

  test.each([["run"], ["identify"], ["fuzz", "--runs", "1"]])("cannot act on the log through %s", async (...words) => {
    const { cwd } = project({
      "loud.cjs": `console.error("\\x1b[2Jx\\n::error::a\\n##[error]b"); process.kill(process.pid, "SIGKILL")`,
      "loud.yaml": JSON.stringify({ name: "\x1b[2J\n::error::##[error]", command: [process.execPath, "loud.cjs"] }),
    });
    const selection = words[0] === "fuzz" ? [] : ["--cases", "cases.yaml", "topic-1"];
    const { stdout, stderr } = await jlscope([...words, ...selection, "--engine", "loud.yaml"], { cwd });
    expect(stderr).toContain("error");
    expect((stdout + stderr).replaceAll("\x1b", "ESC")).not.toMatch(/ESC|^\s*::error|##\[/m);
  });

  test("needs a temporary folder, and one sentence says so", async () => {
    const { exitCode, stderr } = await project().run(node("x.cjs"), { TMPDIR: "/nonexistent", TEMP: "/nonexistent" });
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(/^error: Cannot write in the temporary folder .*nonexistent: .*\n$/);
  });

  test.runIf(process.platform === "linux").each(["SIGQUIT", "SIGUSR2"])(
    "goes with its folder on %s",
    async (signal) => {
      const hang = `require("fs").writeFileSync("pid", String(process.pid)); setInterval(() => {}, 1000)`;
      const { cwd, run, read } = project({ "hang.cjs": hang });
      const temporary = folderWith();
      const running = run(node("hang.cjs"), { TMPDIR: temporary });
      const pid = await vi.waitUntil(() => existsSync(join(cwd, "pid")) && read("pid"), { timeout: 60_000 });
      running.kill(signal);
      expect((await running).signal).toBe(signal);
      expect(readdirSync(temporary)).toEqual([]);
      // A zombie has no command line.
      await expect.poll(() => existsSync(`/proc/${pid}`) && readFileSync(`/proc/${pid}/cmdline`, "utf8")).toBeFalsy();
    },
  );
});

test.runIf(process.platform === "linux")("deep recursion under `ulimit -v` is answered or declined", async () => {
  const { shell } = project({ "deep.jl": "f(n) = n == 0 ? 0 : 1 + map(f, [n - 1])[1]; print(f(3000))" });
  expect(await shell('ulimit -v 3000000; "$@"', ["eval", "deep.jl"])).toMatchObject({ exitCode: 0, stdout: "3000" });
  const { exitCode, stdout, stderr } = await shell('ulimit -v 2000000; "$@"', ["eval", "deep.jl"]);
  expect(`${exitCode} ${stdout}${stderr}`).toMatch(/^0 3000$|^3 unsupported: .*ulimit -v/);
});
