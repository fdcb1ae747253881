import { expr, isExpr, type Expr, type Node, type Position } from "../syntax/ast.js";
import { isFunctionDefinition } from "../syntax/shapes.js";
import { contains, mapArguments } from "../syntax/walk.js";
import { byPosition, forEachSyntax } from "./positions.js";

/** Code that holds `parts` and means nothing more. A lone part keeps its shape, which may be a signature's. */
export function inPlaceOf(node: Node, parts: readonly Node[]): Node {
  return parts.length === 1 ? parts[0]! : expr("block", parts, node);
}

export interface Repair {
  readonly code: Node;
  /** The expression that was taken apart. */
  readonly broken: Node;
}

/** Replaces the innermost expression around an error by its parts, so that the rest can still be resolved. */
export function takeApart(code: Node, at: Position): Repair | undefined {
  if (code.kind !== "expr") return undefined;
  const mended = withoutParameter(code, at);
  if (mended) return mended;
  for (const [index, part] of code.args.entries()) {
    const repair = takeApart(part, at);
    if (repair) return { ...repair, code: { ...code, args: code.args.with(index, repair.code) } };
  }
  const isAround = [code, ...code.args].some((node) => node.kind !== "line" && byPosition(node, at) === 0);
  return isAround && code.head !== "block" ? { code: inPlaceOf(code, codeIn(code)), broken: code } : undefined;
}

/** Moves a faulty parameter into its function's body, so that the function keeps its scope and its other arguments. */
function withoutParameter(definition: Expr, at: Position): Repair | undefined {
  const [signature, body] = definition.args;
  if (!signature || !body || !isFunctionDefinition(definition)) return undefined;
  let broken: Node | undefined;
  const prune = (node: Node): Node => {
    if (isExpr(node, "where") || isExpr(node, "::"))
      return mapArguments(node, (part, index) => (index ? part : prune(part)));
    if (!isExpr(node, "call") && !isExpr(node, "tuple") && !isExpr(node, "parameters")) return node;
    const index = node.args.findIndex(
      (part, position) =>
        (position > 0 || node.head !== "call") && contains(part, (each) => byPosition(each, at) === 0),
    );
    const part = node.args[index];
    if (!part) return node;
    if (isExpr(part, "parameters") && part.args.length > 0)
      return { ...node, args: node.args.with(index, prune(part)) };
    broken = part;
    return { ...node, args: node.args.toSpliced(index, 1) };
  };
  const pruned = prune(signature);
  if (!broken) return undefined;
  const parts = isExpr(broken, "kw") ? broken.args : [broken];
  return { code: { ...definition, args: [pruned, expr("block", [...parts, body], body)] }, broken };
}

/** The last resort: nothing but the names. */
export function namesOnly(code: Node): Repair {
  const names: Node[] = [];
  forEachSyntax(code, (node) => void (node.kind === "symbol" && names.push(node)));
  return { code: expr("block", names, code), broken: code };
}

/** Leaves out the name of a keyword or a label. */
function codeIn(node: Expr): readonly Node[] {
  if (node.head === "symbolicgoto" || node.head === "symboliclabel" || node.head === "module") return [];
  return isExpr(node, "kw") ? node.args.slice(1) : node.args;
}
