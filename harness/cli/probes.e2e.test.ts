import { expect, test } from "vitest";
import { showCommand } from "../engines/command-line.js";
import { folderWith, jlscope } from "./testing.js";

/** Knows `println` of a number or a vector, and the smoke check's undefined name. */
const ENGINE = `
const source = require("node:fs").readFileSync(process.argv[2], "utf8");
process.stdout.write(process.env.BANNER ?? "");
for (const [, value] of source.matchAll(/println\\((.*)\\)/g)) {
  if (value === "nowhere") {
    console.error("ERROR: UndefVarError: nowhere not defined");
    process.exit(1);
  }
  console.log(value.includes(",") ? "a vector" : value);
}`;

const caseOf = (id, source, stdout) => ({ id, about: "A case.", rules: [], source, expect: [{ stdout }] });
const CASES = [
  caseOf("silent", "1\n", ""),
  {
    ...caseOf("one", "println([7])\nprintln(nowhere)\n"),
    expect: [{ stdout: "[7]\n", error: { kind: "UndefVarError", name: "nowhere" } }],
  },
  caseOf("two", "println([7, 8])\n", "[7, 8]\n"),
];

function run(words, { env = {}, files = {} } = {}) {
  const cwd = folderWith({ "engine.cjs": ENGINE, "cases/a.yaml": JSON.stringify(CASES), ...files });
  const engine = `${showCommand([process.execPath, "engine.cjs"])} {file}`;
  return jlscope(["run", "--cmd", engine, "--cases=cases", ...words], { cwd, env });
}

test("probes come first, unless they are turned off", async () => {
  const probed = await run([]);
  expect(probed.stdout).toMatch(/printing a vector \(blocks 2 cases\)[^]*1 passed, 2 blocked/);
  expect(probed.exitCode).toBe(1);
  expect((await run(["--no-probes"])).stdout).toContain("2 passed, 1 failed");
});

test("a baseline from before there were probes still holds", async () => {
  const { stdout, exitCode } = await run(["--baseline=old.yaml"], {
    files: { "old.yaml": "version: 1\nfailures: [two]\n" },
  });
  expect(stdout).toContain("1 passed, 1 blocked, 1 known failure");
  expect(exitCode).toBe(0);
});

test("a failed smoke check stops the run, and shows the engine's text as text", async () => {
  const { stdout, stderr, exitCode } = await run([], { env: { BANNER: "\n::error::a ##[error]b \x1b[2J\x9b\n" } });
  expect([stdout, exitCode]).toEqual(["", 2]);
  expect(stderr).toMatch(/Smoke check[^]*--ignore-smoke-check/);
  expect(stderr).not.toMatch(/^\s*::|##\[|\p{Cc}(?<!\n)/mu);
});

test("a run that ignores the smoke check does not exit 0, even with every case as expected", async () => {
  const files = { "all.yaml": "version: 1\nfailures: [silent, one, two]\n" };
  const { stdout, exitCode } = await run(["--ignore-smoke-check", "--baseline=all.yaml"], {
    env: { BANNER: "Hello\n" },
    files,
  });
  expect(stdout).toContain("3 known failures");
  expect(exitCode).toBe(1);
});
