import { SyntaxFailure, Unsupported } from "../../failures.js";
import { macroTraits } from "../../regimes/macro-traits.js";
import { syntaxOptions } from "../../regimes/syntax-options.js";
import { isLibraryModule, JuliaSymbol, type JuliaModule, type Runtime, type Value } from "../../runtime/index.js";
import { isExpr } from "../../syntax/ast.js";
import { parseExpression } from "../../syntax/index.js";
import { anything, either, isArray, isInt, isModule, isString, isSymbol, isTuple } from "../kinds.js";
import { constant, method, type Method, type Table } from "../table.js";
import { visit } from "./behaviours.js";
import { ENUM } from "./enum-type.js";
import {
  EXPR,
  GLOBAL_REF,
  isInstance,
  LINE_NUMBER_NODE,
  makeExpr,
  nodeInFile,
  partsOf,
  QUOTE_NODE,
  valueToNode,
} from "./syntax-values.js";

export { METAPROGRAMMING_TYPES } from "./behaviours.js";

export function isProgramModule(value: Value): value is JuliaModule {
  return isModule(value) && !isLibraryModule(value);
}

/** A method that 0.6 spelt in another way. */
export function modern(modernMethod: Method): Method {
  return (runtime, args, keywords) =>
    macroTraits(runtime.regime).namesModulesExplicitly ? modernMethod(runtime, args, keywords) : undefined;
}

function gensym(runtime: Runtime, tag?: string): JuliaSymbol {
  return new JuliaSymbol(tag ? `##${tag}#${runtime.nextId()}` : `##${runtime.nextId()}`);
}

function parse(runtime: Runtime, text: string): Value {
  runtime.step(text.length);
  runtime.allocate(text.length);
  try {
    const code = parseExpression(text, syntaxOptions(runtime.regime, runtime.limits));
    if (!isExpr(code, "incomplete")) return nodeInFile(code, new JuliaSymbol("none"));
  } catch (failure) {
    if (!(failure instanceof SyntaxFailure)) throw failure;
  }
  throw new Unsupported("Meta.parse of text that is not one complete expression");
}

function hasHead(value: Value, heads: Value, count?: bigint): boolean {
  if (!isInstance(value, EXPR)) return false;
  const { head, args } = partsOf(value);
  const wanted = isTuple(heads) || isArray(heads) ? heads.items : [heads];
  const isListed = wanted.some((item) => item instanceof JuliaSymbol && item.name === head);
  return isListed && (count === undefined || BigInt(args.length) === count);
}

function removeLineNumbers(runtime: Runtime, value: Value, depth = 0): Value {
  if (!isInstance(value, EXPR)) return value;
  const { head, args } = visit(runtime, value, depth);
  if (head === "block" || head === "quote") {
    let kept = 0;
    for (const part of args) if (!isInstance(part, LINE_NUMBER_NODE)) args[kept++] = part;
    args.length = kept;
  }
  for (const part of args) removeLineNumbers(runtime, part, depth + 1);
  return value;
}

const isHeads = either(isSymbol, either(isTuple, isArray));

export const METAPROGRAMMING: Table = {
  Expr: constant(() => EXPR),
  QuoteNode: constant(() => QUOTE_NODE),
  LineNumberNode: constant(() => LINE_NUMBER_NODE),
  GlobalRef: constant(() => GLOBAL_REF),
  Enum: constant(() => ENUM.wrapper),
  /** `@enum` adds the methods. */
  instances: () => undefined,

  esc: method([anything], (_runtime, code) => makeExpr("escape", [code])),
  gensym: [
    method([], (runtime) => gensym(runtime)),
    method([isString], gensym),
    method([isSymbol], (runtime, tag) => gensym(runtime, tag.name)),
  ],
  eval: method([isProgramModule, anything], (runtime, module, code) =>
    runtime.evaluate(module, valueToNode(runtime, code)),
  ),
  include_string: [
    modern(method([isProgramModule, isString], (runtime, module, text) => runtime.includeString(module, text))),
    modern(
      method([isProgramModule, isString, isString], (runtime, module, text) => runtime.includeString(module, text)),
    ),
  ],
  "remove_linenums!": method([anything], (runtime, code) => removeLineNumbers(runtime, code)),

  "Meta.parse": modern(method([isString], parse)),
  "Meta.quot": method([anything], (_runtime, code) => makeExpr("quote", [code])),
  "Meta.isexpr": [
    method([anything, isHeads], (_runtime, code, heads) => hasHead(code, heads)),
    method([anything, isHeads, isInt], (_runtime, code, heads, count) => hasHead(code, heads, count)),
  ],
};
