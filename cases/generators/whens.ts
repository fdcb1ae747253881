import { groupBy } from "../../harness/collections.js";
import type { Expectation } from "../../harness/suite/case.js";
import { CONTEXTS, RELEASES, type Regime } from "../../oracle/regimes/index.js";

/** Few conditions that match just these regimes. */
export function whens(regimes: readonly Regime[]): Expectation["when"][] {
  const byContext = [...groupBy(regimes, ({ context }) => context)].map(([context, its]) => ({
    context,
    releases: ranges(its.map(({ release }) => release)),
  }));
  return [...groupBy(byContext, ({ releases }) => releases.join()).values()].map((alike) => ({
    releases: alone(alike[0].releases),
    ...(alike.length < CONTEXTS.length && { context: alone(alike.map(({ context }) => context)) }),
  }));
}

const alone = (values: string[]): string | string[] => (values.length === 1 ? values[0]! : values);

function ranges(releases: readonly string[]): string[] {
  const runs = groupBy(releases, (release) => RELEASES.indexOf(release) - releases.indexOf(release));
  return [...runs.values()].map(([first, ...others]) => {
    const last = others.at(-1);
    return last === undefined ? first : last === RELEASES.at(-1) ? `>=${first}` : `${first} - ${last}`;
  });
}
