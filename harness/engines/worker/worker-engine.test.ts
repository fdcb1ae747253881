import { describe, expect, test } from "vitest";
import { packagePath } from "../../package-root.js";
import { showCommand } from "../command-line.js";
import { findProgram } from "../process/find-program.js";
import { openEngine, smokeCheck } from "../index.js";
import { fake, openForTest, printed, sandbox } from "../testing.js";

const worker = fake("worker");
const OK = printed("42\n");

describe("a fault costs one case, and leaves nothing behind", () => {
  test.each([
    ["exit 3", /exited with status 3\nout of cheese/],
    ["exit 0", /exited with status 0/],
    ["signal", /killed by SIGKILL|exited/],
    ["flood", /flooded/],
    ["garbage hello", /not a JSON object: hello/],
    ["garbage null", /not a JSON object/],
    ["garbage [1]", /not a JSON object/],
    ['garbage {"protocol":1}', /whose id is not/],
    ["half", /not a JSON object/],
    ['with {"id":1,"stdout":""}', /whose id is not 2/],
    ['with {"id":"2"}', /whose id is not 2/],
    ["without id", /whose id is not/],
    ["without stdout", /lacks the key "stdout"/],
    ["without error", /lacks the key "error"/],
    ["without warnings", /lacks the key "warnings"/],
    ['with {"stdout":42}', /"stdout" must be a string/],
    ['with {"error":{}}', /lacks the key "kind"/],
    ['with {"error":false}', /"error" must be/],
    ['with {"warnings":["x"]}', /"warnings" must be/],
    ['with {"unsupported":true}', /"unsupported" must be a string/],
    ['with {"internalError":"oops"}', /fault of its own: oops/],
  ])("%s", async (source, reason) => {
    const box = sandbox();
    const engine = await openForTest({ worker });
    expect(await engine.ask(source)).toEqual({ status: "crash", reason: expect.stringMatching(reason) });
    expect(await engine.ask("next")).toEqual(OK);
    await engine.close();
    await box.expectNothingLeft();
  });

  const escapes = process.platform === "linux" ? ["escaped-child-and-hang"] : [];
  test.each(["stubborn", "flood-stderr", "child-and-hang", ...escapes])("%s", async (source) => {
    const box = sandbox();
    const engine = await openForTest({ worker: fake("worker", "0", '{"protocol":1}'), timeoutSeconds: 1 });
    expect(await engine.ask(source)).toEqual({ status: "timeout", reason: expect.stringContaining("--timeout") });
    await box.expectNothingLeft();
    expect(await engine.ask("next")).toEqual(OK);
  });
});

test.each([0, 1])("a worker that exits with %i after a reply has no later program blamed", async (status) => {
  const engine = await openForTest({ worker });
  for (const source of [`last ${status}`, `last ${status}`, "next"]) expect(await engine.ask(source)).toEqual(OK);
});

test("a reply may come in pieces, even within a character", async () => {
  const engine = await openForTest({ worker });
  expect(await engine.ask("split é😀")).toEqual(printed("é😀"));
});

test("a second reply is never taken for the next program's", async () => {
  const engine = await openForTest({ worker });
  expect(await engine.ask("twice")).toEqual(OK);
  expect(await engine.ask('with {"stdout":"a"}')).toEqual(printed("a"));
  expect(await engine.ask("contradict")).toEqual(printed("first"));
  expect(await engine.ask('with {"stdout":"b"}')).toEqual(printed("b"));
});

test("reads a refusal, null for an absent field, and Julia's words", async () => {
  const engine = await openForTest({ worker });
  const ask = (fields: object) => engine.ask(`with ${JSON.stringify(fields)}`);
  expect(await ask({ unsupported: "ccall" })).toEqual({ status: "unsupported", reason: "ccall" });
  expect(await ask({ error: { kind: "syntax", name: null, reason: null, message: "my own words" } })).toEqual({
    status: "finished",
    outcome: { stdout: "42\n", error: { kind: "syntax", message: "my own words", unread: true }, warnings: [] },
  });
  expect(await ask({ error: { kind: "syntax", reason: ["local-const", "invalid-let"] } })).toMatchObject({
    outcome: { error: { reason: "local-const", reasons: ["local-const", "invalid-let"] } },
  });
  const error = { kind: "syntax", message: "syntax: invalid let syntax" };
  expect(await ask({ error, stderr: "WARNING: replacing module M.\n" })).toMatchObject({
    outcome: { error: { reason: "invalid-let" }, warnings: [{ kind: "module-replaced", name: "M" }] },
  });
});

