import { pathOf } from "../program/module.js";
import type { ModuleGlobals } from "./module-globals.js";

/** Where a module gets a name that is not its own. Each is the path of the module that owns the global. */
export interface Loan {
  /** More than one if the name is ambiguous. */
  readonly lenders: readonly string[];
  /** All that offer it through `using`, even once a first use has settled on one. None if it was imported by name. */
  readonly rivals: readonly string[];
}

export const NO_LOAN: Loan = { lenders: [], rivals: [] };

export function loanOf(name: string, globals: ModuleGlobals): Loan {
  const { module, program } = globals;
  const { lookup } = program.table;
  const meaning = module.bindings.get(name)?.meaningIn();
  const isChosen = meaning && (meaning.kind !== "import" || meaning.route !== "implicit");
  if (isChosen) return { lenders: globals.originOf(name), rivals: [] };
  const offers = module.usings.flatMap((used) =>
    lookup.isExported(used.module, name) ? lookup.candidates(used.module, name, Infinity) : [],
  );
  const rivals = [...new Set(offers.map(({ owner }) => pathOf(owner)))];
  return { lenders: meaning ? globals.originOf(name) : rivals, rivals };
}
