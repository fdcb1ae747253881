import type { Expr, Node } from "./ast.js";

/** `node` with `change` applied to each argument. It is the very same node when no argument changed. */
export function mapArguments(node: Expr, change: (argument: Node, index: number) => Node): Expr {
  let changed: Node[] | undefined;
  for (let index = 0; index < node.args.length; index++) {
    const before = node.args[index]!;
    const after = change(before, index);
    if (after !== before) (changed ??= [...node.args])[index] = after;
  }
  return changed ? { ...node, args: changed } : node;
}

/** Whether any node within satisfies `test`, looking only into the expressions that `enter` allows. */
export function contains(node: Node, test: (node: Node) => boolean, enter?: (node: Expr) => boolean): boolean {
  if (test(node)) return true;
  if (node.kind !== "expr" || (enter && !enter(node))) return false;
  return node.args.some((child) => contains(child, test, enter));
}

/** Whether `node` or an expression inside it, quoted or not, has one of these heads. */
export function containsHead(node: Node, heads: readonly string[]): boolean {
  if (node.kind === "quoted") return containsHead(node.node, heads);
  return node.kind === "expr" && (heads.includes(node.head) || node.args.some((part) => containsHead(part, heads)));
}

/** Whether the name is written anywhere within, whatever it refers to there. */
export function mentions(node: Node, name: string): boolean {
  return contains(node, (child) => child.kind === "symbol" && child.name === name);
}
