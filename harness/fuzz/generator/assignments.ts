import { literal, type Node } from "../../../oracle/syntax/ast.js";
import { assign, call, form, node, tuple, typed, type Piece } from "./build.js";
import { inSomeBlock, inSomeExpression } from "./positions.js";
import { VARIABLES } from "./program.js";
import { read, update, value } from "./reads.js";
import { fromIdioms, isLocal, otherName, type Idiom, type Site } from "./site.js";

/** Gives `name` a value, declaring it first where the regime asks for that. */
export function set(site: Site, name = site.focus, newValue: Piece = value(site)): Node {
  const { program, scope } = site;
  const declares =
    program.isProposal("explicit-declaration") &&
    !scope.declared.has(name) &&
    (!scope.holder(name) || program.chance(0.2));
  if (declares && isLocal(site)) scope.declare(name, "local");
  scope.write(name);
  program.room -= 1;
  return form(declares ? ":=" : "=", name, newValue);
}

/** An assignment to the focus that stands inside an expression. */
export function setInline(site: Site, newValue: Piece = site.program.fresh()): Node {
  site.program.room += 1;
  return set(site, site.focus, newValue);
}

/** A condition that holds or not as asked, unless it depends on a variable. */
export function condition(site: Site, holds: boolean): Node {
  const { program } = site;
  if (program.tries(0.15, "assignment-value")) return call(holds ? ">" : "<", setInline(site), 0);
  if (site.scope.holder(site.focus) && program.chance(0.3)) return call(holds ? ">" : "<", read(site), 0);
  return literal(holds);
}

function mayAssignPlainly({ program, scope }: Site, ...names: string[]): boolean {
  return !program.isProposal("explicit-declaration") || names.every((name) => scope.holder(name));
}

function twoAtOnce(site: Site, make: (other: string) => Node): Node[] {
  const other = otherName(site);
  if (!mayAssignPlainly(site, site.focus, other)) return [set(site)];
  const statement = make(other);
  site.scope.write(site.focus);
  site.scope.write(other);
  site.program.room -= 1;
  return [statement];
}

function destructure(site: Site): Node[] {
  const { program, scope, focus } = site;
  return twoAtOnce(site, (other) => {
    const swaps = scope.assigned.has(focus) && scope.assigned.has(other);
    const values = swaps ? tuple(other, focus) : tuple(program.fresh(), program.fresh());
    if (program.chance(0.2)) return assign(tuple(other, tuple(focus, "_")), tuple(0, tuple(program.fresh(), 0)));
    return assign(swaps || program.chance(0.5) ? tuple(focus, other) : tuple(other, focus), values);
  });
}

/** Never runs, and still decides whose variable the name is. */
export function deadAssignment(site: Site): Node[] {
  const assignment = site.scope.branch(() => set(site, site.focus, site.program.fresh()));
  if (site.program.tries(0.4, "assignment-value")) return [form("&&", literal(false), assignment)];
  site.program.room -= 2;
  return [form("if", literal(false), form("block", assignment))];
}

/** Some releases give a header a scope of its own, so later reads cannot count on the value. */
export function assignmentInExpression(site: Site): Node {
  const assignment = site.scope.branch(() => set(site, site.focus, site.program.fresh()));
  return inSomeExpression(site, assignment);
}

const ASSIGNMENTS: readonly Idiom[] = [
  { weight: 30, needs: [], make: (site) => [set(site)] },
  {
    weight: 12,
    needs: [],
    fits: (site) => site.scope.holder(site.focus) !== undefined,
    make: (site) => [update(site)],
  },
  { weight: 5, needs: ["destructuring", "tuple"], make: destructure },
  {
    weight: 3,
    needs: ["assignment-value"],
    make: (site) => twoAtOnce(site, (other) => assign(other, assign(site.focus, value(site)))),
  },
  { weight: 5, needs: ["if"], make: deadAssignment },
  { weight: 5, needs: [], make: (site) => [inSomeBlock(site, set(site))] },
  { weight: 6, needs: ["assignment-value"], make: (site) => [assignmentInExpression(site)] },
];

/** Assigns the focus, in one of the ways that there are. */
export function assignment(site: Site): Node[] {
  return fromIdioms(site, ASSIGNMENTS);
}

function mayDeclareLocal(site: Site, name = site.focus): boolean {
  return isLocal(site) && !site.scope.declared.has(name) && !site.scope.globalWithin.has(name);
}

