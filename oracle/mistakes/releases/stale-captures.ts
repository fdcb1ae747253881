import type { ReleaseBug } from "../../regimes/release-bugs.js";
import type { Core, FunctionDefinition, Lambda, Variable } from "../../resolve/core.js";
import { forEachChild, forEachNode, lambdasOf, nameOfNode } from "../../resolve/walk.js";
import { isArgument } from "./lost-names.js";

/**
 * The "stale-capture" bugs. Julia lets closures copy a variable that is assigned in one place, before every capture.
 * That goes wrong when the one place is reached twice.
 */
export function copyStaleCaptures(statement: Lambda, bugs: readonly ReleaseBug[]): void {
  const assignmentCounts = new Map<Variable, number>();
  const lambdas = new Set<Lambda>();
  forEachNode(statement, (node, lambda) => {
    lambdas.add(lambda);
    const variable = node.kind === "assign" || node.kind === "function" ? nameOfNode(node)?.variable : null;
    const count = node.kind === "function" ? Math.max(node.methods.length, 1) : 1;
    if (variable) assignmentCounts.set(variable, (assignmentCounts.get(variable) ?? 0) + count);
  });
  for (const lambda of lambdas) {
    const isOwnLocal = (variable: Variable): boolean =>
      variable.lambda === lambda && (!isArgument(variable) || bugs.includes("stale-capture-of-argument"));
    const candidates = [...assignmentCounts].filter(
      ([variable, count]) => count === 1 && variable.captured && isOwnLocal(variable),
    );
    for (const variable of assignedBeforeEveryUse(
      lambda,
      candidates.map(([each]) => each),
      bugs,
    ))
      variable.copiedOnCapture = true;
  }
}

function assignedBeforeEveryUse(lambda: Lambda, candidates: Variable[], bugs: readonly ReleaseBug[]): Variable[] {
  const remaining = new Set(candidates);
  const everAssigned = new Set<Variable>();
  let certain = new Set<Variable>();
  let certainOnEntry = new Set<Variable>();
  let labelCount = 0;

  const use = (variable: Variable | null): void => {
    if (variable && !certain.has(variable)) remaining.delete(variable);
  };
  const assign = (variable: Variable | null | undefined): void => {
    if (!variable) return;
    certain.add(variable);
    everAssigned.add(variable);
  };
  const branches = (parts: readonly Core[], mayRepeatSafely: boolean): void => {
    const [before, assignedBefore, labelsBefore] = [new Set(certain), new Set(everAssigned), labelCount];
    const enclosing = certainOnEntry;
    certainOnEntry = before;
    for (const part of parts) {
      certain = new Set(before);
      visit(part);
    }
    certainOnEntry = enclosing;
    certain = labelCount === labelsBefore ? before : new Set(enclosing);
    if (!mayRepeatSafely)
      for (const variable of everAssigned)
        if (!assignedBefore.has(variable) && !isArgument(variable)) remaining.delete(variable);
  };
  const define = (definition: FunctionDefinition): void => {
    for (const inner of lambdasOf(definition)) inner.captures.forEach(use);
    assign(nameOfNode(definition)?.variable);
  };
  const visit = (node: Core): void => {
    switch (node.kind) {
      case "name":
        return node.variable && isArgument(node.variable) ? undefined : use(node.variable);
      case "is-defined":
      case "only-if-used":
      case "declare-type":
        return;
      case "assign":
        visit(node.value);
        return assign(nameOfNode(node)?.variable);
      case "function":
        return define(node);
      case "if":
        return branches([node.test, node.then, node.otherwise], true);
      case "for":
        return branches([node.iterable, node.body], bugs.includes("stale-capture-in-for"));
      case "while":
        return branches([node.test, node.body], bugs.includes("stale-capture-in-while"));
      case "try-catch":
        return branches([node.body, node.handler, ...(node.otherwise ? [node.otherwise] : [])], true);
      case "try-finally":
        return branches([node.body, node.cleanup], true);
      case "label":
      case "return":
      case "exit":
      case "goto":
        forEachChild(node, visit);
        if (node.kind === "label") labelCount++;
        certain = new Set(certainOnEntry);
        return;
      default:
        return forEachChild(node, visit);
    }
  };
  visit(lambda.scope);
  if (labelCount > 0 && !bugs.includes("stale-capture-after-label")) return [];
  return [...remaining].filter((variable) => everAssigned.has(variable));
}
