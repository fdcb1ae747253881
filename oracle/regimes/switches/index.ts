import { isFrom, RELEASES, type Context, type Release } from "../releases.js";
import { FORM_SWITCHES } from "./forms.js";
import { GLOBAL_SWITCHES } from "./globals.js";
import { PROPOSAL_SWITCHES } from "./proposals.js";
import { SCOPE_SWITCHES } from "./scope.js";

/** Everything in which the outcomes of two regimes can differ, apart from the library. */
export const SWITCHES = { ...SCOPE_SWITCHES, ...FORM_SWITCHES, ...GLOBAL_SWITCHES, ...PROPOSAL_SWITCHES } as const;

export type SwitchName = keyof typeof SWITCHES;

export type Switches = { readonly [Name in SwitchName]: (typeof SWITCHES)[Name]["values"][number] };

/** How the other contexts differ from a file, from each of these releases on. */
const CONTEXT_CHANGES: readonly [Release, Partial<Record<Context, Partial<Switches>>>][] = [
  ["0.7", { ijulia: { notebookRewrite: true } }],
  ["1.5", { repl: { blockAssignment: "soft" }, ijulia: { blockAssignment: "soft" } }],
];

export function releaseSwitches(release: string, context: Context): Switches {
  const untilThen = RELEASES.filter((each) => isFrom(each, release)) as Release[];
  const inFile = Object.entries(SWITCHES).map(([name, { history }]) => [
    name,
    history[untilThen.findLast((each) => each in history)!],
  ]);
  const changes = CONTEXT_CHANGES.findLast(([from]) => isFrom(from, release))?.[1];
  return { ...Object.fromEntries(inFile), isInteractive: context !== "file", ...changes?.[context] } as Switches;
}
