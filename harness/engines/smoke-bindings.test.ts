import { describe, expect, test } from "vitest";
import { showCommand } from "./command-line.js";
import { smokeCheck } from "./index.js";
import { answerRequest } from "./serve.js";
import { fake, openForTest } from "./testing.js";
import { packagePath } from "../package-root.js";
import { functionAnalyser } from "./analyser.js";

const REGIME = "julia-1.5-file";
const example = (file) => showCommand([process.execPath, packagePath("docs", "examples", file)]);
const check = async (options, level) => smokeCheck(await openForTest({ ...options, level }), REGIME, level);

test("the example analyser is wired up rightly, and says so when it is asked to run a program", async () => {
  const worker = example("analyser.mjs");
  expect(await check({ worker }, "bindings")).toEqual({ notes: [] });
  const engine = await openForTest({ worker });
  expect((await engine.ask("x = 1")).reason).toMatch(/Add --level bindings/);
});

test.each([
  ["an ordinary worker", { worker: example("worker.mjs") }, /gives no bindings.*ran it instead/],
  ["a command", { cmd: fake("command", "{file}") }, /can only run programs.*--worker/],
])("%s is refused", async (_, options, message) => {
  await expect(check(options, "bindings")).rejects.toThrow(message);
});

test("an analyser is refused outcomes, and one that refuses everything is stopped", async () => {
  const engine = functionAnalyser(() => ({ unsupported: "this level" }));
  await expect(smokeCheck(engine, REGIME, "outcome")).rejects.toThrow(/runs no programs/);
  await expect(smokeCheck(engine, REGIME)).rejects.toThrow(/answered unsupported \(this level\)/);
});

describe("the smoke check names a miscount", () => {
  const counting = (first, lengthOf) =>
    functionAnalyser(({ source }) => ({
      occurrences: source.split("\n").flatMap((text, index) =>
        [...text.matchAll(/\p{L}+/gu)].map((match) => ({
          name: match[0],
          line: index + 1,
          column: first + lengthOf(text.slice(0, match.index)),
          binding: "global",
        })),
      ),
    }));
  const codePoints = (text) => [...text].length;

  test.each([
    ["none", counting(1, codePoints), []],
    ["from zero", counting(0, codePoints), [/count from 1/]],
    ["in UTF-16 units", counting(1, (text) => text.length), [/column 6, not 5/]],
    ["in bytes", counting(1, Buffer.byteLength), [/column 8, not 5/]],
  ])("%s", async (_, engine, notes) => {
    expect((await smokeCheck(engine, REGIME)).notes).toEqual(notes.map((note) => expect.stringMatching(note)));
  });
});

test("the oracle serves both forms, and refuses a program with a syntax error", () => {
  const ask = (source) =>
    JSON.parse(answerRequest(JSON.stringify({ id: 1, regime: REGIME, level: "bindings", source })));
  expect(ask("x += 1")).toEqual({
    id: 1,
    occurrences: [{ name: "x", line: 1, column: 1, binding: "global", rule: "global.top-level" }],
    statements: [{ line: 1, reads: expect.arrayContaining(["x", "+"]), writes: ["x"] }],
  });
  expect(ask("f(a, a) = 1").unsupported).toMatch(/syntax error/);
});
