import { macroTraits, type MacroTraits } from "../../../oracle/regimes/macro-traits.js";
import type { Node } from "../../../oracle/syntax/ast.js";
import type { Feature } from "../../suite/features.js";
import { body } from "./body.js";
import { block, call, forLoop, macroCall, member, type Piece } from "./build.js";
import { twoValues } from "./loops.js";
import { withinBlock, withinForm, withinFunction, type Idiom, type Site } from "./site.js";

// Base's macros that make a scope or a closure, and some that look as though they did. Each task is waited for at
// once, so the output does not depend on the scheduler.

const has =
  (trait: keyof MacroTraits) =>
  ({ program }: Site): boolean =>
    macroTraits(program.shape.regime)[trait];

const NO_JUMPS = { mayBreak: false, mayReturn: false };

function task(site: Site, name: Piece): Node {
  return macroCall(name, block(body({ ...withinFunction(site), ...NO_JUMPS })));
}

function synced(site: Site): Node[] {
  const inner = withinBlock(site, NO_JUMPS);
  const own = site.program.chance(0.5) ? body(inner) : [];
  return [macroCall("@sync", block([...own, task(inner, "@async")]))];
}

function threaded(site: Site): Node[] {
  const values = twoValues(site);
  const inner = { ...withinFunction(site), ...NO_JUMPS };
  const variable = site.program.chance(0.5) ? site.focus : "i";
  inner.scope.bind(variable);
  return [macroCall(member("Threads", "@threads"), forLoop(variable, values, body(inner)))];
}

/** The measurement is dropped. */
function measured(site: Site): Node[] {
  const code = block([...body({ ...withinForm(site), ...NO_JUMPS }), site.program.fresh()]);
  return [macroCall(site.program.pick(["@elapsed", "@timed"]), code)];
}

const TASKS: Feature[] = ["macro-call", "closure"];

export const MACRO_SCOPES: readonly Idiom[] = [
  { weight: 5, needs: TASKS, fits: has("syncOpensLet"), make: (site) => [call("wait", task(site, "@async"))] },
  { weight: 3, needs: TASKS, fits: has("syncOpensLet"), make: synced },
  {
    weight: 4,
    needs: [...TASKS, "field"],
    fits: has("hasSpawn"),
    make: (site) => [call("wait", task(site, member("Threads", "@spawn")))],
  },
  { weight: 5, needs: [...TASKS, "field", "for"], fits: has("hasSpawn"), make: threaded },
  { weight: 5, needs: ["macro-call"], fits: has("syncOpensLet"), make: measured },
];
