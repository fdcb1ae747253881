import { isExpr, isSymbol, type Expr, type Node } from "../syntax/ast.js";
import { isFunctionDefinition, lastName } from "../syntax/shapes.js";
import { macroNameOf } from "./macros.js";
import { around, forEachSpot, holdsExpr } from "./spots.js";

export interface Include {
  readonly call: Expr;
  /** Relative to the file that holds the call, unless it is absolute. */
  readonly path: string;
  readonly isConditional: boolean;
}

const NOT_RUN_HERE = new Set(["quote", "module", "toplevel", "macro", "do", "generator"]);

/** The calls `include(path)` that run with a statement, and whose path its text spells. */
export function includesIn(statement: Node): Include[] {
  const includes: Include[] = [];
  forEachSpot(statement, (spot) => {
    if (!holdsExpr(spot) || NOT_RUN_HERE.has(spot.node.head) || isFunctionDefinition(spot.node)) return false;
    const { head, args } = spot.node;
    if (head === "macrocall") return macroNameOf(spot.node) !== "@eval";
    const path = head === "call" && args.length === 2 && isSymbol(args[0], "include") && pathIn(args[1]!);
    if (path)
      includes.push({ call: spot.node, path, isConditional: around(spot).some(({ node }) => node.head !== "block") });
    return !path;
  });
  return includes;
}

/** A string, or one that `joinpath` or interpolation builds from strings and `@__DIR__`. */
function pathIn(node: Node): string | undefined {
  if (node.kind === "literal") return typeof node.value === "string" ? node.value : undefined;
  if (isExpr(node, "macrocall")) return macroNameOf(node) === "@__DIR__" ? "." : undefined;
  const isJoin = isExpr(node, "call") && lastName(node.args[0]!) === "joinpath";
  if (!isJoin && !isExpr(node, "string")) return undefined;
  const parts = node.args.slice(isJoin ? 1 : 0).map(pathIn);
  if (parts.includes(undefined)) return undefined;
  return isJoin
    ? parts
        .slice(
          Math.max(
            0,
            parts.findLastIndex((part) => part!.startsWith("/")),
          ),
        )
        .join("/")
    : parts.join("");
}
