import { assign, block, callBuiltin, declareLocal, again, nameAt } from "../../resolve/build.js";
import type { Lambda, Variable } from "../../resolve/core.js";
import type { Mistake } from "../mistake.js";
import { replace, sitesOf } from "../places.js";
import { enclose } from "../scopes.js";
import { isImplicit, leak, localsIn, localsOf, prolong } from "../variables.js";

const COMPREHENSION = /[[(].*\bfor\b/s;

function isElement({ origin }: Variable): boolean {
  return origin === "comprehension.variable";
}

/** Makes each comprehension's variable a local of its body rather than an argument, so that it can be moved. */
function declareElements(statement: Lambda): void {
  for (const { node } of sitesOf(statement, "function")) {
    const lambda = node.methods[0]?.lambda;
    const element = lambda?.parameters[0];
    if (lambda?.scope.construct.form !== "comprehension" || !element || element.implicit) continue;
    const argument = nameAt("#element#", element, true);
    Object.assign(lambda, { parameters: [argument] });
    const binding = [declareLocal(element, "comprehension.variable", true), assign(again(element), again(argument))];
    lambda.scope.body = block([...binding, lambda.scope.body]);
  }
}

export const COMPREHENSIONS: readonly Mistake[] = [
  {
    id: "comprehension-variable-leaks",
    summary: "the variables of your comprehensions leak",
    rule: "comprehension.variable",
    needs: COMPREHENSION,
    desugared: declareElements,
    named: (statement) => localsOf(statement, isElement).forEach(leak),
  },
  {
    id: "comprehension-variable-shared",
    summary: "all the elements of your comprehensions share one variable",
    rule: "comprehension.variable",
    needs: COMPREHENSION,
    desugared: declareElements,
    named(statement) {
      for (const site of sitesOf(statement, "function")) {
        const lambda = site.node.methods[0]?.lambda;
        if (lambda?.scope.construct.form !== "comprehension") continue;
        const around = enclose(site, lambda.scope.construct);
        for (const local of localsIn(around, (each) => each.lambda === lambda && isElement(each)))
          prolong(local, around);
      }
    },
  },
  {
    id: "comprehension-opens-no-scope",
    summary: "your comprehensions open no scope",
    rule: "comprehension.body",
    needs: COMPREHENSION,
    desugared: declareElements,
    named: (statement) =>
      localsOf(
        statement,
        (each) => each.construct.form === "comprehension" && (isElement(each) || isImplicit(each)),
      ).forEach(leak),
  },
  {
    id: "eager-generators",
    summary: "your generators run when they are made",
    rule: "generator.lazy",
    needs: COMPREHENSION,
    desugared(statement) {
      for (const { node } of sitesOf(statement, "call")) {
        if (node.callee.kind !== "builtin" || node.callee.name !== "Generator") continue;
        replace(node, (generator) => callBuiltin("collect", [generator], generator));
      }
    },
  },
];
