import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "../../oracle/index.js";
import { REGIMES, type Regime } from "../../oracle/regimes/index.js";
import { groupBy } from "../collections.js";
import { printProgram } from "../../oracle/syntax/print/index.js";
import { requireRegime } from "../input/regime-name.js";
import { generateSource } from "./generator/index.js";
import { VARIABLES } from "./generator/program.js";
import { programs } from "./generator/testing.js";

/** The outcome without its wording, or why there is none. */
function run(source: string, regime: Regime) {
  const evaluation = evaluate(source, { regime, limits: { steps: 300_000 } });
  if (evaluation.status !== "finished") return { status: evaluation.status };
  const { stdout, error, warnings } = evaluation.outcome;
  return { status: "finished", stdout, error: error && { ...error, message: undefined }, warnings };
}

test.each(REGIMES)("programs end, and the oracle has an answer for nearly all, in $name", (regime) => {
  const statuses = Array.from(
    { length: 10 },
    (_, index) => run(generateSource(REGIMES.indexOf(regime), index, { regime }), regime).status,
  );
  expect(statuses).not.toContain("limit");
  expect(statuses.filter((status) => status === "unsupported").length).toBeLessThanOrEqual(1);
});

test("most programs run to their end, and some hit each common scope error", () => {
  const regime = requireRegime("julia-1.5-file");
  const errors = Array.from(
    { length: 1500 },
    (_, index) => run(generateSource(1, index, { regime, size: 25 }), regime).error,
  );
  expect(errors.filter((error) => error === null).length).toBeGreaterThan(0.75 * errors.length);
  expect(errors.map((error) => error?.reason ?? error?.kind)).toEqual(
    expect.arrayContaining([
      "UndefVarError",
      "global-under-local",
      "local-and-global",
      "outer-without-local",
      "local-const",
      "local-conflicts-argument",
      "static-parameter-conflict",
      "typed-global",
    ]),
  );
});

test("renaming variables consistently changes nothing but the names", () => {
  const newNames = fc.shuffledSubarray([...VARIABLES, "constructor", "__proto__", "α", "total"], {
    minLength: 4,
    maxLength: 4,
  });
  const programsOfAnyRegime = fc
    .constantFrom(...REGIMES)
    .chain((regime) => fc.tuple(fc.constant(regime), programs({ regime })));
  const renaming = fc.property(programsOfAnyRegime, newNames, ([regime, tree], names) => {
    const rename = (text: string) =>
      text.replace(/\b[xyzw]\b/g, (name) => names[VARIABLES.findIndex((each) => each === name)]!);
    const comparable = ({ warnings = [], ...rest }: ReturnType<typeof run>, edit = (text: string) => text) => [
      edit(JSON.stringify(rest)),
      warnings.map((warning) => edit(JSON.stringify(warning))).sort(),
    ];
    const source = printProgram(tree);
    expect(comparable(run(rename(source), regime))).toEqual(comparable(run(source, regime), rename));
  });
  fc.assert(renaming, { seed: 1, numRuns: 100 });
});

const EQUAL_REGIMES = [...groupBy(REGIMES, ({ switches }) => JSON.stringify(switches)).values()].filter(
  ({ length }) => length > 1,
);

test.each(EQUAL_REGIMES.map(([first, ...others]) => ({ first, others })))(
  "regimes with the switches of $first.name agree with it",
  ({ first, others }) => {
    const agreement = fc.property(programs({ regime: first }), (tree) => {
      const source = printProgram(tree);
      const expected = run(source, first);
      for (const other of others) expect(run(source, other)).toEqual(expected);
    });
    fc.assert(agreement, { seed: 1, numRuns: 7 });
  },
);
