import { SyntaxFailure } from "../failures.js";
import type { Switches } from "../regimes/index.js";
import { block } from "./build.js";
import { isUnderscore } from "./desugar/context.js";
import type { Core, FunctionDefinition, GlobalDeclaration, Lambda, Reference, Variable } from "./core.js";
import { forEachChild, forEachNode, lambdasOf, nameOfNode } from "./walk.js";

/**
 * Steps 4.3 and 4.4. Julia defines methods only at top level, so those of local functions move out: to just before the nearest statement
 * that is reached through nothing but blocks, `let`, `if` and `try`. In a function or a loop, then, all the methods
 * exist before any of the code runs. The name of a global function is declared at the same place.
 */
export function hoistMethods(statement: Lambda, switches: Switches): void {
  const typeNames: string[] = [];

  function hoistWithin(node: Core): Core {
    switch (node.kind) {
      case "block":
        for (let i = 0; i < node.body.length; i++) node.body[i] = hoistWithin(node.body[i]!);
        return node;
      case "scope":
        node.body = hoistWithin(node.body);
        return node;
      case "if":
        node.test = hoistWithin(node.test);
        node.then = hoistWithin(node.then);
        node.otherwise = hoistWithin(node.otherwise);
        return node;
      case "try-catch":
        node.body = hoistWithin(node.body);
        node.handler = hoistWithin(node.handler);
        node.otherwise &&= hoistWithin(node.otherwise);
        return node;
      case "try-finally":
        node.body = hoistWithin(node.body);
        node.cleanup = hoistWithin(node.cleanup);
        return node;
      default: {
        const definitions: FunctionDefinition[] = [];
        collect(node, statement, definitions);
        const declared = switches.assignedGlobalIsHoisted ? globalDeclarationsWithin(node) : [];
        if (definitions.length + declared.length === 0) return node;
        return block([{ kind: "hoisted", definitions, declared }, node]);
      }
    }
  }

  function collect(node: Core, lambda: Lambda, definitions: FunctionDefinition[]): void {
    if (node.kind === "function") return collectDefinition(node, lambda, definitions);
    if (node.kind === "declare-global" && node.origin === "global.type-name") typeNames.push(node.target.name);
    if (node.kind === "declare-type" && !switches.typedGlobals) refuseTypedGlobal(node.target);
    forEachChild(node, (child) => collect(child, lambda, definitions));
  }

  function collectDefinition(node: FunctionDefinition, lambda: Lambda, definitions: FunctionDefinition[]): void {
    if (node.closure) checkLocalFunction(node, lambda, [...definitions, node], switches);
    for (const inner of lambdasOf(node)) collect(inner.scope, inner, definitions);
    const isNewGlobal = typeof node.owner !== "string" && lambda === statement && !typeNames.includes(node.owner.name);
    if (node.closure || isNewGlobal) definitions.push(node);
  }

  hoistWithin(statement.scope);
}

/** An assignment declares its global too, unless it is of a constant or follows the global's type. */
function globalDeclarationsWithin(outer: Core): GlobalDeclaration[] {
  const declarations: GlobalDeclaration[] = [];
  const typed = new Set<string>();
  const visit = (node: Core): void => {
    const name = nameOfNode(node);
    if (name && !name.variable && !isUnderscore(name.name)) {
      if (node.kind === "declare-type") typed.add(name.name);
      if (node.kind === "declare-type" || node.kind === "declare-global") declarations.push(node);
      if (node.kind === "assign" && !node.constant && !typed.has(name.name)) declarations.push(node);
    }
    forEachChild(node, visit);
  };
  forEachChild(outer, visit);
  return declarations;
}

function refuseTypedGlobal(target: Reference): void {
  if (target.kind === "name" && target.variable) return;
  throw new SyntaxFailure("typed-global", "type declarations on global variables are not yet supported", target);
}

function checkLocalFunction(
  definition: FunctionDefinition,
  lambda: Lambda,
  soFar: readonly FunctionDefinition[],
  switches: Switches,
): void {
  const { owner } = definition;
  if (typeof owner !== "string" && owner.kind === "name") {
    if (lambda.parameters.some((parameter) => parameter.variable === owner.variable)) {
      throw new SyntaxFailure("method-on-argument", `cannot add method to function argument ${owner.name}`, owner);
    }
    if (owner.name.startsWith("@")) {
      throw new SyntaxFailure("macro-in-local-scope", "macro definition not allowed inside a local scope", owner);
    }
  }
  if (lambda.role === "statement") return;
  // The signature is evaluated at top level, where a function's variables do not exist.
  const isOfFunction = (variable: Variable): boolean => variable.origin !== "function.static-parameter";
  for (const signature of lambdasOf(definition).filter((inner) => inner.role === "signature")) {
    const locals = signature.captures.filter(isOfFunction);
    if (!locals[0]) continue;
    const refused = locals.find((local) => !soFar.some((each) => nameOfNode(each)?.variable === local));
    if (refused && switches.localInSignatureIsError) {
      const message = `local variable ${refused.name} cannot be used in closure declaration`;
      throw new SyntaxFailure("local-in-closure-signature", message, definition);
    }
    signature.captures = signature.captures.filter((variable) => !isOfFunction(variable));
    forEachNode(signature, (node) => {
      if (node.kind === "name" && node.variable && locals.includes(node.variable)) node.variable = null;
    });
  }
}
