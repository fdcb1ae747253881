import { levelFor } from "../engines/analyser.js";
import type { Level } from "../protocol/bindings.js";
import { planBindings } from "../suite/judge-bindings.js";
import { openEngine, type Engine, type EngineOptions } from "../engines/index.js";
import { readBaseline } from "../suite/baseline/file.js";
import { applyBaseline } from "../suite/baseline/index.js";
import { factsOfCases, includesNone } from "../suite/baseline/members.js";
import type { Case } from "../suite/case.js";
import { loadCases } from "../suite/load.js";
import { Recordings } from "../suite/recordings.js";
import { isAsExpected } from "../suite/results.js";
import { regimesFor, runCases } from "../run/run.js";
import { planRun, selectCases, type Selection } from "../suite/select.js";
import { loadSpec } from "../suite/spec.js";
import { checkLacks, featuresLacked } from "../suite/tags.js";
import { render } from "../../reports/index.js";

/** The part of vitest that is used. It is passed in, so that jlscope does not depend on it. */
export interface TestApi {
  test: {
    (name: string, body: () => Promise<void>, timeout?: number): unknown;
    skip(name: string, body: () => void): unknown;
  };
  afterAll(body: () => Promise<void>): unknown;
}

export interface RegisterOptions extends Selection {
  /** An open engine, or how to open one. It is closed after the tests. By default the oracle. */
  engine?: Engine | EngineOptions;
  /** Names, globs or `all`. By default the engine's own regime. */
  regimes?: readonly string[];
  /** What to select from. By default the suite. */
  cases?: readonly Case[];
  /** The path of a baseline. */
  baseline?: string;
  /** By default the engine's own, or else `outcome`. */
  level?: Level;
  strict?: boolean;
}

/** Long, because an engine has a time limit of its own, which gives the better message. */
const TEST_TIMEOUT_MILLISECONDS = 600_000;

/** Registers a test for each case and regime, which passes just where `jlscope run` would be content. */
export async function registerCases({ test, afterAll }: TestApi, options: RegisterOptions = {}): Promise<void> {
  const { cases = loadCases(), engine: given = {}, strict } = options;
  const selected = selectCases(cases, options);
  const baseline = options.baseline === undefined ? [] : readBaseline(options.baseline);
  const engine = "run" in given ? given : await openEngine({ level: options.level, ...given });
  afterAll(() => engine.close());
  checkLacks(engine.info, cases);

  const level = levelFor(engine, options.level);
  const regimes = regimesFor(engine.info, options.regimes);
  const plan = level === "bindings" ? planBindings(selected, regimes, { strict }) : planRun(selected, regimes);
  const recordings = new Recordings();
  const check = async (testCase: Case, regime: string): Promise<void> => {
    const judged = await runCases(engine, [testCase], {
      regimes: [regime],
      level,
      strict,
      recordings,
      diagnose: false,
    });
    const run = applyBaseline(judged, baseline, () => true);
    if (!isAsExpected(run)) throw new Error(await render(run, "terminal", { spec: loadSpec() }));
  };
  for (const { testCase, regime } of plan.questions) {
    const name = `${testCase.id} (${regime.name})`;
    if (featuresLacked(testCase, engine.info).length > 0) test.skip(name, () => {});
    else test(name, () => check(testCase, regime.name), TEST_TIMEOUT_MILLISECONDS);
  }

  if (options.baseline === undefined) return;
  test("the baseline has no stale entries", async () => {
    const facts = factsOfCases(cases);
    const stale = baseline.filter((entry) => includesNone(entry, facts)).map(({ id }) => id);
    if (stale.length > 0) throw new Error(`${options.baseline} lists cases that do not exist: ${stale.join(", ")}`);
  });
}
