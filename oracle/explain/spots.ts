import { isExpr, type Expr, type Node, type Position } from "../syntax/ast.js";
import { isSignature, isUpdate } from "../syntax/shapes.js";
import { placeOf } from "./positions.js";
import { remembered } from "./remembered.js";

/** A node of a statement, and the way up from it. */
export interface Spot<Held extends Node = Node> {
  readonly node: Held;
  readonly parent: Spot<Expr> | undefined;
  /** Its place among its parent's arguments. */
  readonly index: number;
}

/** Visits every spot of a statement. Returning false skips a node's parts. */
export function forEachSpot(statement: Node, visit: (spot: Spot) => boolean | void): void {
  const walk = (spot: Spot): void => {
    if (visit(spot) === false || !holdsExpr(spot)) return;
    spot.node.args.forEach((node, index) => walk({ node, parent: spot, index }));
  };
  walk({ node: statement, parent: undefined, index: 0 });
}

export function holdsExpr(spot: Spot): spot is Spot<Expr> {
  return spot.node.kind === "expr";
}

const symbolSpots = remembered((statement: Node) => {
  const spots = new Map<string, Spot>();
  forEachSpot(statement, (spot) => void (spot.node.kind === "symbol" && spots.set(placeOf(spot.node), spot)));
  return spots;
});

/** The spot of the name that is written at a position. */
export function spotAt(statement: Node, at: Position): Spot | undefined {
  return symbolSpots(statement).get(placeOf(at));
}

/** The expressions around a spot, innermost first. */
export function around(spot: Spot | undefined): Spot<Expr>[] {
  const spots: Spot<Expr>[] = [];
  for (let outer = spot?.parent; outer; outer = outer.parent) spots.push(outer);
  return spots;
}

export function isWithin(spot: Spot | undefined, node: Node | undefined): boolean {
  return spot?.node === node || around(spot).some((outer) => outer.node === node);
}

/** The whole statement, with other code in one spot. */
export function replacing({ parent, index }: Spot, code: Node): Node {
  return parent ? replacing(parent, { ...parent.node, args: parent.node.args.with(index, code) }) : code;
}

const PATTERNS = new Set(["tuple", "parameters", "..."]);
const WRAPPERS = new Set(["::", "where", "call"]);

/** The assignment or definition whose target holds a name. */
export function assignmentOf(target: Spot | undefined): Spot<Expr> | undefined {
  if (!target?.parent) return undefined;
  const { parent, index } = target;
  const { head } = parent.node;
  if (PATTERNS.has(head) || (index === 0 && WRAPPERS.has(head))) return assignmentOf(parent);
  return index === 0 && (head === "=" || head === "function" || isUpdate(head)) ? parent : undefined;
}

/** The call `f(x)` or `f.(x)` of which a name is the `f`. A signature is no call. */
export function callOf(callee: Spot | undefined): Spot<Expr> | undefined {
  const call = callee?.index === 0 ? callee.parent : undefined;
  if (isExpr(call?.node, ".")) return isExpr(call.node.args[1], "tuple") ? call : undefined;
  return isExpr(call?.node, "call") && !isSignature(assignmentOf(callee)?.node.args[0]) ? call : undefined;
}
