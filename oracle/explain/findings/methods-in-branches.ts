import type { Closure, Core, FunctionDefinition, Lambda } from "../../resolve/core.js";
import { forEachChild, lambdasOf } from "../../resolve/walk.js";
import { isExpr, type Node } from "../../syntax/ast.js";
import { toSExpression } from "../../syntax/s-expression.js";
import { isFunctionDefinition, splitParameters, unwrap } from "../../syntax/shapes.js";
import type { Finding, Occurrence } from "../explanation.js";
import { forEachSyntax, placeOf, spanOf } from "../positions.js";
import type { Analysis } from "../statement.js";
import { certainAt } from "./shared.js";

/** One arm of a conditional, and the arms around it. */
interface Arm {
  readonly conditional: Core;
  readonly outer: Arm | null;
}

/** A local function that is defined in two arms of one conditional, or has one method defined again in an arm. */
export function methodsInBranches(analysis: Analysis): Finding[] {
  const arms = new Map<FunctionDefinition, Arm | null>();
  const closures = new Set<Closure>();
  const visitLambda = (lambda: Lambda): void => visit(lambda.scope, null);
  const visit = (node: Core, arm: Arm | null): void => {
    if (node.kind === "function") {
      if (node.closure?.name && node.methods.length > 0) {
        arms.set(node, arm);
        closures.add(node.closure);
      }
      return lambdasOf(node).forEach(visitLambda);
    }
    forEachChild(node, (child) => {
      visit(child, node.kind === "if" && child !== node.test ? { conditional: node, outer: arm } : arm);
    });
  };
  visitLambda(analysis.lambda);

  const nameOf = ({ owner }: FunctionDefinition): Occurrence | undefined =>
    typeof owner === "string" ? undefined : certainAt(analysis, owner);
  const reported = new Set<Occurrence>();
  return [...closures].flatMap(({ definitions }) => {
    const own = definitions.filter((each) => arms.has(each));
    const pair = exclusivePair(own, arms) ?? repeatedPair(own, arms, analysis.written);
    const [first, second] = pair?.map(nameOf) ?? [];
    if (!first || !second || reported.has(second)) return [];
    reported.add(second);
    const { name } = first;
    return {
      kind: "methods-in-branches",
      name,
      ...spanOf(second),
      message: `the branch that runs does not choose between these definitions of the local function \`${name}\``,
      label: "this adds to the same function, and does not assign the name",
      related: [{ ...spanOf(first), label: `an earlier definition of \`${name}\`` }],
      fix: `assign an anonymous function in each branch: \`${name} = (...) -> ...\``,
    };
  });
}

function exclusivePair(
  definitions: readonly FunctionDefinition[],
  arms: ReadonlyMap<FunctionDefinition, Arm | null>,
): FunctionDefinition[] | undefined {
  const taken = new Map<Core, { arm: Arm; definition: FunctionDefinition }>();
  for (const definition of definitions) {
    for (let arm = arms.get(definition) ?? null; arm; arm = arm.outer) {
      const earlier = taken.get(arm.conditional);
      if (earlier && earlier.arm !== arm) return [earlier.definition, definition];
      if (!earlier) taken.set(arm.conditional, { arm, definition });
    }
  }
  return undefined;
}

/** Two definitions with the same argument types, of which a conditional seems to choose one. */
function repeatedPair(
  definitions: readonly FunctionDefinition[],
  arms: ReadonlyMap<FunctionDefinition, Arm | null>,
  written: Node,
): FunctionDefinition[] | undefined {
  if (definitions.length < 2 || definitions.every((each) => !arms.get(each))) return undefined;
  const signatures = signaturesIn(written);
  const latest = new Map<string | undefined, FunctionDefinition>();
  for (const definition of definitions) {
    const signature = signatures.get(placeOf(definition));
    const earlier = latest.get(signature);
    if (signature !== undefined && earlier && arms.get(earlier) !== arms.get(definition)) return [earlier, definition];
    latest.set(signature, definition);
  }
  return undefined;
}

/** For the place of each definition, its positional arguments without their names. */
function signaturesIn(statement: Node): Map<string, string> {
  const typeOf = (parameter: Node): string => {
    if (isExpr(parameter, "kw") || isExpr(parameter, "...")) return `${parameter.head} ${typeOf(parameter.args[0]!)}`;
    return isExpr(parameter, "::") ? toSExpression(parameter.args.at(-1)!) : "Any";
  };
  const signatures = new Map<string, string>();
  forEachSyntax(statement, (node) => {
    // The bounds of a `where` could tell two methods apart, so those are not compared.
    const call = node.kind === "expr" && isFunctionDefinition(node) ? unwrap(node.args[0]!, "::") : undefined;
    if (!isExpr(call, "call")) return;
    signatures.set(placeOf(node), splitParameters(call.args.slice(1)).others.map(typeOf).join());
  });
  return signatures;
}
