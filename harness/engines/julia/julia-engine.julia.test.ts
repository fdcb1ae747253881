import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { showCommand } from "../command-line.js";
import { openEngine, type Engine } from "../index.js";
import { liveJulia } from "../live-julia.js";
import { openForTest, printed, sandbox } from "../testing.js";

const julia = liveJulia();

describe.skipIf(!julia)("real Julia", () => {
  let engine: Engine;
  beforeAll(async () => void (engine = await openEngine({ engine: "julia", jobs: 1, timeoutSeconds: 60 })));
  afterAll(() => engine.close());
  const ask = (source: string, context = "file") => engine.run({ source, regime: `julia-1.5-${context}` });

  test("keeps a program's `eval` through a garbage collection", async () => {
    const source =
      "for i in 1:3\n    GC.gc()\n    global junk = [string(j) for j in 1:10^5]\nend\nprint(eval(:(1 + 1)))";
    expect(await ask(source)).toEqual(printed("2"));
  });

  test("names its release and default regime", () => {
    const { version, juliaRelease, regime } = engine.info;
    expect(version).toMatch(new RegExp(`^${juliaRelease}\\.`));
    expect(regime).toBe(`julia-${juliaRelease}-file`);
  });

  test("follows the request's context, and warns every time", async ({ skip }) => {
    skip(/^1\.[0-4]$/.test(engine.info.juliaRelease!), "before 1.5 the contexts are alike");
    const source = "x = 1\nfor i in 1:1\n    x = 2\nend\nprintln(x)";
    const warned = { stdout: "1\n", error: null, warnings: [{ kind: "ambiguous-soft-scope", name: "x" }] };
    for (const context of ["repl", "ijulia"]) {
      expect(await ask(source)).toEqual({ status: "finished", outcome: warned });
      expect(await ask(source, context)).toEqual(printed("2\n"));
    }
  });

  test.each([
    ['print("é😀\\0\\t\\"\\\\")', 'é😀\0\t"\\'],
    ['println("{\\"id\\": 1}"); print(stderr, "noise")', '{"id": 1}\n'],
    ["print(repr(readline()), eof(stdin))", '""true'],
    ["module M end\nprint(@__MODULE__, nameof(M))", "MainM"],
    ["eval(:(x = 3))\nprint(x)", "3"],
    ["struct P; x; end\nf() = 1\nprint(P(1), repr(f))", "P(1)f"],
    ["x = 1\nmodule M; print(Main.x); end", "1"],
    ['display("shown")', '"shown"'],
    ["print(1); exit()", "1"],
    ["max = 1\nprint(max)", "1"],
  ])("%j prints as a script does", async (source, stdout) => {
    expect(await ask(source)).toEqual(printed(stdout));
  });

  test.each([
    ["zz", { kind: "UndefVarError", name: "zz" }],
    ["f(; k) = k\nf()", { kind: "UndefKeywordError", name: "k" }],
    ["macro m(); :(s = s + 1); end\nlet; @m; end", { kind: "UndefVarError", name: "s" }],
    ["struct Oops <: Exception end\nthrow(Oops())", { kind: "Oops" }],
    ["x = )", { kind: "syntax", reason: "parse" }],
    ['Meta.parse("x = )")', { kind: "syntax", reason: "parse" }],
    ["for x; end", { kind: "syntax", reason: "invalid-iteration" }],
    ["let; const c = 1; end", { kind: "syntax", reason: "local-const" }],
    ["f(a = 1, b) = 1", { kind: "syntax", reason: "invalid-form" }],
    ["exit(3)", { kind: "unknown" }],
  ])("%j fails, and keeps what came before", async (source, error) => {
    expect(await ask(`print(1)\n${source}`)).toMatchObject({ outcome: { stdout: "1", error } });
  });

  test.each(["Base.sin(::String) = 1", "const g = sin\ng(::String) = 1"])(
    "%j does not outlive its program",
    async (source) => {
      await ask(`leftover = 1\n${source}`);
      expect(await ask('print(@isdefined(leftover), applicable(sin, ""))')).toEqual(printed("falsefalse"));
    },
  );

  test("a prompt has InteractiveUtils and `ans`, and a script has neither, nor any name of the worker's", async () => {
    const source = "1 + 1\nprint(@isdefined(ans) && ans == 2, @isdefined(subtypes))";
    for (const real of ["", "\nMain"]) {
      expect(await ask(source + real, "repl")).toEqual(printed("truetrue"));
      expect(await ask(source + real)).toEqual(printed("falsefalse"));
    }
    expect(await ask('print(any(name -> occursin("Jlscope", String(name)), names(Main; all = true)))')).toEqual(
      printed("false"),
    );
  });

  test("a prompt runs nothing of an entry that does not parse", async () => {
    expect(await ask("print(1)\nprint(2) 3", "repl")).toMatchObject({
      outcome: { stdout: "1", error: { reason: "parse" } },
    });
  });

  test("a driver can say all that the protocol can", async () => {
    const box = sandbox();
    const driver = `struct Refusal <: Exception end
      Base.showerror(io::IO, ::Refusal) = print(io, "no const here")
      engine_version() = "2.1"
      run_source(main::Module, source::String, context::String) = include_string(WORKER, source)
      name_occurrences(source::String, context::String) = [occurrence(source, 7, :x, :local, 1)]`;
    box.file("driver.jl", driver);
    const text =
      "version: 2\njulia: { driver: driver.jl }\nerrors: [{ kind: syntax, reason: local-const, pattern: no const }]";
    const driven = await openForTest({ engine: box.file("engine.yaml", text), timeoutSeconds: 60 });
    const { version, juliaRelease } = engine.info;
    expect(driven.info).toMatchObject({ version: `2.1 on Julia ${version}`, hostRelease: juliaRelease });
    for (const [source, error] of [
      ["Refusal()", { kind: "syntax", reason: "local-const" }],
      ['ProgramError("syntax"; reason = ["parse", "invalid-let"])', { reasons: ["parse", "invalid-let"] }],
      ['ProgramError("syntax"; message = "new words", phase = :lowering)', { unread: true, message: "new words" }],
      ['ProgramError(:UndefVarError; name = :x, scope = "local")', { name: "x", scope: "local" }],
    ] as const) {
      expect(await driven.ask(`throw(${source})`)).toMatchObject({ outcome: { error } });
    }
    expect(await driven.ask('report_warning("module-replaced", :M)')).toMatchObject({
      outcome: { warnings: [{ kind: "module-replaced", name: "M" }] },
    });
    expect(await driven.ask('throw(Unsupported("not yet"))')).toEqual({ status: "unsupported", reason: "not yet" });
    expect(await driven.ask('throw(EngineFault("oops"))')).toEqual({
      status: "crash",
      reason: expect.stringContaining("oops"),
    });
    expect(await driven.analyse!({ source: "a\né, x", regime: "julia-1.5-file" })).toMatchObject({
      bindings: { occurrences: [{ name: "x", line: 2, column: 4, binding: "local", variable: "1" }] },
    });
    const before = await driven.ask("print(getpid()); retire_worker()");
    expect(await driven.ask("print(getpid())")).not.toEqual(before);
  });

  test("keeps what the runtime writes straight to a descriptor", async () => {
    const raw = 'ccall(:write, Cint, (Cint, Cstring, Csize_t), 2, "WARNING: replacing module A.\\n", 29)';
    const answer = await ask(`${raw}\nprintln(stderr, "WARNING: replacing module C.")`);
    expect(answer).toMatchObject({ outcome: { warnings: [{ name: "A" }, { name: "C" }] } });
  });

  test("ordinary programs share a process", async () => {
    const before = await ask("print(getpid())");
    await ask("struct S{T}; x::T; end\n(s::S)(; k = 1) = k\nS() = S(1)\nmodule M; f() = () -> 1; end\neval(:zz)");
    expect(await ask("print(getpid())")).toEqual(before);
  });

  test("a worker that has grown is replaced", async () => {
    const before = await ask("big = ones(UInt8, 400_000_000)\nprint(getpid())");
    const after = await ask("print(getpid())");
    expect([before.status, after.status]).toEqual(["finished", "finished"]);
    expect(after).not.toEqual(before);
  });

  test("--cmd reads the same outcome from a real script", async () => {
    const script = await openForTest({ cmd: showCommand([julia!, "--startup-file=no", "{file}"]), timeoutSeconds: 60 });
    // Start-up uses `isempty` in Main in some releases, and then a script cannot assign it.
    const source = "module M end\nmodule M end\nx = 1\nfor i in 1:1; x = 2; end\nprintln(x)\nisempty = 1\nzz";
    const withoutMessage = (answer: object) =>
      JSON.stringify(answer, (key, value) => (key === "message" ? undefined : value));
    expect(withoutMessage(await script.ask(source))).toBe(withoutMessage(await ask(source)));
  });

  test("recovers from a hang and a flood, with a driver, and leaves no file", async () => {
    const box = sandbox();
    box.file(
      "driver.jl",
      'run_source(main::Module, source::String, context::String) = include_string(main, source * "; print(0)")',
    );
    const file = box.file(
      "engine.yaml",
      "version: 1\njulia: { driver: driver.jl, flags: [-O0], context: repl }\ntimeout: 3",
    );
    const driven = await openForTest({ engine: file });
    expect(driven.info).toMatchObject({ juliaRelease: undefined, regime: expect.stringMatching(/-repl$/) });
    expect((await driven.ask("mktemp(); while true end")).status).toBe("timeout");
    expect((await driven.ask('while true; print("x"^1_000_000); end')).status).toMatch(/crash|timeout/);
    expect(await driven.ask("print(Base.JLOptions().opt_level)")).toEqual(printed("00"));
    await driven.close();
    await box.expectNothingLeft();
  });
});

test.each([
  ["absent-julia", /JLSCOPE_JULIA is "absent-julia"/],
  [process.execPath, /Cannot start jlscope's worker/],
])("%s is refused as a Julia", async (path, message) => {
  const box = sandbox();
  vi.stubEnv("JLSCOPE_JULIA", path);
  await expect(openEngine({ engine: "julia" })).rejects.toThrow(message);
  await box.expectNothingLeft();
});
