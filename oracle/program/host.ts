import type { WarningKind } from "../outcome.js";
import type { Regime } from "../regimes/index.js";
import type { WarningModules } from "../regimes/warning-messages.js";
import type { JuliaModule, Value } from "../runtime/index.js";
import type { Position } from "../syntax/ast.js";
import type { ProgramModule } from "./module.js";

/** What the table of globals needs from whoever feeds it: the evaluator, or `explain`. */
export interface Host {
  readonly regime: Regime;
  /** The world that the running code sees. */
  world(): number;
  newWorld(): number;
  warn(kind: WarningKind, name: string, at: Position, modules?: WarningModules): void;
  /** A member of one of Julia's own modules, if the oracle has its value. */
  libraryValue(module: JuliaModule, name: string): Value | undefined;
  /** The `eval` or `include` that a module starts with. */
  ownFunction(module: ProgramModule, name: "eval" | "include"): Value;
  loadPackage(name: string, at: Position): JuliaModule;
  /** The module that a name in an import's path stands for. */
  moduleAt(module: JuliaModule, name: string): JuliaModule;
  /** What Julia does next is not modelled. The evaluator gives up, and `explain` goes on. */
  notModelled(what: string): void;
}
