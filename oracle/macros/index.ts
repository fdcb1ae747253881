import { register } from "../library/registry.js";
import { macroTraits } from "../regimes/macro-traits.js";
import type { JuliaModule } from "../runtime/index.js";
import type { Runtime } from "../runtime/runtime.js";
import type { Node } from "../syntax/ast.js";
import { Expander } from "./expander.js";
import { MACRO_ENTRIES } from "./library-entries.js";

export { expandStatically } from "./static.js";

register([MACRO_ENTRIES]);

/** Where a statement comes from: the program's own text, `include_string`, `eval` or a module's body. */
export type Origin = "program" | "include" | "eval" | "module";

/** Whether `a; b` on one line is expanded whole, so that `b` cannot use a macro that `a` defines. */
function expandsWholeLines({ regime }: Runtime, origin: Origin): boolean {
  const traits = macroTraits(regime);
  const isFile = origin === "include" || (origin === "program" && regime.context === "file");
  return isFile && traits.renamesAfterExpanding && !traits.splitsLinesOfFiles;
}

function needsExpansion(node: Node): boolean {
  if (node.kind !== "expr") return false;
  switch (node.head) {
    case "macrocall":
    case "quote":
    case "inert":
    case "hygienic-scope":
      return true;
  }
  for (let i = 0; i < node.args.length; i++) if (needsExpansion(node.args[i]!)) return true;
  return false;
}

/**
 * Expands the macro calls and quotations of one top-level statement, and applies hygiene. The body of a `module` is
 * left for its own turn. A statement with nothing to expand is returned as it is.
 */
export function expandMacros(runtime: Runtime, module: JuliaModule, statement: Node, origin: Origin = "eval"): Node {
  if (!needsExpansion(statement)) return statement;
  const options = { isRecursive: true, isVisible: false, entersToplevel: expandsWholeLines(runtime, origin) };
  return new Expander(runtime, module, options).statement(statement);
}
