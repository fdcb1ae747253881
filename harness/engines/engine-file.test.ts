import { describe, expect, test } from "vitest";
import { suggestPattern } from "../protocol/wording/suggest-pattern.js";
import { readCommandOutput, stripOutput } from "../protocol/wording/dialect.js";
import { showCommand } from "./command-line.js";
import { describeEngine, presetNames } from "./engine-file.js";
import { openEngine, smokeCheck } from "./index.js";
import { fake, openForTest, printed, sandbox } from "./testing.js";

const command = `command: ${JSON.stringify(fake("command", "{file}"))}`;

test.each([
  ["", /is empty/],
  ["version: 3\nnovelty: 1", /:1: .*version 3.*Upgrade/],
  ["command: x", /lacks the key "version"/],
  ["version: 1", /say how to start/],
  ["version: 1\ncomand: x", /:2: unknown key "comand". Did you mean "command"/],
  ["version: 1\ncommand: x\nworker: y", /:3: .*Keep one/],
  ['version: 1\ncommand: x "y', /:2: .*never closed/],
  ["version: 1\ncommand: x\nregime: julia-1.5-rpel", /:3: .*Did you mean "julia-1.5-repl"/],
  ["version: 1\ncommand: x\nstrip:\n  - ok\n  - (", /:5: Invalid regular expression/],
  ["version: 1\ncommand: x\ncannotReport: [warning]", /:3: .*Did you mean "warnings"/],
  ["version: 1\ncommand: x\nwarnings: [{pattern: a, kind: module-replace}]", /Did you mean "module-replaced"/],
  ["version: 1\ncommand: x\nerrors: [{pattern: a, kind: syntax, reason: prase}]", /Did you mean "parse"/],
  ["version: 1\njulia:\n  driver: absent.jl", /:3: .*absent.jl does not exist/],
  ["version: 1\ncommand: x\n---\nversion: 1", /:4: .*second YAML document/],
])("refuses %j", async (text, message) => {
  const engine = sandbox().file("engine.yml", text);
  await expect(openEngine({ engine })).rejects.toMatchObject({
    name: "UserError",
    message: expect.stringMatching(message),
  });
});

test("runs from the file's folder with its environment, however the file was saved", async () => {
  const box = sandbox();
  box.file("my engine.cjs", "console.log(process.env.LEVEL)");
  const words = JSON.stringify([process.execPath, "my engine.cjs", "{file}"]);
  const text = `\uFEFFversion: 1\r\ncommand: ${words}\r\nenv: { LEVEL: 3 }\r\nregime: Julia-1.5.3-file\r\nlacks: [do]`;
  const engine = await openForTest({ engine: box.file("toy.yml", text) });
  expect(engine.info).toEqual({ name: "toy", regime: "julia-1.5-file", relaxed: [], lacks: ["do"] });
  expect(await engine.ask("")).toEqual(printed("3\n"));
});

test("numbers are passed on as they are written", () => {
  const read = (text: string) => describeEngine(sandbox().file("engine.yaml", `version: 1\n${text}`));
  expect(read("julia: { flags: [+1.10] }\nenv: { JULIAUP_CHANNEL: 1.10, MASK: 0x10, ON: true }")).toMatchObject({
    start: { flags: ["+1.10"] },
    env: { JULIAUP_CHANNEL: "1.10", MASK: "0x10", ON: "true" },
  });
  expect(read("command: [julia, +1.10]").start).toMatchObject({ command: ["julia", "+1.10"] });
});

test("an unknown message is unread until the suggested pattern is added, and one may stand for several reasons", async () => {
  const errorWith = async (patterns: string, message: string) => {
    const text = `version: 2\n${command}\nerrors:\n  ${patterns}\n  - { kind: syntax, pattern: Refused }`;
    const answer = await (await openForTest({ engine: sandbox().file("engine.yaml", text) })).ask(`fail ${message}`);
    return answer.status === "finished" && answer.outcome.error;
  };
  const message = "Refused: `x` isn't (yet) free [#1] at case.jl:3";
  expect(await errorWith("", message)).toEqual({ kind: "syntax", message, unread: true });
  const other = message.replace("`x`", "`other`").replace(":3", ":14");
  expect(await errorWith(suggestPattern(message, { kind: "syntax", reason: "local-const" }), other)).toEqual({
    kind: "syntax",
    message: other,
    reason: "local-const",
  });
  expect(await errorWith("- { kind: syntax, reason: [local-const, parse], pattern: free }", message)).toMatchObject({
    reasons: ["local-const", "parse"],
  });
});

