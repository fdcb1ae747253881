import { LimitExceeded, Unsupported } from "../../failures.js";
import { Struct, type Runtime, type Value } from "../../runtime/index.js";
import { isInt, isModule, isSymbol } from "../kinds.js";
import { callBase, unsupportedCall } from "../registry.js";
import type { TypeBehaviour } from "../table.js";
import { printCode, showCode } from "./print-code.js";
import {
  EXPR,
  GLOBAL_REF,
  isInstance,
  LINE_NUMBER_NODE,
  makeExpr,
  makeQuoteNode,
  partsOf,
  QUOTE_NODE,
  SOURCE_FILE,
  valueToNode,
} from "./syntax-values.js";

/** Counts one level of a walk over an `Expr`, which may be cyclic. */
export function visit(runtime: Runtime, expression: Struct, depth: number): ReturnType<typeof partsOf> {
  if (depth > runtime.limits.nesting) throw new LimitExceeded("nesting");
  const parts = partsOf(expression);
  runtime.step(parts.args.length + 1);
  return parts;
}

function copyExpr(runtime: Runtime, value: Value, depth = 0): Value {
  if (!isInstance(value, EXPR)) return value;
  const { head, args } = visit(runtime, value, depth);
  runtime.allocate(args.length + 1);
  const copies = args.map((part) => copyExpr(runtime, part, depth + 1));
  return makeExpr(head, copies);
}

function isSameCode(runtime: Runtime, a: Value, b: Value, depth = 0): boolean {
  if (!isInstance(a, EXPR) || !isInstance(b, EXPR)) return callBase(runtime, "isequal", a, b) === true;
  const [left, right] = [visit(runtime, a, depth), visit(runtime, b, depth)];
  if (left.head !== right.head || left.args.length !== right.args.length) return false;
  return left.args.every((part, index) => isSameCode(runtime, part, right.args[index]!, depth + 1));
}

const printing = {
  print: (runtime: Runtime, value: Value) => printCode(runtime, valueToNode(runtime, value)),
  show: (runtime: Runtime, value: Value) => showCode(runtime, valueToNode(runtime, value)),
};

export const METAPROGRAMMING_TYPES: readonly TypeBehaviour[] = [
  {
    family: EXPR.family,
    construct(runtime, args) {
      const [head, ...parts] = args;
      if (head === undefined || !isSymbol(head)) throw unsupportedCall("Expr", args);
      runtime.allocate(args.length);
      return makeExpr(head.name, parts);
    },
    equals: (runtime, a, b) => isInstance(b, EXPR) && isSameCode(runtime, a, b),
    copy: copyExpr,
    ...printing,
  },
  {
    family: QUOTE_NODE.family,
    construct(_runtime, args) {
      if (args.length !== 1) throw unsupportedCall("QuoteNode", args);
      return makeQuoteNode(args[0]!);
    },
    equals: (runtime, a, b) =>
      isInstance(b, QUOTE_NODE) && callBase(runtime, "isequal", (a as Struct).fields[0]!, b.fields[0]!) === true,
    ...printing,
  },
  {
    family: LINE_NUMBER_NODE.family,
    construct(_runtime, args) {
      const [line = null, file = null] = args;
      const isValid = args.length <= 2 && isInt(line) && (file === null || isSymbol(file));
      if (!isValid) throw unsupportedCall("LineNumberNode", args);
      return new Struct(LINE_NUMBER_NODE, [line, file]);
    },
    equals(runtime, a, b) {
      const [line, file] = (a as Struct).fields;
      if (!isInstance(b, LINE_NUMBER_NODE) || line !== b.fields[0]) return false;
      if (file === b.fields[1]) return true;
      if (file === SOURCE_FILE || b.fields[1] === SOURCE_FILE) throw new Unsupported(SOURCE_FILE.what);
      return callBase(runtime, "===", file as Value, b.fields[1] as Value) === true;
    },
    ...printing,
  },
  {
    family: GLOBAL_REF.family,
    construct(_runtime, args) {
      const [module = null, name = null] = args;
      if (args.length !== 2 || !isModule(module) || !isSymbol(name)) throw unsupportedCall("GlobalRef", args);
      return new Struct(GLOBAL_REF, [module, name]);
    },
    ...printing,
  },
];
