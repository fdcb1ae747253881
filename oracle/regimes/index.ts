import { PROPOSALS } from "./proposals.js";
import { CONTEXTS, RELEASES, type Context } from "./releases.js";
import { releaseSwitches, type Switches } from "./switches/index.js";

export { CONTEXTS, RELEASES, type Context } from "./releases.js";
export { SWITCHES, type SwitchName, type Switches } from "./switches/index.js";

export interface Regime {
  readonly name: string;
  readonly family: "release" | "proposal" | "misinterpreter";
  /** The release and context that this regime is, or is based on. */
  readonly release: string;
  readonly context: Context;
  readonly switches: Switches;
  /** Only a regime that is wrong on purpose has one: a `Hook` of the resolver. */
  readonly fault?: object;
}

export const DEFAULT_REGIME = "julia-1.12-file";

const RELEASE_REGIMES = RELEASES.flatMap((release) =>
  CONTEXTS.map((context): Regime => ({
    name: `julia-${release}-${context}`,
    family: "release",
    release,
    context,
    switches: releaseSwitches(release, context),
  })),
);

const PROPOSAL_REGIMES = PROPOSALS.map(({ name, base, changes }): Regime => ({
  name: `proposal-${name}`,
  family: "proposal",
  release: base,
  context: "file",
  switches: { ...releaseSwitches(base, "file"), ...changes },
}));

export const REGIMES: readonly Regime[] = [...RELEASE_REGIMES, ...PROPOSAL_REGIMES];

const BY_NAME = new Map(REGIMES.map((regime) => [regime.name, regime]));

/** Letter case and a patch number make no difference. */
export function findRegime(name: string): Regime | undefined {
  return (
    BY_NAME.get(name) ??
    BY_NAME.get(
      name
        .trim()
        .toLowerCase()
        .replace(/^(julia-\d+\.\d+)\.\d+/, "$1"),
    )
  );
}
