import type { Mistake } from "./mistake.js";

/** The rules that each step of spec/algorithm.md carries out. "2.4.8" is item 8 of item 4 under heading 2. */
const RULES_BY_STEP = {
  "1": "scope.if scope.begin try.blocks try.else try.catch-variable let.binding let.body let.sequential let.value-scope let.bare let.function local.lifetime loop.outer loop.header loop.comma loop.assign-variable comprehension.variable comprehension.body comprehension.iterators comprehension.filter function.default function.do-block assign.destructuring",
  "2.1": "local.assigned",
  "2.2": "local.declared local.top-level loop.variable",
  "2.3": "global.declared",
  "2.4.2": "local.enclosing",
  "2.4.3": "global.inherited",
  "2.4.6": "soft.barrier",
  "2.4.7": "soft.new-local",
  "2.4.8": "soft.existing-global warning.ambiguous-soft-scope",
  "2.5": "error.local-and-global",
  "2.6": "error.outer-without-local global.lookup",
  "3.1": "typed.local",
  "3.2": "closure.capture global.method",
  "4": "function.local-method function.local-methods-merge",
  "5": "error.local-const assign.underscore",
  "6": "loop.fresh-variable loop.fresh-body name.undefined name.isdefined",
};

const STEPS = new Map(
  Object.entries(RULES_BY_STEP).flatMap(([step, rules]) => rules.split(" ").map((rule) => [rule, step] as const)),
);

/** The step that a mistake gets wrong. One about constants, macros, modules or `eval` lies outside resolution. */
export function stepOf({ step, rule }: Mistake): string | undefined {
  return step ?? STEPS.get(rule);
}
