// Step 1: which parts of a form are evaluated ahead of it, and which are read where they are used (order.late-names).
import { again, hold } from "../build.js";
import type { Core } from "../core.js";

/** Gives code for a value, each time that it is needed. */
export type Operand = () => Core;

/** Evaluates `value` now, as one of `steps`. */
export function held(value: Core, steps: Core[]): Operand {
  const last = value.kind === "block" ? value.body.at(-1) : undefined;
  // The statements of a block stay statements, since at top level each defines its methods in turn.
  if (value.kind === "block") steps.push(...value.body.slice(0, -1));
  const result = hold(last ?? value, steps);
  return () => result;
}

/** A bare name is read at each use. Anything else is evaluated now. */
export function heldUnlessName(value: Core, steps: Core[]): Operand {
  return value.kind === "name" ? repeated(value) : held(value, steps);
}

/** The same, and a field of a bare name is read at each use too. */
export function heldUnlessPath(value: Core, steps: Core[]): Operand {
  return isPath(value) ? repeated(value) : held(value, steps);
}

export function isPath(value: Core): boolean {
  if (value.kind === "name" || value.kind === "global-reference") return true;
  if (value.kind !== "call" || value.callee.kind !== "builtin" || value.callee.name !== "getproperty") return false;
  return value.args[0]?.kind === "name" && value.args[1]?.kind === "constant";
}

/** Only the first use is the occurrence that the source shows. */
function repeated(value: Core): Operand {
  let uses = 0;
  return () => (uses++ === 0 ? value : implicitCopy(value));
}

function implicitCopy(value: Core): Core {
  if (value.kind === "name") return again(value);
  return value.kind === "call" ? { ...value, args: value.args.map(implicitCopy) } : value;
}
