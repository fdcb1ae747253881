import { expr, isExpr, isSymbol, literal, type Expr, type Node } from "../../../oracle/syntax/ast.js";
import { statementsOf } from "../../../oracle/syntax/print/layout.js";
import { ABSENT, block, header, letBlock, range, tuple } from "../generator/build.js";
import { descendants, mentions, rewrite, signatureOf, withArgs } from "../tree.js";
import { withFewerNames } from "./names.js";

/** A list without a run of its items: all of them, then each half, each quarter, and so on down to each one. */
function* shorterLists(nodes: readonly Node[]): Generator<Node[]> {
  for (let count = nodes.length; count > 0; count = count > 1 ? Math.ceil(count / 2) : 0) {
    for (let start = 0; start < nodes.length; start += count) yield nodes.toSpliced(start, count);
  }
}

function blocksOf(node: Expr): Node[][] {
  return node.args.flatMap((child) => {
    if (isExpr(child, "block")) return [statementsOf(child)];
    return isExpr(child, "elseif") || isExpr(child, "->") ? blocksOf(child) : [];
  });
}

function outermostBlocks(node: Node): Node[] {
  if (node.kind !== "expr") return [];
  return node.head === "block" ? [node] : node.args.flatMap(outermostBlocks);
}

/** What could stand in place of a statement once its outermost form is gone. */
function contents(node: Node): Node[][] {
  if (node.kind !== "expr") return [];
  if (node.head === "block") return [statementsOf(node)];
  if (node.head === "let") {
    const [bindings = [], body = []] = node.args.map(statementsOf);
    return [body, [...bindings, ...body]];
  }
  const blocks = blocksOf(node);
  // An element, a filter or a default may hold statements too.
  const others = outermostBlocks(node)
    .map(statementsOf)
    .filter(([first]) => !blocks.some((each) => each[0] === first));
  const operands = node.args.filter((child) => child.kind === "expr" && child.head !== "block").map((child) => [child]);
  return [...blocks, ...(blocks.length > 1 ? [blocks.flat()] : []), ...others, ...(blocks.length > 0 ? [] : operands)];
}

function definedName(node: Node): string | undefined {
  const name = isExpr(node, "module")
    ? node.args[1]
    : (signatureOf(node) ?? (isExpr(node, "=") ? node : undefined))?.args[0];
  return name?.kind === "symbol" ? name.name : undefined;
}

function* simplerStatements(statements: readonly Node[]): Generator<Node[]> {
  yield* shorterLists(statements);
  for (const [index, statement] of statements.entries()) {
    const [before, after] = [statements.slice(0, index), statements.slice(index + 1)];
    const name = definedName(statement);
    const withoutUses = name === undefined ? after : after.filter((each) => !mentions(each, name));
    const unwrapped = contents(statement);
    // Where any local scope will do, a `let` is the plainest, and findings with one cause then look alike.
    const asLet = isExpr(statement, "let") ? [] : unwrapped.map((inner) => [letBlock([], inner)]);
    for (const inner of [...unwrapped, ...asLet]) {
      if (withoutUses.length < after.length) yield [...before, ...inner, ...withoutUses];
      yield [...before, ...inner, ...after];
    }
  }
  yield* withOneSimpler(statements);
}

function* withOneSimpler(nodes: readonly Node[]): Generator<Node[]> {
  for (const [index, node] of nodes.entries())
    for (const simpler of simplerNodes(node)) yield nodes.with(index, simpler);
}

function* simplerTries(node: Expr): Generator<Node> {
  const [body, variable, handler, cleanup, otherwise] = node.args as Node[];
  if (otherwise || (cleanup && isExpr(handler, "block"))) yield withArgs(node, node.args.slice(0, 3));
  if (isExpr(cleanup, "block") && isExpr(handler, "block"))
    yield withArgs(node, [body as Node, ABSENT, ABSENT, cleanup]);
  if (variable?.kind === "symbol") yield withArgs(node, node.args.with(1, ABSENT));
}

function* simplerHeaders(node: Expr): Generator<Node> {
  const [items = [], body = []] = node.args.map(statementsOf);
  for (const fewer of [...shorterLists(items), ...withOneSimpler(items)]) {
    const isValid = fewer.every((item) => isExpr(item, "=") || (node.head === "let" && item.kind === "symbol"));
    if (isValid && (fewer.length > 0 || node.head === "let")) yield withArgs(node, [header(fewer), block(body)]);
  }
}

function fitsOneLine(body: Node): boolean {
  return statementsOf(body).length === 1 && ![...descendants(body)].slice(1).some((each) => isExpr(each, "block"));
}

