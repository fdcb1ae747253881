import type { Core, FunctionDefinition, Lambda, Reference, Temp } from "../resolve/core.js";
import { forEachChild, forEachNode, lambdasOf } from "../resolve/walk.js";
import { ANY, JuliaSymbol } from "../runtime/index.js";
import type { Expr, Position } from "../syntax/ast.js";
import type { Doubt } from "./doubts.js";
import { SOME_TYPE, SOME_VALUE, type ModuleGlobals } from "./module-globals.js";
import { positionOf } from "./positions.js";

/** Says why a claim at some place may not take effect, or undefined if it is sure to. */
export type DoubtAt = (target: Position, isConditional: boolean) => Doubt | undefined;

export function conditionalDoubt({ line }: Position): Doubt {
  return { reason: `line ${line} makes a global of this name only if it runs`, isLikely: true, isSpecific: true };
}

function readDoubt({ line }: Position): Doubt {
  return { reason: `line ${line} takes this name from another module if it runs`, isLikely: true, isSpecific: true };
}

function globalOf(target: Reference | Temp | string): Reference | undefined {
  if (typeof target === "string" || target.kind === "temp") return undefined;
  return (target.kind === "name" ? !target.variable : target.module === null) ? target : undefined;
}

function isNewType(value: Core): boolean {
  return value.kind === "primitive" && value.operation === "finish-type";
}

/** The global variables that a piece of code assigns whichever branches it takes. */
function surelyAssigned(node: Core): Reference[] {
  if (node.kind === "block") return node.body.flatMap(surelyAssigned);
  if (node.kind === "if") {
    const otherwise = new Set(surelyAssigned(node.otherwise).map(({ name }) => name));
    return surelyAssigned(node.then).filter(({ name }) => otherwise.has(name));
  }
  const target = node.kind === "assign" && !node.constant ? globalOf(node.target) : undefined;
  return target ? [target] : [];
}

/** Feeds the table what running a statement would, as far as its text tells. Gives the statements nested in it. */
export function recordEffects(statement: Lambda, known: ModuleGlobals, doubtAt: DoubtAt): Expr[] {
  const { module, program } = known;
  const { table } = program;
  const nested: Expr[] = [];
  let mayHaveLeft = false;

  function learn(written: Reference | Temp | string, isConditional: boolean, fact: (target: Reference) => void): void {
    const target = globalOf(written);
    if (!target) return;
    known.readEarlier(target.name);
    known.learn(target.name, () => fact(target), doubtAt(target, isConditional || mayHaveLeft));
  }

  function define(written: Reference | Temp | string, isConditional: boolean, fact: (target: Reference) => void): void {
    const target = globalOf(written);
    if (!target) return;
    learn(target, isConditional, fact);
    if (target.name.startsWith("@")) known.macros.add(target.name);
    if (!known.definitions.has(target.name)) known.definitions.set(target.name, positionOf(target));
  }

  const declareVariable = ({ name }: Reference): void => {
    if (table.host.regime.switches.bindingWorldAge) table.declareVariable(module, name);
  };
  const assign = (target: Reference): void => (declareVariable(target), table.assign(module, target, SOME_VALUE));
  const defineFunction = (target: Reference): void => known.declareFunction(target);

  /** What a function declares takes effect as it is defined. What it assigns or reads must wait for a call. */
  function learnWithin(definition: FunctionDefinition, isConditional: boolean): void {
    for (const [target, claim] of table.claimsOf(definition, module)) learn(target, isConditional, claim);
    for (const lambda of lambdasOf(definition)) {
      forEachChild(lambda.scope, function visitInner(node) {
        if (node.kind === "name" && !node.variable) known.readLater.set(node.name, readDoubt(node));
        if (node.kind === "assign") define(node.target, true, assign);
        if (node.kind !== "function") return forEachChild(node, visitInner);
        define(node.owner, true, defineFunction);
        learnWithin(node, isConditional);
      });
    }
  }

  function visit(node: Core, isConditional: boolean): void {
    const maybe = (child: Core): void => visit(child, true);
    switch (node.kind) {
      case "if":
        visit(node.test, isConditional);
        [node.then, node.otherwise].forEach(maybe);
        return isConditional ? undefined : surelyAssigned(node).forEach((target) => define(target, false, assign));
      case "while":
      case "for":
        visit(node.kind === "for" ? node.iterable : node.test, isConditional);
        return maybe(node.body);
      case "try-catch":
        return forEachChild(node, maybe);
      case "name":
        if (!node.variable) known.read(node.name, doubtAt(node, isConditional || mayHaveLeft) && readDoubt(node));
        return;
      case "declare-global":
        return learn(node.target, isConditional, ({ name }) => table.declare(module, name));
      case "declare-const":
        return learn(node.target, isConditional, (target) => table.declareConstant(module, target));
      case "function":
        define(node.owner, isConditional, defineFunction);
        return learnWithin(node, isConditional);
      case "top-level-only":
        return void (node.statement && nested.push(node.statement));
    }
    forEachChild(node, (child) => visit(child, isConditional));
    if (node.kind === "return" || node.kind === "goto") mayHaveLeft = true;
    if (node.kind === "declare-type")
      define(node.target, isConditional, (target) => table.declareType(module, target, ANY));
    if (node.kind === "assign")
      define(
        node.target,
        isConditional,
        node.constant
          ? (target) => table.assign(module, target, isNewType(node.value) ? SOME_TYPE : SOME_VALUE, true)
          : assign,
      );
  }

  forEachNode(statement, (node) => {
    if (node.kind === "constant" && node.value instanceof JuliaSymbol) program.quoted.add(node.value.name);
  });
  visit(statement.scope, false);
  return nested;
}