test("keeps at most `jobs` workers, and replaces one that retires", async () => {
  const box = sandbox();
  const engine = await openForTest({ worker, jobs: 2 });
  const answers = await Promise.all(Array.from({ length: 8 }, () => engine.ask("pid")));
  expect(new Set(answers.map((answer) => JSON.stringify(answer))).size).toBe(2);
  expect(await engine.ask('with {"retire":true}')).toEqual(OK);
  await Promise.all([engine.ask("slow"), engine.ask("slow")]);
  expect(box.processes()).toHaveLength(3);
});

test.each([[[]], [['{"protocol":1}']]])("start-up is not charged to a case, with the greeting %j", async (greeting) => {
  const engine = await openForTest({ worker: fake("worker", "1200", ...greeting), timeoutSeconds: 1 });
  expect((await engine.ask("exit 1")).status).toBe("crash");
  expect(await engine.ask("next")).toEqual(OK);
});

test("a greeting describes the engine", async () => {
  const greeting = { protocol: 1, name: "toy", version: "2", regime: "Julia-1.5.3-REPL", cannotReport: ["warnings"] };
  const { info } = await openForTest({ worker: fake("worker", "0", JSON.stringify(greeting)) });
  expect(info).toEqual({ name: "toy", version: "2", regime: "julia-1.5-repl", relaxed: ["warnings"], lacks: [] });
});

test.each([
  [fake("worker", "0", '{"protocol":2}'), /protocol 2.*Upgrade/],
  [fake("worker", "0", '{"protocol":1,"regime":"julia-1.5-rep"}'), /Did you mean "julia-1.5-repl"/],
  [showCommand([process.execPath, "absent.mjs"]), /Cannot start the worker[^]*Cannot find module/],
  ["no-such-engine --flag", /"no-such-engine" not found: it is not on the PATH/],
])("refuses to open %s", async (command, message) => {
  const box = sandbox();
  await expect(openEngine({ worker: command })).rejects.toMatchObject({
    name: "UserError",
    message: expect.stringMatching(message),
  });
  await box.expectNothingLeft();
});

test("a worker that any program crashes is wrong, not missing", async () => {
  const script = "process.stdin.on('data', () => process.exit(1))";
  const engine = await openForTest({ worker: showCommand([process.execPath, "-e", script]) });
  expect((await smokeCheck(engine, "julia-1.5-file")).notes).toEqual([expect.stringContaining("status 1")]);
  expect((await engine.ask("anything")).status).toBe("crash");
});

test("closing settles running and waiting programs, and ends a finished worker's children", async () => {
  const box = sandbox();
  const engine = await openForTest({ worker, jobs: 2, timeoutSeconds: 1e9 });
  await engine.ask("child");
  const pending = ["stubborn", "hang", "waiting"].map((source) => engine.ask(source));
  await expect.poll(() => box.processes(), { timeout: 10_000 }).toHaveLength(3);
  await engine.close();
  for (const answer of await Promise.all(pending)) expect(answer.status).toBe("crash");
  await box.expectNothingLeft();
});

describe.each([
  ["worker.mjs", process.execPath],
  ["worker.py", findProgram("python3")],
])("the example %s", (file, interpreter) => {
  test.skipIf(!interpreter)("is wired up rightly, and refuses what it does not know", async () => {
    const engine = await openForTest({ worker: showCommand([interpreter!, packagePath("docs", "examples", file)]) });
    expect(await smokeCheck(engine, "julia-1.5-file")).toEqual({ notes: [] });
    expect(await engine.ask("a = 1\nb = a\na = 2\nprintln(b)\n")).toEqual(printed("1\n"));
    expect(await engine.ask("println(a)")).toMatchObject({ outcome: { error: { kind: "UndefVarError", name: "a" } } });
    expect(await engine.ask("let é\nend")).toEqual({ status: "unsupported", reason: "let é" });
  });
});
