import { SyntaxFailure } from "../../failures.js";
import type { Switches } from "../../regimes/index.js";
import type { Node } from "../../syntax/ast.js";
import type { Core, Lambda, Name, Variable } from "../core.js";
import { survey } from "../bind/survey.js";
import { forEachChild, forEachNode } from "../walk.js";
import { leadingConstants } from "./leading-constants.js";

/** One place in the text that gives a local its value. */
interface Write {
  readonly target: Name;
  readonly sort: "const" | "function" | "plain";
  readonly node: Core;
}

interface LocalWrites {
  readonly writes: Write[];
  /** The body of the scope that owns the variable. Null for an argument, which has a value from the start. */
  body: Core | null;
  /** Whether `const` stands on any of its writes. The definition of a function does not show that itself. */
  isDeclaredConstant: boolean;
}

/** The proposals that allow `const` on a local. All but the dynamic one refuse a misuse before anything runs. */
export function checkLocalConstants(statement: Lambda, syntax: Node, rule: Switches["localConst"]): void {
  const isLeading = rule === "first" ? leadingConstants(syntax) : null;
  for (const [variable, local] of writesOfLocals(statement)) {
    const declarations = local.writes.filter(
      ({ sort }) => sort === "const" || (sort === "function" && (local.isDeclaredConstant || rule === "unconditional")),
    );
    const [first] = declarations;
    if (!first) continue;
    const conditional =
      rule === "unconditional" && local.body && declarations.find(({ node }) => isUnderCondition(node, local.body!));
    if (conditional) throw conditionalConstant(conditional, "cannot be declared under a condition");
    if (hidesArgument(variable)) throw reassigned(first);
    if (rule === "dynamic") variable.assignsOnce = true;
    else if (rule === "branches") checkBranches(local, withoutLaterMethods(declarations));
    else checkAssignedOnce(local);

    if (isLeading && !(isLeading(first.target) && isDeclaredInOwnScope(variable, local))) {
      const message = `the constant \`${variable.name}\` must be declared first in the scope that introduces it`;
      throw new SyntaxFailure("const-not-first", message, first.target);
    }
  }
}

function writesOfLocals(statement: Lambda): Map<Variable, LocalWrites> {
  const locals = new Map<Variable, LocalWrites>();
  const of = (variable: Variable): LocalWrites =>
    locals.get(variable) ?? locals.set(variable, { writes: [], body: null, isDeclaredConstant: false }).get(variable)!;
  forEachNode(statement, (node) => {
    if (node.kind === "scope") for (const variable of node.variables) of(variable).body = node.body;
    if (node.kind === "declare-const" && !node.onlyIfGlobal && node.target.kind === "name" && node.target.variable)
      of(node.target.variable).isDeclaredConstant = true;
    const target = node.kind === "assign" ? node.target : node.kind === "function" ? node.owner : null;
    if (!target || typeof target === "string" || target.kind !== "name" || !target.variable) return;
    const sort = node.kind !== "assign" ? "function" : node.constant ? "const" : "plain";
    of(target.variable).writes.push({ target, sort, node });
  });
  return locals;
}

function isDeclaredInOwnScope(variable: Variable, { body }: LocalWrites): boolean {
  return body !== null && survey(body).constants.some((name) => name.variable === variable);
}

/** Arguments have a scope of their own around the body's, but to a programmer the two are one. */
function hidesArgument(variable: Variable): boolean {
  const { scope, parameters } = variable.lambda;
  return scope.variables.includes(variable) && parameters.some(({ name }) => name === variable.name);
}

/** A local function's methods are one assignment. */
function withoutLaterMethods(writes: readonly Write[]): Write[] {
  const firstMethod = writes.find(({ sort }) => sort === "function");
  return writes.filter((write) => write.sort !== "function" || write === firstMethod);
}

function checkAssignedOnce({ writes, body }: LocalWrites): void {
  const distinct = withoutLaterMethods(writes);
  const extra = body ? distinct[1] : distinct[0];
  if (extra) throw reassigned(extra);
}

function checkBranches({ writes, body }: LocalWrites, declarations: readonly Write[]): void {
  const other = writes.find(({ sort }) => sort === "plain");
  if (other || !body) throw reassigned(other ?? declarations[0]!);

  // The declaration that every path through the node makes, if they make one.
  const declarationIn = (node: Core): Write | undefined => {
    if (node.kind === "scope") return undefined;
    const found = declarations.filter((write) => write.node === node);
    if (node.kind === "if") {
      const [test, then, otherwise] = [node.test, node.then, node.otherwise].map(declarationIn);
      if (!then !== !otherwise) throw conditionalConstant((then ?? otherwise)!, "must be declared in every branch");
      found.push(...[test, then].filter((write) => write !== undefined));
    } else {
      forEachChild(node, (child) => found.push(...[declarationIn(child)].filter((write) => write !== undefined)));
    }
    if (found[1]) throw reassigned(found[1]);
    return found[0];
  };
  declarationIn(body);
}

function isUnderCondition(declaration: Core, node: Core, isConditional = false): boolean {
  if (node === declaration) return isConditional;
  let found = false;
  forEachChild(node, (child) => {
    found ||= isUnderCondition(declaration, child, isConditional || (node.kind === "if" && child !== node.test));
  });
  return found;
}

function reassigned({ target }: Write): SyntaxFailure {
  return new SyntaxFailure("const-reassigned", `the constant \`${target.name}\` is assigned more than once`, target);
}

function conditionalConstant({ target }: Write, problem: string): SyntaxFailure {
  return new SyntaxFailure("const-conditional", `the constant \`${target.name}\` ${problem}`, target);
}
