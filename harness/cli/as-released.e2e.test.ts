import { expect, test } from "vitest";
import { jlscope } from "./testing.js";

/** By the rules it prints 1, but up to Julia 1.8 the global is read after the later argument has run. */
const input = 'x = 1\nbump() = (global x = 2; "")\nprintln(x, bump())\n';
const OLD = "julia-1.5-file";

test("eval follows the rules and notes a known bug, or imitates it", async () => {
  const byTheRules = await jlscope(["eval", "--regime", OLD], { input });
  expect(byTheRules).toMatchObject({ exitCode: 0, stdout: "1\n" });
  expect(byTheRules.stderr).toMatch(/a known bug changes this.*\n {2}\| 2\n[^]*issues\/46251[^]*--as-released/);
  expect(await jlscope(["eval", "--regime", OLD, "--as-released"], { input })).toMatchObject({
    stdout: "2\n",
    stderr: "",
  });
  expect(await jlscope(["eval", "--regime", "julia-1.12-file"], { input })).toMatchObject({
    stdout: "1\n",
    stderr: "",
  });
});

test("compare names the releases that depart from their group", async () => {
  const words = ["compare", "-", "--regime", `${OLD},julia-1.6-file,julia-1.12-file`];
  expect((await jlscope(words, { input })).stdout).toMatch(/\| 1\n {2}As released.*1\.5-1\.6 file:\n {4}\| 2\n/);
  expect(JSON.parse((await jlscope([...words, "--json"], { input })).stdout).groups).toMatchObject([
    {
      outcome: { stdout: "1\n" },
      asReleased: [
        { regimes: [OLD, "julia-1.6-file"], outcome: { stdout: "2\n" }, bugs: [{ id: "global-read-late" }] },
      ],
    },
  ]);
});

test("serve imitates a release for the requests that ask it to", async () => {
  const requests = [true, undefined, "yes"].map((asReleased, id) => ({ id, regime: OLD, source: input, asReleased }));
  const { stdout } = await jlscope(["serve"], { input: requests.map((each) => JSON.stringify(each)).join("\n") });
  expect(stdout.trim().split("\n").map(JSON.parse)).toMatchObject([
    { stdout: "2\n" },
    { stdout: "1\n" },
    { unsupported: 'bad request: "asReleased" must be true or false' },
  ]);
});
