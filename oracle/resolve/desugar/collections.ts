// Step 1: tuples, arrays and indexing.
import { SyntaxFailure, Unsupported } from "../../failures.js";
import { isExpr, isSymbol, type Expr, type Node, type Sym } from "../../syntax/ast.js";
import { arg, firstRepeated, splitParameters } from "../../syntax/shapes.js";
import { mentions } from "../../syntax/walk.js";
import { block, callBuiltin, constant, hold, notModelled, primitive } from "../build.js";
import type { Core } from "../core.js";
import { desugarArgument, desugarArguments } from "./calls.js";
import { isNameLike, type Context } from "./context.js";
import { symbolConstant } from "./literals.js";
import { heldUnlessName } from "./operands.js";

export function desugarTuple(node: Expr, context: Context): Core {
  if (
    !context.switches.sequentialKeywords &&
    node.args.some((each) => isExpr(each, "=") || isExpr(each, "parameters"))
  ) {
    throw new Unsupported("a named tuple, which this release lacks", node);
  }
  if (isExpr(node.args[0], "parameters")) {
    const { afterSemicolon, others } = splitParameters(node.args);
    if (others.length > 0) throw new SyntaxFailure("invalid-form", "unexpected semicolon in tuple", node);
    return namedTuple(afterSemicolon, node, context);
  }
  if (node.args.some((each) => isExpr(each, "="))) return namedTuple(node.args, node, context);
  return callBuiltin("tuple", desugarArguments(node.args, context), node);
}

/** The fields of a named tuple, or the keywords of a call. `evaluated` holds the items whose values are at hand. */
export function namedTuple(
  items: readonly Node[],
  at: Node,
  context: Context,
  evaluated?: ReadonlyMap<Node, Core>,
): Core {
  const repeated = firstRepeated(items.flatMap((item) => fieldName(item) ?? []));
  if (repeated) throw new SyntaxFailure("invalid-form", `name "${repeated.name}" repeated among named values`, at);

  const parts = items.map((item): Core => {
    if (isExpr(item, "...")) return context.desugar(arg(item, 0));
    if (isExpr(item, "call") && isSymbol(item.args[0], "=>")) {
      return primitive("named-tuple", item.args.slice(1).map(context.desugar), item);
    }
    const name = fieldName(item);
    const isExplicit = isExpr(item, "=") || isExpr(item, "kw");
    if (!isExplicit && !context.switches.sequentialKeywords)
      throw new Unsupported("the old meaning of f(; pair)", item);
    if (!name && isExpr(item, "kw") && !isExpr(at, "tuple"))
      throw new SyntaxFailure("invalid-argument", "invalid keyword argument name", item);
    if (!name || (!isExplicit && !context.switches.impliedKeywordNames)) {
      throw new SyntaxFailure("invalid-form", "invalid keyword argument or named tuple element", item);
    }
    const value = evaluated?.get(item) ?? context.desugar(isExplicit ? arg(item, 1) : item);
    return primitive("named-tuple", [symbolConstant(name.name), value], item);
  });
  return primitive("merge-named-tuples", parts, at);
}

function fieldName(item: Node): { readonly name: string } | undefined {
  if (isNameLike(item)) return item;
  if (isExpr(item, "=") || isExpr(item, "kw")) return item.args[0]?.kind === "symbol" ? item.args[0] : undefined;
  const field = isExpr(item, ".") ? item.args[1] : undefined;
  return field?.kind === "quoted" && field.node.kind === "symbol" ? field.node : undefined;
}

export function desugarIndex(node: Expr, context: Context): Core {
  const steps: Core[] = [];
  const { collection, indices } = indexing(node, steps, context);
  return block([...steps, callBuiltin("getindex", [collection, ...indices], node)]);
}

/** The parts of `a[...]`. A computed `a` is evaluated ahead for `begin` and `end`, and the indices are for a splat. */
export function indexing(node: Expr, steps: Core[], context: Context): { collection: Core; indices: Core[] } {
  const written = node.args.slice(1);
  if (isExpr(written[0], "parameters"))
    throw new SyntaxFailure("invalid-form", "unexpected semicolon in array expression", node);
  const whole = desugarArgument(arg(node, 0), context);
  const hasBound = written.some((index) => mentions(index, "begin") || mentions(index, "end"));
  const collection = hasBound ? heldUnlessName(whole, steps) : () => whole;
  const enclosing = context.indexBound;
  const indices = written.map((index, position) => {
    context.indexBound = (bound: Sym): Core => {
      if (written.slice(0, position).some((each) => isExpr(each, "...")))
        return notModelled(`${bound.name} after a splatted index`, [], bound);
      const dimension = written.length > 1 ? [constant(BigInt(position + 1))] : [];
      return callBuiltin(bound.name === "end" ? "lastindex" : "firstindex", [collection(), ...dimension], bound);
    };
    if (isExpr(index, "kw")) return notModelled("a keyword in an index", [context.desugar(arg(index, 1))], index);
    return desugarArgument(index, context);
  });
  context.indexBound = enclosing;
  const hasSplat = indices.some(({ kind }) => kind === "splat");
  const ahead = (index: Core): Core =>
    index.kind === "splat" ? { kind: "splat", value: hold(index.value, steps) } : hold(index, steps);
  return { collection: collection(), indices: hasSplat ? indices.map(ahead) : indices };
}

/** `[a, b]`, `[a b]`, `[a; b]` and their typed forms. */
export function desugarConcatenation(node: Expr, context: Context): Core {
  if (node.args.some((each) => isExpr(each, "=") || isExpr(each, "parameters"))) {
    throw new SyntaxFailure("invalid-form", "misplaced assignment or semicolon in array expression", node);
  }
  const isRow = (each: Node): each is Expr => isExpr(each, "row") || isExpr(each, "nrow");
  const cells = (each: Node): readonly Node[] => (isRow(each) ? each.args.flatMap(cells) : [each]);
  const args = desugarArguments(node.args.flatMap(cells), context);
  if (node.head.endsWith("ncat")) return notModelled("concatenation in more than two dimensions", args, node);
  if (!node.args.some(isRow)) return callBuiltin(node.head, args, node);

  const typeCount = node.head === "typed_vcat" ? 1 : 0;
  const widths = node.args.slice(typeCount).map((row) => constant(BigInt(cells(row).length)));
  const withWidths = args.toSpliced(typeCount, 0, callBuiltin("tuple", widths, node));
  return callBuiltin(typeCount === 1 ? "typed_hvcat" : "hvcat", withWidths, node);
}
