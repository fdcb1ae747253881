import type { RuleId } from "../rules.js";
import { expr, literal, symbol, type Node } from "../syntax/ast.js";
import { describeOwner } from "./describe.js";
import { attempt, isFailure } from "./errors.js";
import type { Occurrence, Owner } from "./explanation.js";
import { spotOf, type Overview, type Sighting } from "./overview.js";
import { byPosition, placeOf, positionOf } from "./positions.js";
import { around, assignmentOf, holdsExpr, isWithin, replacing, spotAt, type Spot } from "./spots.js";
import { analyse, type Analysis } from "./statement.js";

// Each remedy here is tried on a copy of the statement. It is put into words only if that copy resolves, and its
// names then mean what the words promise; otherwise the answer is undefined.

/** Each trial resolves a statement again, so a statement of many names gets few. */
const TRIALS = { most: 64, fewest: 4, names: 20_000 };
const trials = new WeakMap<Analysis, number>();

/** The edited statement, unless that has an error. */
export function tryEdit(statement: Analysis, edited: Node | undefined): Analysis | undefined {
  const tried = trials.get(statement) ?? 0;
  const allowed = Math.min(TRIALS.most, Math.max(TRIALS.fewest, TRIALS.names / statement.occurrences.size));
  if (!edited || tried >= allowed) return undefined;
  trials.set(statement, tried + 1);
  const fixed = attempt(() => analyse(edited, statement.site));
  return isFailure(fixed) || !("lambda" in fixed) || fixed.failure ? undefined : fixed;
}

/** The rules under which an assignment makes a local only because nothing says otherwise. */
const IMPLICIT = new Set<RuleId>(["local.assigned", "soft.new-local", "soft.existing-global", "function.local-method"]);

export function isImplicit({ occurrence }: Sighting): boolean {
  return IMPLICIT.has(occurrence.rule);
}

function before(spot: Spot | undefined, code: Node): Node | undefined {
  return spot && replacing(spot, expr("block", [code, spot.node], spot.node));
}

function declaration(keyword: "global" | "local", { occurrence }: Sighting): Node {
  return expr(keyword, [symbol(occurrence.name)]);
}

/** Whether `global x` or `local x` beside an assignment makes its target that. */
export function canDeclare(keyword: "global" | "local", target: Sighting): boolean {
  const edited = before(assignmentOf(spotOf(target)), declaration(keyword, target));
  return tryEdit(target.statement, edited)?.occurrences.get(placeOf(target.occurrence))?.binding === keyword;
}

/** Makes the assignment that made a local assign the global. */
export function assignGlobal(maker: Sighting, overview: Overview): string | undefined {
  if (!isImplicit(maker) || !overview.isAssignable(maker) || !canDeclare("global", maker)) return undefined;
  return `write \`global ${maker.occurrence.name}\` in ${describeOwner(maker.occurrence.scope)}`;
}

const BLOCKS = new Set(["for", "while", "let", "try"]);

/** Declares a local ahead of the block that assigns it, so that a read outside the block finds it. */
export function outlastBlock(maker: Sighting, read: Sighting): string | undefined {
  if (maker.statement !== read.statement || !isImplicit(maker)) return undefined;
  const { name } = maker.occurrence;
  const blocks = around(spotOf(maker)).filter(({ node }) => BLOCKS.has(node.head));
  const left = blocks.findLast(({ node }) => !isWithin(spotOf(read), node));
  // The parts of one `try` are separate scopes.
  const shared = blocks.find(({ node }) => node.head === "try" && isWithin(spotOf(read), node));
  const block = [left, shared].find((each) => {
    const fixed = tryEdit(maker.statement, before(each, declaration("local", maker)));
    return areOneLocal(
      fixed?.occurrences.get(placeOf(maker.occurrence)),
      fixed?.occurrences.get(placeOf(read.occurrence)),
    );
  });
  if (!block) return undefined;
  const owner = { kind: block.node.head, ...positionOf(block.node) } as Owner;
  return `write \`local ${name}\` before ${describeOwner(owner)}`;
}

function areOneLocal(one: Occurrence | undefined, other: Occurrence | undefined): boolean {
  return one?.madeAt !== undefined && other?.madeAt !== undefined && byPosition(one.madeAt, other.madeAt) === 0;
}

/** Gives a loop's local a value ahead of the loop, so that one variable serves every pass. */
export function outlastPass(maker: Sighting, overview: Overview): string | undefined {
  const { statement, occurrence } = maker;
  const { name, scope } = occurrence;
  if (scope.kind === "module" || !isImplicit(maker)) return undefined;
  const loopIn = (code: Node): Spot | undefined =>
    around(spotAt(code, occurrence)).find(({ node }) => node.head === scope.kind && byPosition(node, scope) === 0);
  const withValue = (code: Node | undefined): Occurrence | undefined => {
    const edited = code && before(loopIn(code), expr("=", [symbol(name), literal(null)]));
    return tryEdit(statement, edited)?.occurrences.get(placeOf(occurrence));
  };
  const text = `assign \`${name}\` before ${describeOwner(scope)}`;
  const plain = withValue(statement.written);
  if (plain?.rule === "local.enclosing") return text;
  if (!overview.isAssignable(maker)) return undefined;
  if (plain?.binding === "global") return text;
  const declared = withValue(before(assignmentOf(spotOf(maker)), declaration("global", maker)));
  return declared?.binding === "global" ? `${text}, and write \`global ${name}\` in the loop` : undefined;
}

/** Makes a loop assign the variable around it. */
export function loopOverOuter(variable: Sighting): string | undefined {
  const spot = spotOf(variable);
  const fixed = tryEdit(variable.statement, spot && replacing(spot, expr("outer", [spot.node], spot.node)));
  return fixed && `write \`for outer ${variable.occurrence.name}\``;
}

/** The statement without one `global` or `const`. */
export function withoutKeyword(statement: Analysis, keyword: Spot | undefined): Analysis | undefined {
  if (!keyword || !holdsExpr(keyword)) return undefined;
  return tryEdit(statement, replacing(keyword, expr("block", keyword.node.args, keyword.node)));
}
