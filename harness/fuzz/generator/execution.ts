import { isExpr, type Node } from "../../../oracle/syntax/ast.js";
import type { Feature } from "../../suite/features.js";
import { anchored } from "./anchors.js";
import { assignment, set, setInline } from "./assignments.js";
import { body } from "./body.js";
import { ABSENT, block, call, forLoop, form, letBlock, println, range, tryCatch, tuple, type Piece } from "./build.js";
import { show } from "./reads.js";
import { Scope } from "./scope.js";
import { fromIdioms, someName, withinBlock, withinForm, type Idiom, type Site } from "./site.js";

// Julia compiles a top-level statement that has a loop and defines nothing, and interprets any other. The two ways
// have bugs of their own, and a long random statement nearly always has both a loop and a definition.

const LOOPING: Feature[] = ["for", "while", "goto", "comprehension"];
const DEFINING: Feature[] = ["function", "closure", "anonymous-function", "do", "comprehension", "generator"];

function interpreted(site: Site): Node[] {
  return site.program.without(LOOPING, () => site.statement(site));
}

function compiled(site: Site): Node[] {
  const { program } = site;
  return program.without(DEFINING, () =>
    anchored(site, (within) => {
      if (program.chance(0.5)) return [forLoop("_", range(1, 2), body(withinBlock(within)))];
      // The loop only has to be there. The assignments beside it are to globals.
      program.room -= 2;
      return [block([...assignment(withinForm(within)), show(within), forLoop("_", range(1, 1), [])])];
    }),
  );
}

/** A read whose value is dropped still fails if there is none. */
function unusedRead(site: Site): Node[] {
  const { program, focus } = site;
  const inner = withinBlock(site);
  const use = program.pick<Piece>([
    focus,
    focus,
    call("+", focus, 1),
    ...(program.allows("tuple") ? [tuple(focus, 0)] : []),
  ]);
  const steps: Piece[] = [use, println(program.fresh())];
  if (program.chance(0.5)) steps.push(set(inner, focus, program.fresh()));
  program.room -= 4;
  const attempt = program.tries(0.4, "let") ? [letBlock([], steps)] : steps;
  return [tryCatch(attempt, ABSENT, [println(program.fresh())])];
}

/** A local that one branch assigns, which the interpreter keeps in a slot of the statement. */
function conditionalLocal(site: Site): Node[] {
  const { program, focus } = site;
  const inner = { ...withinForm(site), scope: new Scope("block", site.scope) };
  inner.scope.declare(focus, "local");
  const test = call(program.pick(["<", ">"]), program.fresh(), 0);
  const assigns = form(
    "&&",
    test,
    inner.scope.branch(() => setInline(inner)),
  );
  program.room -= 2;
  return [block([form("local", focus), assigns, show(inner)]), show(site)];
}

/** Statements joined by semicolons are resolved one at a time. */
function oneLine(site: Site): Node[] {
  const statements = [...assignment(site), show(site)];
  if (statements.some((each) => isExpr(each, "block") || isExpr(each, "if"))) return statements;
  site.program.room += statements.length - 1;
  return [form("toplevel", ...statements)];
}

const SHORT: readonly Idiom[] = [
  { weight: 4, needs: [], make: (site) => [...assignment(site), show(site)] },
  { weight: 1, needs: [], make: oneLine },
  { weight: 3, needs: ["try"], make: unusedRead },
  { weight: 2, needs: ["local", "assignment-value"], make: conditionalLocal },
];

const mayNest = (site: Site): boolean => site.program.shape.depth > 1;

/** Top-level statements that are sure to be run in one of Julia's two ways. */
export const EXECUTION: readonly Idiom[] = [
  { weight: 4, needs: [], fits: mayNest, make: interpreted },
  { weight: 3, needs: [], fits: mayNest, make: (site) => fromIdioms({ ...site, focus: someName(site) }, SHORT) },
  { weight: 2, needs: ["for"], fits: mayNest, make: compiled },
];
