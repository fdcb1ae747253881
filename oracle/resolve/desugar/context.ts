// Step 1: what the rules for each construct share.
import type { Switches } from "../../regimes/index.js";
import type { GlobalRef, Node, Sym } from "../../syntax/ast.js";
import { nameAt } from "../build.js";
import type { Core, Name, Reference } from "../core.js";

/** What `new` means inside the functions of a struct's body. */
export interface StructContext {
  readonly name: Sym;
  readonly parameterCount: number;
  /** Those of the constructor being desugared, as in `Box{T}(x)`. Null outside any function. */
  typeArguments: readonly Node[] | null;
}

export interface Context {
  readonly switches: Switches;
  struct: StructContext | null;
  /** Inside an index: what `begin` and `end` stand for. */
  indexBound: ((bound: Sym) => Core) | null;
  /** Desugars any expression. It is handed down so that the modules for each construct need not import each other. */
  readonly desugar: (node: Node) => Core;
}

export function nameOf(symbol: Sym): Name {
  return nameAt(symbol.name, symbol, false);
}

export function isNameLike(node: Node | undefined): node is Sym | GlobalRef {
  return node?.kind === "symbol" || node?.kind === "globalref";
}

/** Whether this is the name, as written or as macro hygiene has qualified it. */
export function isNamed(node: Node | undefined, name: string): boolean {
  return isNameLike(node) && node.name === name;
}

export function referenceTo(node: Sym | GlobalRef, implicit = false): Reference {
  if (node.kind === "symbol") return nameAt(node.name, node, implicit);
  return { kind: "global-reference", module: node.module, name: node.name, line: node.line, column: node.column };
}

export function isUnderscore(name: string): boolean {
  return name.charCodeAt(0) === 0x5f && /^_+$/.test(name);
}
