import type { Core, FunctionDefinition, Lambda, Name, Reference } from "./core.js";

/**
 * Visits the expressions directly within a node, in the order of evaluation. That leaves out the names that a node
 * assigns or declares, and the lambdas of a function.
 */
export function forEachChild(node: Core, visit: (child: Core) => void): void {
  switch (node.kind) {
    case "block":
      return visitAll(node.body, visit);
    case "call":
      visit(node.callee);
      visitAll(node.args, visit);
      if (node.keywords) visit(node.keywords);
      return;
    case "primitive":
    case "not-modelled":
      return visitAll(node.args, visit);
    case "assign":
    case "return":
    case "splat":
    case "only-if-used":
      return visit(node.value);
    case "scope":
    case "exit-block":
      return visit(node.body);
    case "if":
      visit(node.test);
      visit(node.then);
      return visit(node.otherwise);
    case "while":
      visit(node.test);
      return visit(node.body);
    case "for":
      visit(node.iterable);
      return visit(node.body);
    case "try-catch":
      visit(node.body);
      if (node.otherwise) visit(node.otherwise);
      return visit(node.handler);
    case "try-finally":
      visit(node.body);
      return visit(node.cleanup);
    case "declare-type":
      return visit(node.type);
    case "is-defined":
      return visit(node.target);
    case "list-locals":
      return visitAll(node.names, visit);
    case "constant":
    case "sized-constant":
    case "name":
    case "temp":
    case "builtin":
    case "global-reference":
    case "declare-local":
    case "declare-global":
    case "declare-const":
    case "require-outer":
    case "exit":
    case "label":
    case "goto":
    case "function":
    case "hoisted":
    case "top-level-only":
      return;
    default:
      return node satisfies never;
  }
}

function visitAll(nodes: readonly Core[], visit: (child: Core) => void): void {
  for (let i = 0; i < nodes.length; i++) visit(nodes[i]!);
}

/** Every lambda of a definition: signatures, methods, and the bodies of methods with keywords. */
export function lambdasOf(definition: FunctionDefinition): Lambda[] {
  const lambdas: Lambda[] = [];
  for (const method of definition.methods) {
    if (method.body?.signature) lambdas.push(method.body.signature);
    if (method.body) lambdas.push(method.body.lambda);
    if (method.signature) lambdas.push(method.signature);
    lambdas.push(method.lambda);
  }
  return lambdas;
}

/** Visits the nodes of one scope in the order of the text. It meets the scopes and functions there, but does not enter. */
export function forEachInScope(body: Core, visit: (node: Core) => void): void {
  const walk = (node: Core): void => {
    visit(node);
    if (node.kind !== "scope") forEachChild(node, walk);
  };
  walk(body);
}

/** A node and all within it, but for inner functions' code. Each comes after its parts. */
export function nodesIn(node: Core, nodes: Core[] = []): Core[] {
  forEachChild(node, (child) => nodesIn(child, nodes));
  nodes.push(node);
  return nodes;
}

/** The name that a node reads, assigns or declares. */
export function nameOfNode(node: Core): Name | null {
  switch (node.kind) {
    case "name":
      return node;
    case "function":
      return typeof node.owner !== "string" && node.owner.kind === "name" ? node.owner : null;
    case "assign":
    case "declare-local":
    case "declare-global":
    case "declare-const":
    case "declare-type":
    case "require-outer":
    case "is-defined":
      return node.target.kind === "name" ? node.target : null;
    default:
      return null;
  }
}

export function isGlobalRead(node: Core): node is Reference {
  return node.kind === "global-reference" || (node.kind === "name" && !node.variable);
}

/** Visits a node and all within it, inner functions too, each with the lambda that it belongs to. */
export function forEachNode(lambda: Lambda, visit: (node: Core, lambda: Lambda) => void): void {
  const walk = (node: Core): void => {
    visit(node, lambda);
    if (node.kind !== "function") return forEachChild(node, walk);
    for (const inner of lambdasOf(node)) forEachNode(inner, visit);
  };
  walk(lambda.scope);
}