test("its own patterns come before Julia's, and its time limit holds unless one is given", async () => {
  const file = sandbox().file(
    "engine.yaml",
    String.raw`version: 1
${command}
timeout: 0.001
strip: ["2"]
unsupported: ["^todo"]
errors: [{ kind: syntax, pattern: "bad: (?<message>.*)" }, { kind: UndefVarError, pattern: 'KeyError: (?<name>\w+)' }]
warnings: [{ kind: ambiguous-soft-scope, pattern: 'unclear (?<name>\w+)' }]`,
  );
  expect((await (await openForTest({ engine: file })).ask("slow")).status).toBe("timeout");
  const engine = await openForTest({ engine: file, timeoutSeconds: 60 });
  expect(await engine.ask("say todo")).toEqual(printed("4\n"));
  expect(await engine.ask("fail first\ntodo: do blocks")).toEqual({ status: "unsupported", reason: "todo: do blocks" });
  expect(await engine.ask("fail bad: invalid let syntax")).toMatchObject({
    outcome: { error: { reason: "invalid-let" } },
  });
  expect(await engine.ask("fail unclear y\nERROR: KeyError: x")).toMatchObject({
    outcome: { error: { kind: "UndefVarError", name: "x" }, warnings: [{ kind: "ambiguous-soft-scope", name: "y" }] },
  });
});

test("every preset loads", () => {
  expect(presetNames().map((name) => describeEngine(name).info.name)).toEqual(presetNames());
  expect(presetNames()).toEqual(
    expect.arrayContaining(["expressionexplorer", "juliainterpreter", "julialowering", "sjulia", "softglobalscope"]),
  );
});

describe("the sjulia preset", () => {
  const open = () => openForTest({ engine: "sjulia", cmd: fake("sjulia", "{file}") });
  const UNDEFINED = { kind: "UndefVarError", name: "zz" };

  test("passes the smoke check, and strips only the first result line", async () => {
    const engine = await open();
    expect(await smokeCheck(engine, engine.info.regime!)).toEqual({ notes: [] });
    expect(await engine.ask("result 5")).toEqual(printed("result 5\n"));
    expect((await engine.ask("fail Runtime error: Feature not implemented: eval")).status).toBe("unsupported");
    const value = "result str = \n    bind(c, t)\n\nA stub for API compatibility.\n\n";
    expect(stripOutput(`${value}result 2\n`, describeEngine("sjulia").dialect)).toBe("result 2\n");
    expect((await engine.ask("fail Lowering error: UnsupportedFeature { kind: Do }")).status).toBe("unsupported");
  });

  test.each([
    ["Runtime error: UndefVarError: `zz` not defined", UNDEFINED],
    ['Compilation error: Msg("Undefined variable: zz")', UNDEFINED],
    ["Runtime error: ErrorException: Unknown function: zz", UNDEFINED],
    [`Compilation error: Msg("function 'zz' is not imported. Use using")`, UNDEFINED],
    ["Runtime error: ErrorException: ErrorException(boom)", { kind: "ErrorException" }],
    ['Compilation error: Dispatch(NoMethodFound { name: "f" })', { kind: "MethodError" }],
    ["Error: failed to parse source: ParseFailed(x)", { kind: "syntax", reason: "parse" }],
    ['Compilation error: Msg("break outside of loop")', { kind: "syntax", reason: "break-outside-loop" }],
  ])("reads %s", async (stderr, error) => {
    expect(await (await open()).ask(`fail ${stderr}`)).toMatchObject({ outcome: { error } });
  });
});

test.each([
  ["Pipeline error: parse error: Parse failed: x", { outcome: { error: { kind: "syntax", reason: "parse" } } }],
  ["Pipeline error: lowering error: UnsupportedFeature { kind: Do }", { status: "unsupported" }],
  ["Runtime error: Type error: in typeassert", { outcome: { error: { kind: "TypeError" } } }],
  [
    "┌ Warning: Assignment to `x` in soft scope is ambiguous\nRuntime error: UndefVarError: `x` not defined in local scope",
    { outcome: { stdout: "result 1\n", error: { name: "x" }, warnings: [{ kind: "ambiguous-soft-scope" }] } },
  ],
])("the sjulia-0.10 preset reads %j", (stderr, answer) => {
  expect(readCommandOutput("result 1\n", stderr, 1, describeEngine("sjulia-0.10").dialect)).toMatchObject(answer);
});

describe("the smoke check", () => {
  const check = async (cmd: string) => (await smokeCheck(await openForTest({ cmd }), "julia-1.5-file")).notes;
  const script = (code: string) => showCommand([process.execPath, "-e", code, "{file}"]);
  const onFailure = (code: string) =>
    script(`if (fs.readFileSync(process.argv[1], 'utf8').includes('nowhere')) { ${code} } else console.log(42+'')`);

  test.each([
    [script("0"), [/printed nothing/]],
    [fake("sjulia", "{file}"), [/"result nothing\\n42\\n".*`strip`/]],
    [script("console.log('42'+String.fromCharCode(13))"), [/ended the line in/]],
    [script("console.error('usage: x'); process.exit(2)"), [/failed \(usage: x\)/]],
    [onFailure("console.log(42+'')"), [/reported no error/]],
    [onFailure("console.error('no nowhere'); process.exit(1)"), [/under `errors`/, /output-before-error/]],
    [onFailure("console.log(42+''); console.error('UndefVarError: hm'); process.exit(1)"), [/no name/]],
  ])("diagnoses %s", async (cmd, notes) => {
    expect(await check(cmd)).toEqual(notes.map((note) => expect.stringMatching(note)));
  });

  test("stops a run whose script is missing", async () => {
    await expect(check(showCommand([process.execPath, "absent.mjs", "{file}"]))).rejects.toThrow(
      /cannot be run[^]*absent.mjs/,
    );
  });
});