export function mayDeclareGlobal(site: Site, name = site.focus): boolean {
  const frame = site.scope.frame().filter((scope) => scope.kind !== "top");
  if (site.program.shape.regime.switches.globalConflict === "any-local" && frame.at(-1)?.localWithin.has(name)) {
    return false;
  }
  // Outside functions, any assignment in a block around it is a conflict, even one that is yet to be generated.
  if (!site.inFunction && frame.length > 1 && VARIABLES.some((each) => each === name)) return false;
  return isLocal(site) && !site.scope.typed.has(name) && !frame.some((scope) => scope.declared.has(name));
}

export function declare(site: Site, keyword: "local" | "global"): Node[] {
  const statement = declarationOf(site, keyword);
  // Alone in a branch, a bare `global` would be that branch's value.
  const mayMove = keyword === "local" || site.scope.assigned.has(site.focus);
  return [mayMove && site.program.chance(0.2) ? inSomeBlock(site, statement) : statement];
}

function declarationOf(site: Site, keyword: "local" | "global"): Node {
  const { program, scope, focus } = site;
  const other = otherName(site);
  const takesTwo = (keyword === "local" ? mayDeclareLocal : mayDeclareGlobal)(site, other) && program.chance(0.2);
  const names = !takesTwo ? [focus] : program.chance(0.5) ? [other, focus] : [focus, other];
  for (const name of names) scope.declare(name, keyword);
  program.room -= 1;
  const mayDestructure = program.hasModernTuples && program.allows("destructuring", "tuple");
  if (program.chance(0.4) || (takesTwo && !mayDestructure)) return form(keyword, ...names);
  const isUpdate = keyword === "global" && !takesTwo && scope.top.assigned.has(focus) && program.chance(0.35);
  for (const name of names) scope.write(name);
  if (takesTwo) return form(keyword, assign(tuple(...names), tuple(program.fresh(), program.fresh())));
  return form(keyword, isUpdate ? form("+=", focus, 100 * program.fresh()) : assign(focus, program.fresh()));
}

/** Integers go into a `Float64`, so every later assignment shows whether it was converted. */
export function declareTyped(site: Site): Node[] {
  const { program, scope, focus } = site;
  const isImplicit = !scope.parent?.holder(focus) && !scope.holder(focus) && program.chance(0.6);
  const narrows = program.tries(0.15, "float");
  const target = typed(focus, narrows ? "Int" : "Float64");
  const initial = narrows ? literal(program.fresh()) : node(program.fresh());
  scope.declare(focus, "local");
  scope.typed.add(focus);
  program.room -= 1;
  if (!isImplicit && !narrows && program.chance(0.3)) return [form("local", target)];
  scope.write(focus);
  return [isImplicit ? assign(target, initial) : form("local", assign(target, initial))];
}

const LOCAL_CONSTANT_PROPOSALS = ["single", "first", "unconditional", "branches", "dynamic"];

function declareConstant(site: Site): Node[] {
  const { program, scope } = site;
  // Most colliding names are assigned again, which most of these proposals refuse.
  const name = program.chance(0.15) ? site.focus : program.unique("c");
  const declaration = (): Node => form("const", assign(name, program.fresh()));
  const branch = (): Node => form("block", declaration());
  const hasElse = program.chance(0.5);
  scope.write(name);
  program.room -= 2;
  const statement = program.tries(0.2, "if")
    ? form("if", literal(true), branch(), ...(hasElse ? [branch()] : []))
    : declaration();
  return [statement, call("println", name)];
}

function allowsLocalConstants({ program }: Site): boolean {
  const isProposed = LOCAL_CONSTANT_PROPOSALS.some((name) => program.isProposal(`const-${name}`));
  return isProposed || program.shape.regime.switches.localConst !== "error";
}

const DECLARATIONS: readonly Idiom[] = [
  { weight: 7, needs: ["local"], fits: mayDeclareLocal, make: (site) => declare(site, "local") },
  { weight: 8, needs: ["global"], fits: mayDeclareGlobal, make: (site) => declare(site, "global") },
  { weight: 5, needs: ["local", "type-annotation"], fits: mayDeclareLocal, make: declareTyped },
  { weight: 10, needs: ["const"], fits: (site) => isLocal(site) && allowsLocalConstants(site), make: declareConstant },
];

/** Declares the focus, if it can be without a conflict. */
export function declaration(site: Site): Node[] {
  return fromIdioms(site, DECLARATIONS);
}
