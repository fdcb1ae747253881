import { block, call, constant } from "../../resolve/build.js";
import type { Core, Lambda } from "../../resolve/core.js";
import { BASE, JuliaFunction, type Native } from "../../runtime/index.js";

/** A call of our own code, to put into a lambda's. */
export function intrinsic(native: Native, args: Core[], { scope }: Lambda): Core {
  return call(constant(new JuliaFunction("intrinsic", BASE, native)), args, scope.construct);
}

/** The node, after a step that runs our own code. */
export function preceded(node: Core, lambda: Lambda, act: () => unknown): Core {
  return block([intrinsic(() => (act(), null), [], lambda), node]);
}
