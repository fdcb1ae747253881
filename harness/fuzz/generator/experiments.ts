import type { Node } from "../../../oracle/syntax/ast.js";
import { nearest, outermost, someAnchor, type Anchor } from "./anchors.js";
import { assignment, assignmentInExpression, declare, declareTyped, mayDeclareGlobal, set } from "./assignments.js";
import { arrow, assign, call, form, longFunction, println, shortFunction, tuple } from "./build.js";
import { callAll, LATE_CALL_NEEDS } from "./late-calls.js";
import { inSomeBlock } from "./positions.js";
import { VARIABLES } from "./program.js";
import { guarded, guardedPrint, increment, read, show } from "./reads.js";
import { fromIdioms, isLocal, withinExpression, type Idiom, type Site } from "./site.js";

// The colliding names find what nobody foresaw, but each tests one rule in one form only by luck. An experiment has a
// name to itself, and is set up and read outside the form, so it tests its rule in whatever form it lands.

const at = ({ site }: Anchor, { focus }: Site): Site => ({ ...site, focus });

function showAfter(anchor: Anchor, site: Site): void {
  anchor.after.push(show(at(anchor, site)));
}

/** Gives the name a value before the form, and shows it afterwards. */
function surround(anchor: Anchor, site: Site): void {
  anchor.before.push(set(at(anchor, site), site.focus, site.program.fresh()));
  showAfter(anchor, site);
}

/** A closure that counts in the variable shows whether passes and calls share it, and whether it was copied. */
function captured(site: Site): Node[] {
  const { program, scope, focus } = site;
  if (!scope.holder(focus) || !program.allows(...LATE_CALL_NEEDS, "assignment-value")) return [];
  const anchor = program.chance(0.8) ? outermost(site) : nearest(site);
  const list = program.unique("fs");
  anchor.before.push(set(anchor.site, list, form("vect")));
  anchor.after.push(callAll(anchor.site, list));
  program.room -= 1;
  const counter = arrow([], [increment(withinExpression(site))]);
  return [call("push!", list, counter), set(site, focus, program.fresh())];
}

function newLocal(site: Site): Node[] {
  showAfter(nearest(site), site);
  return [show(site), ...assignment(site), ...(site.program.chance(0.6) ? captured(site) : [])];
}

function assignsOuterName(anchor: Anchor, site: Site): Node[] {
  surround(anchor, site);
  return site.program.chance(0.5) ? [show(site), ...assignment(site)] : [...assignment(site), show(site)];
}

function readsOuterName(site: Site): Node[] {
  surround(someAnchor(site), site);
  site.program.room -= 1;
  return [println(read(site))];
}

const localAnchors = ({ anchors }: Site): Anchor[] => anchors.filter(({ site }) => isLocal(site));
const isNested = (site: Site): boolean => localAnchors(site).length > 0;

function localAnchor(site: Site): Anchor {
  return site.program.chance(0.5) ? nearest(site) : site.program.pick(localAnchors(site));
}

/** The declaration stands outside the form, and governs an assignment within it. */
function declaredOutside(declaration: (outer: Site) => Node[]): Idiom["make"] {
  return (site) => {
    const anchor = localAnchor(site);
    anchor.before.push(...declaration(at(anchor, site)));
    const statements = assignment(site);
    showAfter(anchor, site);
    if (anchor.site.scope.declared.get(site.focus) === "global") showAfter(outermost(site), site);
    return statements;
  };
}

function declaredInside(keyword: "local" | "global", site: Site): Node[] {
  if (site.program.chance(0.25)) {
    const statements = assignment(site);
    return [...statements, ...declare(site, keyword), show(site)];
  }
  const statements = declare(site, keyword);
  return [...statements, ...(site.scope.assigned.has(site.focus) ? [] : [show(site), set(site)]), show(site)];
}

function declaresLocal(site: Site): Node[] {
  const roll = site.program.below(4);
  if (roll === 0) showAfter(nearest(site), site);
  else surround(roll === 1 ? outermost(site) : nearest(site), site);
  return declaredInside("local", site);
}

function declaresGlobal(site: Site): Node[] {
  const { program, scope, anchors } = site;
  (program.chance(0.6) ? surround : showAfter)(outermost(site), site);
  // Only the local of another function may be hidden by a `global`.
  const hidden = anchors.findLast((anchor) => isLocal(anchor.site) && !scope.frame().includes(anchor.site.scope));
  if (hidden && scope.frame().at(-1)?.kind === "function" && program.chance(0.4)) surround(hidden, site);
  return mayDeclareGlobal(site) ? declaredInside("global", site) : [show(site)];
}

