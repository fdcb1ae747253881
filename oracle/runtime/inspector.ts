import type { Signature } from "./dispatch.js";
import type { JuliaModule, Type } from "./types.js";
import { JuliaSymbol, type JuliaFunction, type Value } from "./values.js";

/** Stands for the use of a local variable among the operations of a function. */
export const LOCAL = new JuliaSymbol("local");

/** A variable that a closure holds, as a field of the same name. */
export interface Capture {
  readonly name: string;
  readonly cell: { value: Value | undefined };
  /** Whether the field holds a `Core.Box` or the value. None where that, or its name, is up to lowering. */
  readonly storage: "box" | "value" | undefined;
}

/** What reflection may ask about a program's modules and functions. `undefined` means that it is not modelled. */
export interface Inspector {
  /** What `Module(name)` makes: it has no `eval` or `include` of its own, and nothing is bound to it. */
  createModule(name: string, usesBase: boolean): JuliaModule;
  isExported(module: JuliaModule, name: string): boolean;
  /** Its public names, and if `all` is set its other bindings too. */
  namesOf(module: JuliaModule, all: boolean): readonly string[] | undefined;
  /** The module whose binding the name stands for. Asking is no use of the name. */
  ownerOf(module: JuliaModule, name: string): JuliaModule | undefined;
  /** What a name of the module's own stands for in the latest world. */
  latestValueOf(module: JuliaModule, name: string): Value | undefined;
  /** Where the method that these arguments select was defined. */
  homeOfMethod(f: JuliaFunction, args: readonly Value[]): JuliaModule | undefined;
  /** Those of the function's methods that have not been replaced. */
  signaturesOf(f: JuliaFunction): readonly Signature[] | undefined;
  /** Calls the method that arguments of these types would select. */
  invoke(f: JuliaFunction, types: readonly Type[], args: readonly Value[]): Value | undefined;
  /** The functions and literals that a function of one argument, with no branch, is made of. */
  operationsOf(f: JuliaFunction): readonly (Value | undefined)[] | undefined;
  capturesOf(f: JuliaFunction): readonly Capture[] | undefined;
}
