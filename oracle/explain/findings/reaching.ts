import type { Assign, Core, Lambda, Name, Variable } from "../../resolve/core.js";
import { forEachChild, forEachNode, lambdasOf } from "../../resolve/walk.js";
import { remembered } from "../remembered.js";

export interface Trace {
  /** For each local that has one, the first read that no assignment can reach. */
  readonly earlyReads: ReadonlyMap<Variable, Name>;
  /** The same for `@isdefined`, which is then always false. */
  readonly earlyTests: ReadonlyMap<Variable, Name>;
  /** The targets of assignments that an earlier assignment can reach. */
  readonly overwrites: ReadonlySet<Name>;
}

/** The variables that may have a value, a bit for each; null where the code cannot be reached. */
type State = bigint | null;

const EVERY_VARIABLE = -1n;
/** Any further variables in reach are taken to have a value, so that a huge function cannot take quadratic time. */
const MOST_VARIABLES = 2000;

export const traceOf = remembered(traceAssignments);

/** Follows every path through each lambda. It errs towards a variable having a value, so that an early read is sure. */
function traceAssignments(statement: Lambda): Trace {
  const earlyReads = new Map<Variable, Name>();
  const earlyTests = new Map<Variable, Name>();
  const overwrites = new Set<Name>();
  const tested = new Set<Variable | null>();

  function traceLambda(lambda: Lambda): void {
    const bits = new Map<Variable, bigint>();
    const bitOf = (target: Assign["target"] | string): bigint => {
      const variable = typeof target !== "string" && target.kind === "name" ? target.variable : null;
      return (variable && bits.get(variable)) ?? 0n;
    };
    const join = (a: State, b: State): State => (a === null ? b : b === null ? a : a | b);
    const add = (state: State, assigned: bigint): State => (state === null ? null : state | assigned);

    /** All that a piece of code, or a function that it defines, can be the first to assign. */
    function assignedIn(root: Core): bigint {
      let assigned = 0n;
      const visit = (node: Core): void => {
        if (node.kind === "assign" && !readsOwnTarget(node)) assigned |= bitOf(node.target);
        if (node.kind !== "function") return forEachChild(node, visit);
        assigned |= bitOf(node.owner);
        for (const inner of lambdasOf(node)) visit(inner.scope);
      };
      visit(root);
      return assigned;
    }

    function noteIfEarly(name: Name, state: State, early: Map<Variable, Name>): void {
      const isEarly = state !== null && bitOf(name) !== 0n && (state & bitOf(name)) === 0n;
      if (isEarly && !name.implicit && !early.has(name.variable!)) early.set(name.variable!, name);
    }

    function follow(node: Core, before: State): State {
      switch (node.kind) {
        case "name":
          noteIfEarly(node, before, earlyReads);
          return before;
        case "is-defined":
          if (node.target.kind !== "name") return before;
          tested.add(node.target.variable);
          noteIfEarly(node.target, before, earlyTests);
          return before;
        case "scope": {
          // The bits of a scope that has ended are used again, which keeps the numbers short.
          const first = BigInt(bits.size);
          const traced = node.variables.slice(0, MOST_VARIABLES - bits.size);
          for (const variable of traced) bits.set(variable, 1n << BigInt(bits.size));
          const inherited = (1n << first) - 1n;
          const after = follow(node.body, before === null ? null : before & inherited);
          for (const variable of traced) bits.delete(variable);
          return after;
        }
        case "assign": {
          const after = follow(node.value, before);
          const bit = bitOf(node.target);
          if (node.target.kind === "name" && (bit === 0n || ((after ?? 0n) & bit) !== 0n)) overwrites.add(node.target);
          return add(after, bit);
        }
        case "if": {
          const afterTest = follow(node.test, before);
          return join(follow(node.then, afterTest), follow(node.otherwise, afterTest));
        }
        case "while":
        case "for": {
          const afterHeader = follow(node.kind === "for" ? node.iterable : node.test, before);
          const atAnyPass = add(afterHeader, assignedIn(node.body));
          return join(atAnyPass, follow(node.body, atAnyPass));
        }
        case "exit-block":
          return join(follow(node.body, before), add(before, assignedIn(node.body)));
        case "try-catch": {
          const afterBody = follow(node.body, before);
          const afterHandler = follow(node.handler, add(before, assignedIn(node.body)));
          return join(node.otherwise ? follow(node.otherwise, afterBody) : afterBody, afterHandler);
        }
        case "try-finally":
          return follow(node.cleanup, join(follow(node.body, before), add(before, assignedIn(node.body))));
        case "return":
          follow(node.value, before);
          return null;
        case "exit":
        case "goto":
          return null;
        case "label":
          return EVERY_VARIABLE;
        case "function": {
          // The first definition of a local function brings all its methods.
          const definitions = node.closure?.creator === node ? node.closure.definitions : [node];
          return definitions.reduce((state, definition) => add(state, assignedIn(definition)), before);
        }
        default: {
          let state = before;
          forEachChild(node, (child) => (state = follow(child, state)));
          for (const inner of comprehensionBodies(node)) follow(inner.scope, state);
          return state;
        }
      }
    }

    follow(lambda.scope, 0n);
  }

  traceLambda(statement);
  forEachNode(statement, (node) => void (node.kind === "function" && lambdasOf(node).forEach(traceLambda)));
  for (const variable of tested) if (variable) earlyReads.delete(variable);
  return { earlyReads, earlyTests, overwrites };
}

const STAGES = new Set(["Generator", "Filter", "Flatten"]);

/** The functions of an array comprehension, which are called at once and never again. */
function comprehensionBodies(node: Core): Lambda[] {
  if (node.kind !== "call" || node.callee.kind !== "builtin" || node.callee.name !== "collect") return [];
  const within = (part: Core): Lambda[] => {
    if (part.kind !== "call" || part.callee.kind !== "builtin" || !STAGES.has(part.callee.name)) return [];
    return part.args.flatMap((each, index) =>
      index === 0 && each.kind === "function" ? lambdasOf(each) : within(each),
    );
  };
  return node.args.flatMap(within);
}

/** `x = x + 1` cannot be what first gives `x` a value. */
function readsOwnTarget({ target, value }: Assign): boolean {
  const variable = target.kind === "name" ? target.variable : null;
  const reads = (node: Core): boolean => {
    if (node.kind === "name") return node.variable === variable;
    return node.kind === "call" && node.args.some(reads);
  };
  return variable !== null && reads(value);
}
