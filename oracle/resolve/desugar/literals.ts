// Step 1: quoted code as constants.
import { nodeToValue } from "../../library/metaprogramming/syntax-values.js";
import { JuliaSymbol } from "../../runtime/index.js";
import type { Node } from "../../syntax/ast.js";
import { constant } from "../build.js";
import type { Constant } from "../core.js";

export function symbolConstant(name: string): Constant {
  return constant(new JuliaSymbol(name));
}

export function desugarQuoted(node: Node): Constant {
  return node.kind === "symbol" ? symbolConstant(node.name) : constant(nodeToValue(node));
}
