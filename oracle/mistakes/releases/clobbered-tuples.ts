import { Unsupported } from "../../failures.js";
import type { Core, Lambda } from "../../resolve/core.js";
import { forEachNode, nameOfNode, nodesIn } from "../../resolve/walk.js";
import { replace } from "../places.js";
import { isCompiled } from "./compiled-globals.js";
import { preceded } from "./intrinsic.js";

const isLoop = ({ kind }: Core): boolean => kind === "for" || kind === "while";

/**
 * "catch-clobbers-tuple": once a `catch` has run in a loop over a constant tuple, entering that loop again from a loop
 * around it may give a wrong first element. Whether it does is up to LLVM's optimiser.
 */
export function refuseClobberedTuples(statement: Lambda): void {
  const compiled = new Set(isCompiled(statement) ? [statement] : []);
  forEachNode(statement, (_, lambda) => lambda.role === "method" && compiled.add(lambda));
  for (const lambda of compiled) {
    const nodes = nodesIn(lambda.scope);
    const valuesOf = (place: Core): Core[] =>
      nodes.flatMap((node) => {
        const variable = nameOfNode(place)?.variable;
        const isIt =
          node.kind === "assign" && (variable ? nameOfNode(node)?.variable === variable : node.target === place);
        return isIt ? node.value : [];
      });
    const isConstant = (item: Core): boolean => {
      const [value = item, other] = valuesOf(item);
      return value.kind === "constant" && !other;
    };
    for (const loop of nodes) {
      const [tuple] = loop.kind === "for" ? valuesOf(loop.iterable) : [];
      if (tuple?.kind !== "call" || tuple.callee.kind !== "builtin" || tuple.callee.name !== "tuple") continue;
      const outer = nodes.find((each) => each !== loop && isLoop(each) && nodesIn(each).includes(loop));
      if (outer && tuple.args.length > 1 && tuple.args.every(isConstant)) watch(loop, outer, lambda);
    }
  }
}

function watch(loop: Core, outer: Core, lambda: Lambda): void {
  let hasCaught = false;
  for (const node of nodesIn(loop))
    if (node.kind === "try-catch") node.handler = preceded(node.handler, lambda, () => (hasCaught = true));
  replace(loop, (original) =>
    preceded(original, lambda, () => {
      if (hasCaught) throw new Unsupported("a loop that Julia's optimiser may get wrong", lambda.scope.construct);
    }),
  );
  replace(outer, (original) => preceded(original, lambda, () => (hasCaught = false)));
}
