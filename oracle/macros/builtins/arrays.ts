import { Unsupported } from "../../failures.js";
import { expr, isExpr, literal, symbol, type Expr, type Node } from "../../syntax/ast.js";
import { isFunctionDefinition, isUpdate } from "../../syntax/shapes.js";
import { containsHead, mapArguments } from "../../syntax/walk.js";
import { block, callBase, callLibrary, intrinsic } from "../build.js";
import { onlyArgument, unsupportedUse, type MacroCall, type MacroTable } from "./macro-call.js";

const NOT_DOTTED_ALIKE = ["&&", "||", "<:", ">:", "let", "for", "function", "macro", "where", "do"];

function atDot(call: MacroCall): Node {
  const code = onlyArgument(call);
  if (containsHead(code, NOT_DOTTED_ALIKE)) throw unsupportedUse(call);
  const dotted = (node: Node): Node => {
    if (node.kind !== "expr" || !node.args[0]) return node;
    if (node.head === "$") return node.args[0];
    if (node.head === "=" && isExpr(node.args[0], "call")) {
      return mapArguments(node, (part, index) => (index === 0 ? part : dotted(part)));
    }
    const inner = mapArguments(node, dotted);
    if (node.head === "comparison") return mapArguments(inner, (part, index) => (index % 2 ? withDot(part) : part));
    if (node.head === "call" && isDottable(node.args[0])) {
      return expr(".", [inner.args[0]!, expr("tuple", inner.args.slice(1), node)], node);
    }
    return node.head === "=" || isUpdate(node.head) ? expr(`.${node.head}`, inner.args, node) : inner;
  };
  return dotted(code);
}

function isDottable(callee: Node): boolean {
  if (callee.kind === "symbol") return callee.name !== ":" && !callee.name.startsWith(".");
  return callee.kind === "expr" && callee.head !== "$";
}

function withDot(operator: Node): Node {
  const isPlain = operator.kind === "symbol" && /^[^.a-z]/.test(operator.name);
  return isPlain ? symbol(`.${operator.name}`, operator) : operator;
}

function viewing(slice: Expr, insists: boolean): Node {
  return mapArguments(slice, (part, index) => (index ? part : callLibrary("(viewer)", [part, literal(insists)], part)));
}

/** Every slice becomes a view, except one that is assigned to. */
function withViews(node: Node): Node {
  if (node.kind !== "expr") return node;
  if (node.head === "ref") return viewing(mapArguments(node, withViews), false);
  return mapArguments(node, (part, index) =>
    index === 0 && node.head.endsWith("=") ? asTarget(part) : withViews(part),
  );
}

function asTarget(node: Node): Node {
  if (isExpr(node, "tuple")) return mapArguments(node, asTarget);
  return isExpr(node, "ref") ? mapArguments(node, withViews) : withViews(node);
}

function atView(call: MacroCall): Node {
  const slice = onlyArgument(call);
  if (!isExpr(slice, "ref")) throw unsupportedUse(call);
  return block([viewing(slice, true)], call.at);
}

const integerOperand = intrinsic("fastmath", (_runtime, [operand]) => {
  if (typeof operand !== "bigint") throw new Unsupported("@fastmath on anything but integers");
  return operand;
});

const EXACT_ON_INTEGERS = new Set(["+", "-", "*", "==", "!=", "<", "<=", ">", ">="]);
const LEFT_ALONE = new Set([":", "println", "print", "length", "eachindex"]);

/** `@fastmath` lets the compiler round floats differently, so only integer arithmetic has one answer. */
function atFastmath(call: MacroCall): Node {
  const exact = (node: Node): Node => {
    if (node.kind !== "expr") return node;
    const [first] = node.args;
    if (isFunctionDefinition(node) || node.head === "macrocall" || node.head === ".") throw unsupportedUse(call);
    if (["+=", "-=", "*="].includes(node.head) && first?.kind === "symbol") {
      return expr("=", [first, exact(expr("call", [symbol(node.head.slice(0, -1)), ...node.args], node))], node);
    }
    if (node.head.endsWith("=") && node.head !== "=") throw unsupportedUse(call);
    if (node.head !== "call" || (first?.kind === "symbol" && LEFT_ALONE.has(first.name))) {
      return mapArguments(node, exact);
    }
    if (first?.kind !== "symbol" || !EXACT_ON_INTEGERS.has(first.name)) throw unsupportedUse(call);
    const operands = node.args.slice(1).map((operand) => integerOperand([exact(operand)], operand));
    return callBase(first.name, operands, node);
  };
  return call.running ? exact(onlyArgument(call)) : onlyArgument(call);
}

export const ARRAY_MACROS: MacroTable = {
  "@__dot__": atDot,
  "@views": (call) => withViews(onlyArgument(call)),
  "@view": atView,
  "@fastmath": atFastmath,
};
