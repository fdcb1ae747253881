import { expr, isExpr, type Expr, type Node, type Sym } from "../../syntax/ast.js";
import { arg, isFunctionDefinition, patternNames } from "../../syntax/shapes.js";
import { mapArguments, mentions } from "../../syntax/walk.js";
import { assign } from "../../resolve/build.js";
import type { Lambda } from "../../resolve/core.js";
import type { Mistake } from "../mistake.js";
import { outside, replace, sitesIn, sitesOf } from "../places.js";
import { hiddenName, letBlock, rewriting } from "../syntax.js";
import { occurrence, visibleAt } from "../variables.js";

const DEFAULT = /\([^\n]*=|kwdef/;

/** The arguments of a signature in the order in which they are bound: the positional ones, and then the keywords. */
function parametersOf(signature: Node): Node[] {
  if (isExpr(signature, "where") || isExpr(signature, "::")) return parametersOf(arg(signature, 0));
  const items = isExpr(signature, "call") ? signature.args.slice(1) : [];
  return isExpr(items[0], "parameters") ? [...items.slice(1), ...items[0].args] : items;
}

function namesOf(parameters: readonly Node[]): Sym[] {
  return parameters.flatMap((each) => patternNames(isExpr(each, "kw") ? arg(each, 0) : each));
}

/** `change` is given a default, all the parameters, and the index of its own. */
function mapDefaults(definition: Expr, change: (value: Node, parameters: Node[], index: number) => Node): Expr {
  const parameters = parametersOf(arg(definition, 0));
  const visit = (node: Node): Node => {
    if (node.kind !== "expr") return node;
    const index = parameters.indexOf(node);
    if (index < 0) return mapArguments(node, visit);
    return node.head === "kw" ? expr("kw", [arg(node, 0), change(arg(node, 1), parameters, index)], node) : node;
  };
  return mapArguments(definition, (part, index) => (index === 0 ? visit(part) : part));
}

function evaluateAtDefinition(definition: Expr): Node {
  const steps: Node[] = [];
  const changed = mapDefaults(definition, (value, parameters, index) => {
    const needsArgument = namesOf(parameters.slice(0, index)).some(({ name }) => mentions(value, name));
    if (value.kind === "literal" || isExpr(value, "...") || needsArgument) return value;
    steps.push(expr("=", [hiddenName(definition, index), value], value));
    return hiddenName(definition, index);
  });
  return steps.length === 0 ? definition : expr("block", [...steps, changed]);
}

/** Among the statements of a body, where an assignment may be put before it. */
function isStatement(around: readonly Expr[]): boolean {
  const [grandparent, parent] = [around.at(-2), around.at(-1)];
  return !parent || (parent.head === "block" && grandparent?.head !== "struct" && !isLetHeader(grandparent, parent));
}

function isLetHeader(node: Expr | undefined, part: Expr): boolean {
  return node?.head === "let" && node.args[0] === part;
}

/** A method that leaves out arguments assigns each default but the last to its name, which it does not declare. */
function assignDefaultsOutward(statement: Lambda): void {
  for (const { node, place } of sitesOf(statement, "function")) {
    const parameters = node.methods.at(-1)?.lambda.parameters ?? [];
    for (const { lambda } of node.methods.slice(0, -1)) {
      const [forward] = sitesIn({ scope: lambda.scope, lambda, parent: place }).flatMap(({ node }) =>
        node.kind === "call" && node.callee.kind === "primitive" && node.callee.operation === "self" ? node : [],
      );
      if (!forward) continue;
      const args = forward.args.map((value, index) => {
        const name = parameters[index];
        const isFilled = index >= lambda.parameters.length && index < parameters.length - 1 && value.kind !== "splat";
        const enclosing = name && isFilled && visibleAt(place, name.name);
        return enclosing ? assign(occurrence(name, enclosing), value) : value;
      });
      replace(forward, (call) => ({ ...call, args }));
    }
  }
}

export const DEFAULTS: readonly Mistake[] = [
  {
    id: "defaults-see-later-arguments",
    summary: "your default values see their own argument and those after it",
    rule: "function.default",
    needs: DEFAULT,
    syntax: rewriting((node) => {
      if (!isFunctionDefinition(node)) return node;
      return mapDefaults(node, (value, parameters, index) => {
        const later = namesOf(parameters.slice(index)).filter(({ name }) => mentions(value, name));
        return later.length > 0 ? letBlock(later, [value], value) : value;
      });
    }),
  },
  {
    id: "defaults-miss-arguments",
    summary: "your default values do not see the arguments before them",
    rule: "function.default",
    needs: DEFAULT,
    named(statement) {
      const methods = sitesOf(statement, "function").flatMap(({ node }) =>
        node.methods.filter((method, index) => method.body || index < node.methods.length - 1),
      );
      const fillingDefaults = new Set(methods.map(({ lambda }) => lambda));
      for (const { node, place } of sitesOf(statement, "name")) {
        const { variable } = node;
        if (node.implicit || variable?.origin !== "function.argument" || !fillingDefaults.has(variable.lambda))
          continue;
        let home = place;
        while (home.parent && home.scope.construct !== variable.construct) home = home.parent;
        node.variable = visibleAt(outside(home), node.name);
      }
    },
  },
  {
    id: "defaults-evaluated-once",
    summary: "you evaluate default values once, when the function is defined",
    rule: "function.default",
    needs: DEFAULT,
    syntax: rewriting((node, around) =>
      isFunctionDefinition(node) && isStatement(around) ? evaluateAtDefinition(node) : node,
    ),
  },
  {
    id: "defaults-assign-outward",
    summary: "filling in your optional arguments assigns enclosing locals of the same names",
    rule: "function.default",
    needs: /\([^\n]*=[^\n]*,[^\n]*=/,
    named: assignDefaultsOutward,
  },
];
