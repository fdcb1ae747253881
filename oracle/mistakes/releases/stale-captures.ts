import { Unsupported } from "../../failures.js";
import type { ReleaseBug } from "../../regimes/release-bugs.js";
import { findCaptures } from "../../resolve/find-captures.js";
import type { Core, For, Lambda, Reference, Variable, While } from "../../resolve/core.js";
import { forEachChild, forEachNode, lambdasOf, nameOfNode } from "../../resolve/walk.js";
import { isArgument } from "./lost-names.js";

/**
 * The "stale-capture" bugs. Julia lets closures copy a variable that is assigned in one place, before every capture.
 * That goes wrong when the one place is reached twice.
 */
export function copyStaleCaptures(statement: Lambda, bugs: readonly ReleaseBug[]): void {
  for (const [variable, count] of countAssignments(statement))
    if (count === 1 && new Flow(variable, bugs).isCopied()) variable.copiedOnCapture = true;
}

/** "global-beside-box": `global x` is taken for a use of the statement's first local `x`, if that needs a box. */
export function refuseGlobalsBesideBoxes(statement: Lambda): void {
  const variables: Variable[] = [];
  const globals: Reference[] = [];
  forEachNode(statement, (node, lambda) => {
    if (lambda === statement && node.kind === "scope") variables.push(...node.variables);
    if (lambda === statement && node.kind === "declare-global" && node.origin === "global.declared")
      globals.push(node.target);
  });
  for (const global of globals) {
    const first = variables.find(({ name, shadows }) => name === global.name && !shadows);
    if (!first) continue;
    // The bug strikes before step 5 can refuse the statement, so step 3 is taken early.
    findCaptures(statement);
    const count = countAssignments(statement).get(first) ?? 0;
    if (count > 1 || (count === 1 && !new Flow(first, []).isCopied()))
      throw new Unsupported(`an internal error of Julia's over \`${global.name}\``, global);
  }
}

function countAssignments(statement: Lambda): Map<Variable, number> {
  const assignmentCounts = new Map<Variable, number>();
  forEachNode(statement, (node) => {
    const variable = node.kind === "assign" || node.kind === "function" ? nameOfNode(node)?.variable : null;
    const count = node.kind === "function" ? Math.max(node.methods.length, 1) : 1;
    if (variable?.captured) assignmentCounts.set(variable, (assignmentCounts.get(variable) ?? 0) + count);
  });
  return assignmentCounts;
}

/** Julia's reasoning about one variable, in one pass over the text of its function. */
class Flow {
  /** No use has been met on a path that may have missed the assignment. */
  private isUnspoilt = true;
  /** The assignment has certainly run by here. */
  private isSet = false;
  private isDeclared: boolean;
  private hasMetAssignment = false;
  private labels = 0;
  /** The innermost loop is within the variable's scope. */
  private isInLoop = false;

  constructor(
    private readonly variable: Variable,
    private readonly bugs: readonly ReleaseBug[],
  ) {
    this.isDeclared = isArgument(variable) && !bugs.includes("stale-capture-of-argument");
  }

  private get isOverlooked(): boolean {
    return this.bugs.includes("stale-capture-in-loop");
  }

  isCopied(): boolean {
    this.visit(this.variable.lambda.scope);
    if (this.labels > 0 && !this.bugs.includes("stale-capture-after-label")) return false;
    return this.hasMetAssignment && (this.isSet || this.isUnspoilt);
  }

  private visit(node: Core): void {
    const isIt = nameOfNode(node)?.variable === this.variable;
    switch (node.kind) {
      case "name":
        if (
          isIt &&
          !(isArgument(this.variable) && (this.isOverlooked || this.bugs.includes("stale-capture-of-argument")))
        )
          this.isUnspoilt = false;
        return;
      case "is-defined":
      case "only-if-used":
      case "declare-type":
        return;
      case "scope":
        this.isDeclared ||= node.variables.includes(this.variable);
        return this.visit(node.body);
      case "assign":
        this.visit(node.value);
        return isIt ? this.assign() : undefined;
      case "function":
        if (lambdasOf(node).some(({ role, captures }) => role === "method" && captures.includes(this.variable)))
          this.isUnspoilt = false;
        return isIt ? this.assign() : undefined;
      case "if":
        return this.branches(node.test, node.then, node.otherwise);
      case "try-catch":
        return this.branches(node.body, node.handler, ...(node.otherwise ? [node.otherwise] : []));
      case "try-finally":
        return this.branches(node.body, node.cleanup);
      case "for":
      case "while":
        return this.loop(node);
      case "label":
      case "return":
      case "exit":
      case "goto":
        forEachChild(node, (child) => this.visit(child));
        if (node.kind === "label") this.labels++;
        return this.goBackTo(false);
      default:
        return forEachChild(node, (child) => this.visit(child));
    }
  }

  private assign(): void {
    if (!this.isUnspoilt) return;
    this.isSet = this.hasMetAssignment = true;
    this.isUnspoilt = false;
  }

  /** A use from here on no longer follows the assignment, unless that came before the code that is being left. */
  private goBackTo(wasSet: boolean): void {
    this.isUnspoilt ||= this.isSet && !wasSet;
    this.isSet = wasSet;
  }

  private branches(...parts: Core[]): void {
    const { isSet, labels } = this;
    for (const part of parts) {
      this.visit(part);
      this.goBackTo(false);
    }
    this.leave(isSet && labels === this.labels);
  }

  /** "stale-capture-in-loop": a repeated assignment is noticed only where a branch or an inner loop uses its value. */
  private leave(wasSet: boolean): void {
    const isNoticed = this.isOverlooked && this.isInLoop && wasSet && !this.isUnspoilt;
    this.goBackTo(wasSet && !isNoticed);
  }

  private loop(node: For | While): void {
    if (node.kind === "for") this.visit(node.iterable);
    const { isSet, labels, isDeclared, isInLoop, hasMetAssignment } = this;
    this.isInLoop = isDeclared;
    if (node.kind === "while") this.visit(node.test);
    // The releases that overlooked `for` loops took a `while` loop for a branch.
    if (node.kind === "for" || this.bugs.includes("stale-capture-in-for")) this.goBackTo(false);
    this.visit(node.body);
    const bug = this.isSet ? (`stale-capture-in-${node.kind}` as const) : "stale-capture-in-branch";
    if (isDeclared && !hasMetAssignment && this.hasMetAssignment && !this.isOverlooked && !this.bugs.includes(bug))
      this.isSet = this.isUnspoilt = false;
    this.isInLoop = isInLoop;
    this.leave(isSet && labels === this.labels);
  }
}
