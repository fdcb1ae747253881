import type { Node } from "../../../oracle/syntax/ast.js";
import { assignment, deadAssignment, set } from "./assignments.js";
import { ABSENT, call, forLoop, letBlock, longFunction, tryCatch } from "./build.js";
import { twoValues } from "./loops.js";
import { show } from "./reads.js";
import { isTopLevel, withinBlock, withinFunction, type Idiom, type Site } from "./site.js";

type Inside = (inner: Site) => Node[];

function inLet(site: Site, inside: Inside): Node[] {
  return [letBlock([], inside(withinBlock(site)))];
}

function inSoftBlock(site: Site, inside: Inside): Node[] {
  const inner = withinBlock(site);
  if (site.program.tries(0.25, "try")) return [tryCatch(inside(inner), ABSENT, [])];
  inner.scope.bind("i");
  return [forLoop("i", twoValues(site), inside(inner))];
}

function inFunction(site: Site, inside: Inside): Node[] {
  const name = site.program.unique("run");
  site.program.room -= 1;
  return [longFunction(call(name), inside(withinFunction(site))), call(name)];
}

function withGlobal(site: Site, make: () => Node[]): Node[] {
  return [...(site.scope.assigned.has(site.focus) ? [] : [set(site)]), ...make()];
}

/** A `let` ends the soft scope, whether it is inside the loop or around it. */
function letAndSoftScope(site: Site): Node[] {
  return withGlobal(site, () => {
    const roll = site.program.below(5);
    if (roll === 0) return inLet(site, assignment);
    return roll < 3
      ? inLet(site, (inner) => inSoftBlock(inner, assignment))
      : inSoftBlock(site, (inner) => inLet(inner, assignment));
  });
}

/** An assignment that never runs, or has not run yet, still hides the global and catches an inner assignment. */
function assignmentThatOnlyDeclares(site: Site): Node[] {
  const { program } = site;
  const inside: Inside = (inner) => {
    const use = (): Node[] => [...(program.chance(0.3) ? inLet(inner, assignment) : []), show(inner)];
    if (program.chance(0.5)) return [...deadAssignment(inner), ...use()];
    return [...use(), ...(program.chance(0.6) ? deadAssignment(inner) : [set(inner)])];
  };
  return withGlobal(site, () => (program.tries(0.7, "function") ? inFunction : inLet)(site, inside));
}

const mayNest = (site: Site): boolean => isTopLevel(site) && site.program.shape.depth > 1;

/** Arrangements that matter, and that chance alone makes too seldom. */
export const ARRANGEMENTS: readonly Idiom[] = [
  { weight: 22, needs: ["let", "for"], fits: mayNest, make: letAndSoftScope },
  { weight: 16, needs: ["let", "if"], fits: mayNest, make: assignmentThatOnlyDeclares },
];
