import { isFunctionDefinition } from "../../syntax/shapes.js";
import { containsHead } from "../../syntax/walk.js";
import { tooNewAdvice } from "../causes/too-new.js";
import { evalsIn, globalsIn, type Eval } from "../evals.js";
import type { Finding } from "../explanation.js";
import { isCertain, isWrite, runsLater, spotOf, type Overview, type Sighting } from "../overview.js";
import { byPosition } from "../positions.js";
import { around, callOf, isWithin, type Spot } from "../spots.js";
import type { Analysis } from "../statement.js";

import { isFirstReadOfNothing } from "./unassigned-global.js";
import { isWholeProgram } from "./whole-program.js";

/** A function uses a method or a global that its own `eval` or `include` has only just made. */
export function tooNewUses(statement: Analysis, overview: Overview): Finding[] {
  const evals = evalsIn(statement, overview).filter(({ spot }) => functionAround(spot));
  if (evals.length === 0) return [];
  const made = new Map(evals.map((each) => [each, each.codes.flatMap((code) => globalsIn(code, statement))]));
  const { switches } = statement.site.regime;

  return overview.in(statement).flatMap((use) => {
    const { name, binding } = use.occurrence;
    if (binding !== "global" || isWrite(use) || !runsLater(use) || !isCertain(use)) return [];
    const earlier = evals.filter((each) => comesBefore(each, use));
    const writes = (each: Eval) =>
      made.get(each)!.filter((mention) => mention.name.name === name && mention.use === "write");
    const ofMethod =
      callOf(spotOf(use)) && earlier.find((each) => writes(each).some(({ defines }) => defines === "function"));
    if (ofMethod) return { kind: "too-new", ...tooNewAdvice(use, "method", ofMethod) };

    if (!switches.bindingWorldAge || callOf(spotOf(use)) || !isFirstReadOfNothing(use, overview)) return [];
    // A constant that is too new can still be read, and `global x` beforehand makes the variable old enough.
    const isUndeclared = overview.ofVariable(use).every(({ occurrence }) => occurrence.use === "read");
    const mayMakeIt = (each: Eval): boolean =>
      writes(each).length > 0
        ? writes(each).every(({ defines }) => !defines)
        : isOpen(each) && isWholeProgram(statement, overview);
    const ofGlobal = isUndeclared && earlier.find(mayMakeIt);
    return ofGlobal ? { kind: "too-new", ...tooNewAdvice(use, "global", ofGlobal) } : [];
  });
}

function functionAround(spot: Spot | undefined): Spot | undefined {
  return around(spot).find(({ node }) => isFunctionDefinition(node));
}

function comesBefore({ spot }: Eval, use: Sighting): boolean {
  const place = spotOf(use);
  return (
    byPosition(spot.node, use.occurrence) < 0 &&
    !isWithin(place, spot.node) &&
    functionAround(place)?.node === functionAround(spot)?.node
  );
}

/** It can define names that the text does not spell. */
function isOpen({ codes }: Eval): boolean {
  return codes.length === 0 || codes.some((code) => containsHead(code, ["$"]));
}
