import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bugsOfRelease } from "../../oracle/regimes/release-bugs.js";
import { openEngine, smokeCheck, type Engine } from "../engines/index.js";
import { liveJulia } from "../engines/live-julia.js";
import { openForTest, sandbox } from "../engines/testing.js";
import { fuzz } from "../fuzz/index.js";
import { requireRegime } from "../input/regime-name.js";
import { loadCases } from "../suite/load.js";
import { isUnexpected } from "../suite/results.js";
import { runCases } from "./run.js";
import { bindingsAgainstEngine } from "../fuzz/bindings.js";
import { knownBindingsBug } from "../suite/judge-bindings.js";

describe.skipIf(!liveJulia())("Julia's own lowering", { timeout: 600_000 }, () => {
  let julia: Engine;
  beforeAll(async () => {
    julia = await openEngine({ engine: "julia", jobs: 1, timeoutSeconds: 60 });
  });
  afterAll(() => julia?.close());
  const regimeOf = (context) => requireRegime(`julia-${julia.info.juliaRelease}-${context}`);
  const statementsOf = async (source) =>
    (await julia.analyse({ source, regime: regimeOf("file").name })).bindings.statements;

  test.each(["file", "repl"])("passes the suite as a %s", async (context) => {
    const { results } = await runCases(julia, loadCases(), { level: "bindings", regimes: [regimeOf(context).name] });
    expect(results.filter(isUnexpected)).toEqual([]);
    expect(results.length).toBeGreaterThan(1000);
  });

  test.each(["file", "repl"])("agrees with the oracle on random programs in a %s", async (context) => {
    const regime = regimeOf(context);
    const options = { seed: 1, runs: 50, generator: { regime }, maxShrinks: 1 };
    const { findings, agreed } = await fuzz(bindingsAgainstEngine(julia, regime), options);
    expect(findings).toEqual([]);
    expect(agreed).toBeGreaterThan(35);
  });

  test("runs neither the program nor its macros", async () => {
    const statements = await statementsOf("exit(1)\nmacro m()\n    exit(1)\nend\nx = @m\nmodule M\nexit(1)\nend\n");
    expect(statements.map(({ line }) => line)).toEqual([1, 2, 5, 7]);
  });

  test("sees into a global method that captures a top-level local", async () => {
    const [statement] = await statementsOf(
      "let kept = 1\n    global f() = (global total = g(kept, :(quoted + 1)))\nend\n",
    );
    expect(statement.writes).toEqual(["f", "total"]);
    expect(statement.reads.filter((name) => name !== "f")).toEqual(["g"]);
  });

  test("is excused a known bug of its release, and nothing more", async (context) => {
    const regime = regimeOf("file");
    context.skip(!bugsOfRelease(regime.release).includes("global-hides-capture"));
    const source = "function f()\n    x = 1\n    () -> (let; global x; h(x); end; x = 2)\nend\n";
    const { bindings } = await julia.analyse({ source, regime: regime.name });
    expect(await bindingsAgainstEngine(julia, regime).compare(source)).toMatchObject({
      knownBug: { id: "global-hides-capture" },
    });
    bindings.statements[0].writes.push("h");
    expect(knownBindingsBug(source, regime, bindings, julia.info)).toBeUndefined();
  });

  test("a driver puts its own analysis in lowering's place, and one that only runs programs is refused", async () => {
    const box = sandbox();
    const driven = (name, text) => {
      box.file(`${name}.jl`, text);
      return openForTest({
        engine: box.file(`${name}.yaml`, `{version: 1, timeout: 60, julia: {driver: ${name}.jl}}`),
      });
    };
    const analyser = await driven(
      "analyser",
      "global_names(mod, statement, context) = ([Symbol(context)], [statement.head])",
    );
    expect(await analyser.analyse({ source: "f(1)", regime: "julia-1.5-repl" })).toMatchObject({
      bindings: { statements: [{ line: 1, reads: ["repl"], writes: ["call"] }] },
    });
    const runner = await driven("runner", "run_source(main::Module, source::String, context::String) = nothing");
    await expect(smokeCheck(runner, "julia-1.5-file", "bindings")).rejects.toThrow(/does not define global_names/);
  });
});
