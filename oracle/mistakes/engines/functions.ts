import { assign, block, NOTHING, temp } from "../../resolve/build.js";
import type { FunctionDefinition, Lambda, Name, Variable } from "../../resolve/core.js";
import type { Surroundings } from "../../resolve/surroundings.js";
import type { Position } from "../../syntax/ast.js";
import { FUNCTION, type Mistake } from "../mistake.js";
import { nameIn, replace, sitesOf, topOf, type Site } from "../places.js";
import { remove } from "../scopes.js";
import { rewriting } from "../syntax.js";
import { addVariable, isImplicit, leak, localsOf, merge, occurrence, prolong } from "../variables.js";

function isAssignedInFunction(variable: Variable): boolean {
  return variable.lambda.role === "method" && isImplicit(variable);
}

function localDefinitions(statement: Lambda): (Site<FunctionDefinition> & { name: Name })[] {
  return sitesOf(statement, "function").flatMap((site) => {
    const name = nameIn(site.node);
    return name?.variable ? [{ ...site, name }] : [];
  });
}

/** Where each statement's `do` blocks are, since desugaring makes them like any other anonymous function. */
const doBlocks = new WeakMap<Surroundings, Position[]>();

export const FUNCTIONS: readonly Mistake[] = [
  {
    id: "functions-write-globals",
    summary: "an assignment in your functions writes an existing global",
    rule: "local.assigned",
    step: "2.4.4",
    needs: FUNCTION,
    named(statement, { hasGlobal }) {
      for (const local of localsOf(statement, (each) => isAssignedInFunction(each) && hasGlobal(each.name))) {
        merge(local, null);
      }
    },
  },
  {
    id: "functions-make-globals",
    summary: "an assignment in your functions is global unless `local` declares it",
    rule: "local.assigned",
    step: "2.4.4",
    needs: FUNCTION,
    named: (statement) => localsOf(statement, isAssignedInFunction).forEach((local) => merge(local, null)),
  },
  {
    id: "locals-survive-call",
    summary: "all the calls of one of your functions share its locals",
    rule: "local.lifetime",
    step: "6",
    needs: FUNCTION,
    named(statement) {
      const typed = new Set(sitesOf(statement, "declare-type").map(({ node }) => nameIn(node)?.variable));
      const isKept = (each: Variable): boolean =>
        each.construct.form === "function" &&
        (isImplicit(each) || each.origin === "local.declared") &&
        !typed.has(each);
      for (const local of localsOf(statement, isKept)) prolong(local, topOf(statement));
    },
  },
  {
    id: "do-block-is-no-function",
    summary: "your `do` blocks assign in the scope around them",
    rule: "function.do-block",
    needs: /\bdo\b/,
    syntax(statement, surroundings) {
      const found: Position[] = [];
      doBlocks.set(surroundings, found);
      return rewriting((node) => (node.head === "do" && found.push(...node.args.slice(1)), node))(statement);
    },
    named(statement, surroundings) {
      const isInDoBlock = ({ construct: { form, line, column } }: Variable): boolean =>
        form === "function" && doBlocks.get(surroundings)!.some((at) => at.line === line && at.column === column);
      localsOf(statement, (each) => isImplicit(each) && isInDoBlock(each)).forEach(leak);
    },
  },
  {
    id: "local-functions-are-global",
    summary: "your local functions are global",
    rule: "function.local-method",
    needs: FUNCTION,
    named(statement) {
      const isOutsideFunctions = (each: Variable): boolean =>
        each.origin === "function.local-method" && each.lambda === statement;
      for (const local of localsOf(statement, isOutsideFunctions)) merge(local, null);
      // The oracle cannot define a global method inside a function, so there the global gets the closure, if it can.
      for (const { node, name } of localDefinitions(statement)) {
        if (name.variable?.origin !== "function.local-method") continue;
        const body = assign(occurrence(name, null), occurrence(name));
        replace(node, (definition) =>
          block([definition, { kind: "try-catch", body, exception: temp(), handler: NOTHING, otherwise: null }]),
        );
      }
    },
  },
  {
    id: "local-methods-replace",
    summary: "each definition of one of your local functions replaces the last, in the order in which they run",
    rule: "function.local-methods-merge",
    needs: FUNCTION,
    named(statement) {
      for (const { node, place, name } of localDefinitions(statement)) {
        const owner = occurrence(name, addVariable(place, { ...name, name: `#${name.name}` }));
        replace(node, (definition) => block([{ ...definition, owner }, assign(name, occurrence(owner))]));
      }
    },
  },
  {
    id: "local-functions-hoisted",
    summary: "your local functions can be called before their definitions",
    rule: "function.local-method",
    needs: FUNCTION,
    named(statement) {
      for (const { node, place, name } of localDefinitions(statement).reverse()) {
        if (!place.scope.variables.includes(name.variable!)) continue;
        place.scope.body = block([{ ...node }, place.scope.body]);
        remove(node);
      }
    },
  },
];
