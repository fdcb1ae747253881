import type { Node } from "../../syntax/ast.js";
import { isFunctionDefinition } from "../../syntax/shapes.js";
import { containsHead } from "../../syntax/walk.js";
import { tooNewAdvice } from "../causes/too-new.js";
import { evalsIn, globalsIn, type Eval } from "../evals.js";
import type { Finding } from "../explanation.js";
import type { Mention } from "../mentions.js";
import { isCertain, isWrite, runsLater, spotOf, type Overview, type Sighting } from "../overview.js";
import { byPosition } from "../positions.js";
import { around, callOf, isWithin, type Spot } from "../spots.js";
import type { Analysis } from "../statement.js";
import { isFirstReadOfNothing } from "./unassigned-global.js";
import { isWholeProgram } from "./whole-program.js";

/** What the evals of one function define. */
interface Made {
  /** The first to spell a definition of each name. */
  readonly named: Map<string, { readonly by: Eval; readonly defines: Mention["defines"] }>;
  /** The first that can define names that the text does not spell. */
  open?: Eval;
}

/** A function uses a method or a global that its own `eval` or `include` has only just made. */
export function tooNewUses(statement: Analysis, overview: Overview): Finding[] {
  const byFunction = definitionsByFunction(statement, overview);
  if (byFunction.size === 0) return [];
  return overview.in(statement).flatMap((use) => {
    const { name, binding } = use.occurrence;
    if (binding !== "global" || isWrite(use) || !runsLater(use) || !isCertain(use)) return [];
    const made = byFunction.get(functionAround(spotOf(use)));
    const named = made?.named.get(name);
    const maker = named?.by ?? (isWholeProgram(statement, overview) ? made?.open : undefined);
    if (!maker || byPosition(maker.spot.node, use.occurrence) > 0 || isWithin(spotOf(use), maker.spot.node)) return [];
    if (callOf(spotOf(use)))
      return named?.defines === "function" ? { kind: "too-new", ...tooNewAdvice(use, "method", maker) } : [];
    // A constant that is too new can still be read.
    return !named?.defines && isNewGlobal(use, overview)
      ? { kind: "too-new", ...tooNewAdvice(use, "global", maker) }
      : [];
  });
}

/** `global x` beforehand makes the variable old enough. */
function isNewGlobal(read: Sighting, overview: Overview): boolean {
  const { bindingWorldAge } = read.statement.site.regime.switches;
  return (
    bindingWorldAge &&
    !read.statement.site.module.usesUnseen &&
    isFirstReadOfNothing(read, overview) &&
    overview.ofVariable(read).every(({ occurrence }) => occurrence.use === "read")
  );
}

function definitionsByFunction(statement: Analysis, overview: Overview): Map<Node | undefined, Made> {
  const byFunction = new Map<Node | undefined, Made>();
  for (const by of evalsIn(statement, overview)) {
    const home = functionAround(by.spot);
    if (!home) continue;
    const made: Made = byFunction.get(home) ?? { named: new Map() };
    byFunction.set(home, made);
    if (by.codes.length === 0 || by.codes.some((code) => containsHead(code, ["$"]))) made.open ??= by;
    for (const { name, use, defines } of by.codes.flatMap((code) => globalsIn(code, statement)))
      if (use === "write" && !made.named.has(name.name)) made.named.set(name.name, { by, defines });
  }
  return byFunction;
}

function functionAround(spot: Spot | undefined): Node | undefined {
  return around(spot).find(({ node }) => isFunctionDefinition(node))?.node;
}