/** A function's name is a variable like any other: it stays in its scope, and hides a global function. */
function definesFunction(site: Site): Node[] {
  const { program } = site;
  const name = program.unique("get");
  const hidesGlobal = program.chance(0.5);
  const anchor = hidesGlobal ? outermost(site) : nearest(site);
  if (hidesGlobal) anchor.before.push(shortFunction(call(name), [program.fresh()]));
  const after = guardedPrint(program, name, call(name));
  if (after) anchor.after.push(after);
  const definition = (program.chance(0.5) ? shortFunction : longFunction)(call(name), [program.fresh()]);
  const keyword = site.inFunction || hidesGlobal || program.chance(0.5) ? "local" : "global";
  program.room -= 4;
  const statement = program.tries(0.3, keyword) ? form(keyword, definition) : definition;
  const early = program.chance(0.25) ? guardedPrint(program, name, call(name)) : undefined;
  const placed = program.chance(0.2) ? inSomeBlock(site, statement) : statement;
  return [...(early ? [early] : []), placed, println(call(name))];
}

/** A definition is an assignment too, and so replaces what an enclosing local holds. */
function definesOuterName(site: Site): Node[] {
  const { program } = site;
  const name = program.unique("get");
  const anchor = localAnchor(site);
  anchor.before.push(form("local", name));
  anchor.after.push(guarded(program, println(call(name)), name));
  program.room -= 4;
  return [(program.chance(0.5) ? shortFunction : longFunction)(call(name), [program.fresh()])];
}

/** Text that looks like an assignment to the name and is none, so that the name is still the outer one. */
function onlyLooksAssigned(site: Site): Node[] {
  const { program, focus } = site;
  const anchor = someAnchor(site);
  program.room -= 3;
  if (program.hasModernTuples && program.tries(0.5, "tuple", "keyword-argument")) {
    surround(anchor, site);
    const pair = assign(focus, program.fresh());
    const named = program.chance(0.5) ? tuple(pair) : tuple(form("parameters", form("kw", ...pair.args)));
    return [println(named), println(focus)];
  }
  anchor.before.push(set(anchor.site, focus, form("vect", program.fresh())));
  anchor.after.push(println(focus));
  const broadcasts = program.tries(0.3, "broadcast");
  return [
    form(broadcasts ? ".=" : program.pick(["=", "+="]), broadcasts ? focus : form("ref", focus, 1), program.fresh()),
  ];
}

function hidesBaseFunction(site: Site): Node[] {
  const name = site.program.pick(["max", "min"]);
  outermost(site).after.push(println(call(name, 1, 2)));
  site.program.room -= 2;
  return [set(site, name, site.program.fresh()), println(name)];
}

function assignsInExpression(site: Site): Node[] {
  if (site.program.chance(0.5)) surround(someAnchor(site), site);
  return [assignmentInExpression(site), show(site)];
}

const EXPERIMENTS: readonly Idiom[] = [
  { weight: 26, needs: [], make: newLocal },
  { weight: 12, needs: [], make: (site) => assignsOuterName(outermost(site), site) },
  { weight: 16, needs: [], fits: isNested, make: (site) => assignsOuterName(localAnchor(site), site) },
  { weight: 4, needs: [], make: readsOuterName },
  { weight: 6, needs: ["assignment-value"], make: assignsInExpression },
  { weight: 18, needs: ["local"], fits: isLocal, make: declaresLocal },
  { weight: 10, needs: ["global"], fits: isLocal, make: declaresGlobal },
  { weight: 4, needs: ["local"], fits: isNested, make: declaredOutside((outer) => declare(outer, "local")) },
  { weight: 9, needs: ["global"], fits: isNested, make: declaredOutside((outer) => declare(outer, "global")) },
  { weight: 9, needs: ["local", "type-annotation"], fits: isNested, make: declaredOutside(declareTyped) },
  { weight: 10, needs: ["function", "closure"], fits: isLocal, make: definesFunction },
  { weight: 2, needs: ["function", "closure", "local", "try"], fits: isNested, make: definesOuterName },
  { weight: 3, needs: ["array", "index"], make: onlyLooksAssigned },
  { weight: 1, needs: [], fits: (site) => site.inFunction, make: hidesBaseFunction },
];

/** None, one or a few experiments on the scope that `site` is in. */
export function experiments(site: Site): Node[] {
  const { program, anchors } = site;
  const statements: Node[] = [];
  if (anchors.length === 0) return statements;
  for (let odds = 0.85; program.room > 0 && program.chance(odds); odds *= 0.7) {
    statements.push(...fromIdioms({ ...site, focus: program.unique("v") }, EXPERIMENTS));
  }
  return statements;
}

const NUMBERS = new Set<string>([...VARIABLES, "i", "j"]);

/** Shows whether the names that a header has just bound get out of the form, and how closures capture them. */
export function headerExperiments(site: Site): Node[] {
  const { program, scope, anchors, focus } = site;
  if (anchors.length === 0 || nearest(site).site.scope === scope) return [];
  return [...scope.declared.keys()].flatMap((name) => {
    if (!NUMBERS.has(name)) return [];
    const about = { ...site, focus: name };
    if (program.chance(0.3)) surround(outermost(site), about);
    else if (name !== focus && program.chance(0.5)) (program.chance(0.5) ? surround : showAfter)(nearest(site), about);
    return program.chance(program.room > 0 ? 0.5 : 0.2) ? captured(about) : [];
  });
}