const VALUE_FORMS = new Set(["call", "if", "&&", "=", "+=", "let", "comprehension", "typed_comprehension"]);

/** Where these hold a block, it is a `begin`, which one statement can do without. */
const HOLDS_VALUES = new Set(["generator", "call", "kw"]);

/** The same node with less in it, or one of its parts. */
function* reductions(node: Expr): Generator<Node> {
  const { head, args } = node;
  const [first, second] = args as [Node, Node];
  if (head === "try") yield* simplerTries(node);
  else if (head === "let" || head === "for") yield* simplerHeaders(node);
  else if (head === "if" && isExpr(second, "block")) yield withArgs(node, args.slice(0, 2));
  else if (head === "if" || head === "&&" || head === "||") yield* args.slice(head === "if" ? 1 : 0);
  else if (head === "function" && signatureOf(node) && fitsOneLine(second)) yield expr("=", args);
  else if (head === "+=" || head === "*=") yield expr("=", args);
  else if (head === "typed_comprehension") yield expr("comprehension", [second]);
  else if (head === "filter") yield second;
  else if (head === "flatten") yield (first as Expr).args[0] as Node;
  else if (head === "=" && isExpr(first, "tuple") && isExpr(second, "tuple")) {
    yield* first.args.map((target, index) => expr("=", [target, second.args[index] ?? literal(0n)]));
  } else if (head === "=" && !signatureOf(node)) yield second;
  else if (["::", "return", "outer", "where", "elseif"].includes(head)) yield head === "elseif" ? second : first;
  else if (head === "local" || head === "global") {
    yield* args.length > 1 ? args.map((name) => withArgs(node, [name])) : [first];
  } else if (head === "macrocall" && isExpr(args[2], "block")) yield args[2];
  else if (head === "tuple" || head === "vect") yield range(1, 2);
  else if (head === "call" && !isSymbol(first, ":"))
    yield* args.slice(1).filter((each) => !isExpr(each, "kw") && !isExpr(each, "parameters"));
  if (head === "call" || head === "tuple" || (head === "parameters" && args.length > 1)) {
    const optional = args.flatMap((each, index) => (isExpr(each, "kw") || isExpr(each, "parameters") ? index : []));
    for (const index of optional) yield withArgs(node, args.toSpliced(index, 1));
  }
  if (VALUE_FORMS.has(head) && !isSymbol(first, "println") && !isSymbol(first, ":")) yield literal(0n);
}

function* simplerNodes(node: Node): Generator<Node> {
  if (node.kind !== "expr") return;
  if (node.head === "block") {
    for (const statements of simplerStatements(statementsOf(node))) yield withArgs(node, statements);
    return;
  }
  yield* reductions(node);
  const hasHeader = node.head === "let" || node.head === "for";
  for (const [index, child] of node.args.entries()) {
    if (hasHeader && index === 0) continue;
    const [only, more] = isExpr(child, "block") && HOLDS_VALUES.has(node.head) ? statementsOf(child) : [];
    if (only && !more) yield withArgs(node, node.args.with(index, only));
    const isClause = index > 0 && (node.head === "generator" || node.head === "filter");
    for (const simpler of simplerNodes(child)) {
      if (!isClause || isExpr(simpler, "=") || isExpr(simpler, "filter"))
        yield withArgs(node, node.args.with(index, simpler));
    }
  }
}

const isLambda = (node: Node | undefined): node is Expr => isExpr(node, "->") || isExpr(node, "function");

/** A parameter can only go together with its arguments. */
function* withoutParameters(statements: readonly Node[]): Generator<Node[]> {
  const definitions = [...descendants(block(statements))].filter(
    (node) => signatureOf(node) ?? (isExpr(node, "=") && isLambda(node.args[1])),
  );
  for (const name of new Set(definitions.flatMap((node) => definedName(node) ?? []))) {
    const drop = (node: Node): Node => {
      if (node.kind !== "expr" || !isSymbol(node.args[0], name)) return node;
      const [target, value] = node.args;
      if (node.head === "call") return withArgs(node, [target]);
      return isLambda(value) ? withArgs(node, [target, withArgs(value, value.args.with(0, tuple()))]) : node;
    };
    yield statements.map((statement) => rewrite(statement, drop));
  }
}

/** Programs that are one step simpler, the boldest first. */
export function* simplerPrograms(statements: readonly Node[]): Generator<Node[]> {
  yield* shorterLists(statements);
  yield* withFewerNames(statements);
  yield* simplerStatements(statements);
  yield* withoutParameters(statements);
}
