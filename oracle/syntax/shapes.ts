import { SyntaxFailure } from "../failures.js";
import { expr, isExpr, type Expr, type LineNumber, type Node, type Sym } from "./ast.js";

/** In a call, `a = 1` names an argument. */
export function toKeyword(node: Node): Node {
  return isExpr(node, "=") ? expr("kw", node.args, node) : node;
}

export function toAssignment(node: Node): Node {
  return isExpr(node, "kw") ? expr("=", node.args, node) : node;
}

/** A function's body starts with the line of its definition. */
export function functionBody(line: LineNumber, body: Node): Expr {
  return expr("block", isExpr(body, "block") ? [line, ...body.args] : [line, body], body);
}

/** Looks through the first arguments of any expressions with these heads. */
export function unwrap(node: Node, ...heads: string[]): Node {
  let inner = node;
  while (inner.kind === "expr" && heads.includes(inner.head) && inner.args[0]) inner = inner.args[0];
  return inner;
}

export function isString(node: Node): boolean {
  if (node.kind === "literal") return typeof node.value === "string";
  return node.kind === "other-literal" && node.type === "ByteString";
}

export function isNameOrInterpolation(node: Node): boolean {
  return node.kind === "symbol" || isExpr(node, "$");
}

/** The last name of `a` or `A.B.a`; undefined for anything else. */
export function lastName(node: Node): string | undefined {
  if (node.kind === "symbol") return node.name;
  let name: string | undefined;
  let owner: Node | undefined = node;
  for (; isExpr(owner, "."); owner = owner.args[0]) {
    const field = owner.args[1];
    if (field?.kind !== "quoted" || field.node.kind !== "symbol") return undefined;
    name ??= field.node.name;
  }
  return owner?.kind === "symbol" ? name : undefined;
}

export function withoutEscapes(node: Node): Node {
  return isExpr(node, "escape") && node.args[0] ? withoutEscapes(node.args[0]) : node;
}

/** `+=` and its like, without a dot. */
export function isUpdate(head: string): boolean {
  return /^[^.:].*=$/.test(head);
}

/** The statements of a block, or the node alone: a `let` or `for` header is one or the other. */
export function itemsOf(node: Node): readonly Node[] {
  return isExpr(node, "block") ? node.args : [node];
}

/** An argument that must be there. Only code built at run time can lack one. */
export function arg(node: Expr, index: number): Node {
  const found = node.args[index];
  if (!found) throw new SyntaxFailure("invalid-form", `malformed "${node.head}" expression`, node);
  return found;
}

export function withoutLines(nodes: readonly Node[]): Node[] {
  return nodes.filter((node) => node.kind !== "line");
}

/** The items of a `let` or `for` header, which is a block unless it has just one. */
export function headerItems(header: Node): Node[] {
  return withoutLines(itemsOf(header));
}

/** `f(x)`, possibly with a return type and `where` clauses around it: assigning to it defines a method. */
export function isSignature(node: Node | undefined): boolean {
  if (node?.kind !== "expr") return false;
  return node.head === "call" || ((node.head === "where" || node.head === "::") && isSignature(node.args[0]));
}

export function isFunctionDefinition(node: Node | undefined): boolean {
  return isExpr(node, "function") || isExpr(node, "->") || (isExpr(node, "=") && isSignature(node.args[0]));
}

/** What a method or alias definition names: the `f` of `f(x)::T where T`. Any other target is returned as it is. */
export function definedName(target: Node): Node {
  return isExpr(target, "curly") || (target.kind === "expr" && isSignature(target))
    ? definedName(arg(target, 0))
    : target;
}

/** The variables that assigning to a pattern such as `(a, (b::Int, c...))` sets. */
export function patternNames(pattern: Node): Sym[] {
  if (pattern.kind === "symbol") return [pattern];
  if (pattern.kind !== "expr") return [];
  if (pattern.head === "tuple" || pattern.head === "parameters") return pattern.args.flatMap(patternNames);
  const isWrapper = pattern.head === "..." || (pattern.head === "::" && pattern.args.length === 2);
  return isWrapper ? patternNames(arg(pattern, 0)) : [];
}

/** Those of them that a `let`, a loop or a declaration declares. Julia leaves out a `rest...` (assign.destructuring). */
export function declaredByPattern(pattern: Node): Sym[] {
  if (isExpr(pattern, "tuple") || isExpr(pattern, "parameters")) return pattern.args.flatMap(declaredByPattern);
  const name = isExpr(pattern, "::") && pattern.args.length === 2 ? pattern.args[0] : pattern;
  return name?.kind === "symbol" ? [name] : [];
}

/** The arguments after `;`, and the others. */
export function splitParameters(args: readonly Node[]): { afterSemicolon: readonly Node[]; others: readonly Node[] } {
  const first = args[0];
  return isExpr(first, "parameters")
    ? { afterSemicolon: first.args, others: args.slice(1) }
    : { afterSemicolon: [], others: args };
}

export function firstRepeated<Item extends { readonly name: string }>(items: readonly Item[]): Item | undefined {
  if (items.length < 2) return undefined;
  const seen = new Set<string>();
  return items.find((item) => seen.size === seen.add(item.name).size);
}
