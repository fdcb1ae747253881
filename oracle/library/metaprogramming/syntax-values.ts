import { LimitExceeded, Unsupported } from "../../failures.js";
import {
  ANY,
  ARRAY,
  BASE,
  Char,
  CORE,
  Float32,
  INT64,
  JuliaArray,
  JuliaSymbol,
  MODULE,
  SizedInteger,
  Struct,
  SYMBOL,
  TypeFamily,
  UINT16,
  UINT32,
  UINT64,
  UINT8,
  type DataType,
  type JuliaModule,
  type Type,
  type Value,
} from "../../runtime/index.js";
import type { Runtime } from "../../runtime/runtime.js";
import * as ast from "../../syntax/ast.js";
import { Unknowable } from "./unknowable.js";

function syntaxType(kind: "struct" | "mutable", name: string, fields: Record<string, Type>): DataType {
  const [fieldNames, fieldTypes] = [Object.keys(fields), Object.values(fields)];
  return new TypeFamily({ name, module: CORE, kind, fieldNames, fieldTypes }).body;
}

export const EXPR = syntaxType("mutable", "Expr", { head: SYMBOL, args: ARRAY.of(ANY, 1n) });
export const QUOTE_NODE = syntaxType("struct", "QuoteNode", { value: ANY });
export const LINE_NUMBER_NODE = syntaxType("struct", "LineNumberNode", { line: INT64, file: ANY });
export const GLOBAL_REF = syntaxType("struct", "GlobalRef", { mod: MODULE, name: SYMBOL });

export const SOURCE_FILE = new Unknowable("the name of the source file");
/** A node takes about as much memory as this many elements. */
const NODE_SIZE = 8;
const UNSIGNED_TYPES = { UInt8: UINT8, UInt16: UINT16, UInt32: UINT32, UInt64: UINT64 } as const;

export function makeExpr(head: string, args: Value[]): Struct {
  return new Struct(EXPR, [new JuliaSymbol(head), new JuliaArray(ANY, args)]);
}

export function makeQuoteNode(value: Value): Struct {
  return new Struct(QUOTE_NODE, [value]);
}

export function isInstance(value: Value | undefined, type: DataType): value is Struct {
  return value instanceof Struct && value.type.family === type.family;
}

/** The head and the live argument list of an `Expr`. */
export function partsOf(expression: Struct): { head: string; args: Value[] } {
  const [head, { items }] = expression.fields as [JuliaSymbol, JuliaArray];
  if (items.includes(undefined)) throw new Unsupported("an `Expr` with an unassigned argument");
  return { head: head.name, args: items as Value[] };
}

/** Code as the program sees it. Every `Expr` in the result is new, so the program may change it. */
export function nodeToValue(node: ast.Node): Value {
  return nodeInFile(node, SOURCE_FILE);
}

/** The same, for code whose line number nodes name `file`. */
export function nodeInFile(node: ast.Node, file: Value): Value {
  switch (node.kind) {
    case "expr":
      return makeExpr(
        node.head,
        node.args.map((part) => nodeInFile(part, file)),
      );
    case "symbol":
      return new JuliaSymbol(node.name);
    case "literal":
    case "embedded":
      return node.value;
    case "other-literal":
      if (node.type === "Char") return new Char(node.text.codePointAt(0)!);
      if (node.type === "Float32") return new Float32(Number(node.text));
      if (node.type === "ByteString") throw new Unsupported("a string that is not UTF-8", node);
      return new SizedInteger(UNSIGNED_TYPES[node.type], BigInt(node.text));
    case "quoted":
      return makeQuoteNode(nodeInFile(node.node, file));
    case "line":
      return new Struct(LINE_NUMBER_NODE, [BigInt(node.line), file]);
    case "globalref":
      return new Struct(GLOBAL_REF, [moduleOf(node), new JuliaSymbol(node.name)]);
  }
}

export function moduleOf({ module }: ast.GlobalRef): JuliaModule {
  return module === "Base" ? BASE : module === "Core" ? CORE : module;
}

/** A value as code, placed at `at`. A cyclic or huge `Expr` exceeds a limit. */
export function valueToNode(runtime: Runtime, value: Value, at: ast.Position = ast.NOWHERE, depth = 0): ast.Node {
  if (typeof value !== "object" || value === null) return ast.literal(value, at);
  if (value instanceof JuliaSymbol) return ast.symbol(value.name, at);
  if (!(value instanceof Struct)) return ast.embedded(value, at);
  if (depth > runtime.limits.nesting) throw new LimitExceeded("nesting");
  const inner = (part: Value): ast.Node => valueToNode(runtime, part, at, depth + 1);
  const [first, second] = value.fields;
  switch (value.type.family) {
    case EXPR.family: {
      const { head, args } = partsOf(value);
      runtime.step(args.length + 1);
      runtime.allocate((args.length + 1) * NODE_SIZE);
      return ast.expr(head, args.map(inner), at);
    }
    case QUOTE_NODE.family:
      return ast.quoted(inner(first!), at);
    case LINE_NUMBER_NODE.family:
      return { kind: "line", line: Number(first), column: 1 };
    case GLOBAL_REF.family:
      return ast.globalRef(first as JuliaModule, (second as JuliaSymbol).name, at);
    default:
      return ast.embedded(value, at);
  }
}
