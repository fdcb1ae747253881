import { copyFileSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { liveJulia } from "../engines/live-julia.js";
import { findProgram } from "../engines/process/find-program.js";
import { packagePath } from "../package-root.js";
import { folderWith, jlscope } from "./testing.js";

const CASES = JSON.stringify(
  [
    { id: "mine/prints", source: "print(1)", expect: [{ stdout: "1" }] },
    { id: "mine/fails", source: "zz", expect: [{ error: { kind: "UndefVarError", name: "zz" } }] },
    {
      id: "mine/disputed",
      source: "print(2)",
      expect: [{ stdout: "other" }],
      disputed: { about: "Either.", stdout: "2" },
    },
    { id: "mine/wrong", source: "print(3)", expect: [{ stdout: "other" }] },
  ].map((each) => ({ about: "A point.", rules: ["local.assigned"], ...each })),
);

/** Runs a copy of an example runner in `tests/` of a project, with each list of known failures in turn. */
async function expectVerdicts(runner: string, files: Record<string, string>, program: string, words: string[]) {
  const cwd = folderWith({ "cases/a.yaml": CASES, ...files });
  const exported = await jlscope(["export", "--cases=cases", "--plain", "--dir=tests/scope-cases"], { cwd });
  expect(exported).toMatchObject({ exitCode: 0 });
  expect(existsSync(join(cwd, "tests/scope-cases/mine/prints.json"))).toBe(false);
  copyFileSync(packagePath("docs", "examples", runner), join(cwd, "tests", runner));
  const runWith = (known: string) => {
    writeFileSync(join(cwd, "tests/known-failures.txt"), known);
    return execa(program, words, { cwd, reject: false, all: true });
  };
  expect(await runWith("# A comment\nmine/wrong # and a reason\n")).toMatchObject({ exitCode: 0 });
  const { failed, all } = await runWith("mine/prints\nmine/gone\n");
  expect(failed).toBe(true);
  for (const id of ["mine/wrong", "mine/prints", "mine/gone"]) expect(all).toContain(id);
}

const julia = liveJulia();
test.skipIf(!julia)("the runner for Julia's Test fails on a wrong answer, a surprise pass and a stale id", () =>
  expectVerdicts("scope_tests.jl", {}, julia!, ["--startup-file=no", "--compile=min", "tests/scope_tests.jl"]),
);

const TOY_ENGINE = `pub fn run(source: &str) -> (String, String) {
    match source.trim().strip_prefix("print(") {
        Some(rest) => (rest.trim_end_matches(')').into(), "ok".into()),
        None => (String::new(), format!("UndefVarError {}", source.trim())),
    }
}`;

const cargo = findProgram("cargo");
test.skipIf(!cargo)("the runner for cargo test does the same", () => {
  const manifest = '[package]\nname = "my_engine"\nversion = "0.1.0"\nedition = "2021"\n';
  const words = ["test", "--offline", "--test", "scope_tests"];
  return expectVerdicts("scope_tests.rs", { "Cargo.toml": manifest, "src/lib.rs": TOY_ENGINE }, cargo!, words);
});

test("--plain needs a folder", async () => {
  expect(await jlscope(["export", "--plain"])).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("--dir") });
});
