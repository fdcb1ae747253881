import { assign, block, callBuiltin, declareLocal, again, nameAt } from "../../resolve/build.js";
import type { Call, Construct, Core, Lambda, Variable } from "../../resolve/core.js";
import { forEachChild } from "../../resolve/walk.js";
import type { Mistake } from "../mistake.js";
import { outside, replace, sitesOf } from "../places.js";
import { enclose, inline } from "../scopes.js";
import { isImplicit, leak, localsIn, localsOf, merge, prolong, visibleAt } from "../variables.js";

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

function isCallOf(node: Core | undefined, name: string): node is Call {
  return node?.kind === "call" && node.callee.kind === "builtin" && node.callee.name === name;
}

/** Does away with the copies that the innermost body of `for a in A if c for b in B` makes of `a`. */
function shareFilteredVariables(statement: Lambda): void {
  for (const { node, place } of sitesOf(statement, "call")) {
    const [mapping, iterable] = node.args;
    const lambda = mapping?.kind === "function" ? mapping.methods[0]?.lambda : undefined;
    if (!lambda || !isCallOf(node, "Generator") || !isCallOf(iterable, "Filter")) continue;
    const isCopy = (each: Variable): boolean => isElement(each) && each.construct === lambda.scope.construct;
    for (const local of localsIn({ scope: lambda.scope, lambda, parent: place }, isCopy)) {
      const original: Variable | null = visibleAt(local.place.parent, local.variable.name);
      if (local.variable.lambda !== lambda && original?.lambda === lambda) merge(local, original);
    }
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
    named(statement) {
      const isOwn = ({ construct }: { construct: Construct }): boolean => construct.form === "comprehension";
      localsOf(statement, (each) => isOwn(each) && (isElement(each) || isImplicit(each))).forEach(leak);
      for (const { place } of sitesOf(statement, "scope")) if (isOwn(place.lambda.scope)) inline(place.lambda);
    },
  },
  {
    id: "filter-stops-copies",
    summary:
      "after a filter, the later `for` of your comprehensions shares the earlier variables rather than copy them",
    rule: "comprehension.filter",
    needs: /\bfor\b.*\bif\b.*\bfor\b/,
    named: shareFilteredVariables,
  },
  {
    id: "later-for-misses-variables",
    summary: "the later iterators of your comprehensions do not see the variables before them",
    rule: "comprehension.iterators",
    needs: /\bfor\b.*\bfor\b/,
    named(statement) {
      for (const { node, place } of sitesOf(statement, "call")) {
        if (!isCallOf(node, "Generator") || place.lambda.scope.construct.form !== "comprehension") continue;
        const hide = (inner: Core): void => {
          if (inner.kind === "name" && inner.variable?.lambda === place.lambda && isElement(inner.variable))
            inner.variable = visibleAt(outside(place), inner.name);
          forEachChild(inner, hide);
        };
        hide(node.args[1]!);
      }
    },
  },
  {
    id: "eager-generators",
    summary: "your generators run when they are made",
    rule: "generator.lazy",
    needs: COMPREHENSION,
    desugared(statement) {
      for (const { node } of sitesOf(statement, "call")) {
        if (isCallOf(node, "Generator")) replace(node, (generator) => callBuiltin("collect", [generator], generator));
      }
    },
  },
];
