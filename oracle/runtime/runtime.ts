import type { Limits } from "../limits.js";
import type { Regime } from "../regimes/index.js";
import type { Node } from "../syntax/ast.js";
import type { Coroutine } from "./coroutine.js";
import type { Inspector } from "./inspector.js";
import type { JuliaModule, Keywords, Value } from "./values.js";

/** What the library and the macro expander may ask of the running program. All state of a run lives behind this. */
export interface Runtime {
  readonly regime: Regime;
  readonly limits: Readonly<Limits>;
  readonly main: JuliaModule;
  readonly inspector: Inspector;

  /** Calls any callable, in the caller's world. */
  call(callee: Value, args: readonly Value[], keywords?: Keywords): Value;
  callLatest(callee: Value, args: readonly Value[], keywords?: Keywords): Value;
  /** A call in the latest world that can be suspended. It starts when it is first resumed. */
  coroutine(callee: Value, args: readonly Value[]): Coroutine;
  /** Whether a method that the program defined, on a function of its own or of Base's, accepts these arguments. */
  hasProgramMethod(callee: Value, args: readonly Value[]): boolean;
  /** The exception that the innermost running `catch` or `finally` block is handling. */
  currentException(): Value | undefined;

  write(text: string): void;
  /** Count against the limits. Call `allocate` before building anything whose size the program chose. */
  step(count: number): void;
  allocate(count: number): void;
  /** 1, 2, 3 ... in each run: for gensyms. */
  nextId(): number;

  /** Runs one top-level statement as `Core.eval` does. */
  evaluate(module: JuliaModule, statement: Node): Value;
  includeString(module: JuliaModule, source: string): Value;

  /** `Mod.name`. Throws UndefVarError. */
  getGlobal(module: JuliaModule, name: string): Value;
  /** `Mod.name = value`, by the regime's rule. Only `setglobal!` does not convert to the global's type. */
  setGlobal(module: JuliaModule, name: string, value: Value, converts?: boolean): void;
  isDefined(module: JuliaModule, name: string): boolean;
  isConst(module: JuliaModule, name: string): boolean;
}
