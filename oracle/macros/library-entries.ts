import { anything } from "../library/kinds.js";
import { isProgramModule, modern } from "../library/metaprogramming/index.js";
import { nodeToValue, valueToNode } from "../library/metaprogramming/syntax-values.js";
import { withKeywords, type Table } from "../library/table.js";
import { macroTraits } from "../regimes/macro-traits.js";
import { BUILTIN_MACROS, homeOfMacro } from "./builtins/index.js";
import { Expander } from "./expander.js";

/** A built-in macro is a binding like any other. The expander knows it by its name, and never calls it. */
const MACRO_BINDINGS: Table = Object.fromEntries(
  [...BUILTIN_MACROS.keys()].map((name) => [
    homeOfMacro(name) ? `${homeOfMacro(name)}.${name}` : name,
    () => undefined,
  ]),
);

/** What the expander adds to the library. */
export const MACRO_ENTRIES: Table = {
  ...MACRO_BINDINGS,
  macroexpand: modern(
    withKeywords([isProgramModule, anything], ["recursive"], (runtime, module, code, keywords) => {
      const entersToplevel = !macroTraits(runtime.regime).postponesToplevel;
      const options = { isRecursive: keywords.get("recursive") !== false, isVisible: true, entersToplevel };
      return nodeToValue(new Expander(runtime, module, options).statement(valueToNode(runtime, code)));
    }),
  ),
};
