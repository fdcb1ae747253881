import { block, hold } from "../../resolve/build.js";
import type { Call, Core, Lambda } from "../../resolve/core.js";
import { forEachChild, forEachNode, isGlobalRead } from "../../resolve/walk.js";

// The bugs that read a name in a call at the wrong time.

function callsIn(statement: Lambda): Call[] {
  const calls: Call[] = [];
  forEachNode(statement, (node) => node.kind === "call" && calls.push(node));
  return calls;
}

/** "global-read-late": the other operands run first. */
export function readGlobalsLast(statement: Lambda): void {
  for (const call of callsIn(statement)) {
    const steps: Core[] = [];
    const early = (operand: Core): Core => {
      if (operand.kind === "splat") return { kind: "splat", value: hold(operand.value, steps) };
      return isGlobalRead(operand) || operand.kind === "builtin" ? operand : hold(operand, steps);
    };
    if (![call.callee, ...call.args].some(isGlobalRead)) continue;
    const [callee, ...args] = [call.callee, ...call.args].map(early);
    if (steps.length > 0) Object.assign(call, { callee: block([...steps, callee!]), args });
  }
}

/** "generator-callee-read-once": where a generator's function only calls `f` on its argument, `f` takes its place. */
export function passCalleesDirectly(statement: Lambda): void {
  for (const call of callsIn(statement)) {
    const [mapping, ...rest] = call.args;
    const lambda = mapping?.kind === "function" ? mapping.methods[0]?.lambda : undefined;
    if (call.callee.kind !== "builtin" || lambda?.scope.construct.form !== "comprehension") continue;
    const element = resultOf(lambda.scope, lambda);
    const variable = lambda.parameters[0]!.name;
    if (element.kind !== "call" || element.keywords || element.args.length !== 1) continue;
    const isOnlyArgument = element.args[0]!.kind === "name" && element.args[0]!.name === variable;
    if (isOnlyArgument && element.callee.kind !== "builtin" && !mentions(element.callee, variable))
      Object.assign(call, { args: [element.callee, ...rest] });
  }
}

/** Past the copies of the variables of an earlier `for`. */
function resultOf(node: Core, lambda: Lambda): Core {
  if (node.kind !== "scope" || node.construct !== lambda.scope.construct) return node;
  const last = node.body.kind === "block" ? node.body.body.at(-1)! : node.body;
  const copies = last.kind === "block" && last.body.at(-1)?.kind === "scope" ? last.body.at(-1)! : last;
  return resultOf(copies, lambda);
}

function mentions(node: Core, name: string): boolean {
  let isFound = node.kind === "name" && node.name === name;
  forEachChild(node, (child) => (isFound ||= mentions(child, name)));
  return isFound || node.kind === "function";
}
