import type { Core, Operation, Reference, Variable } from "../resolve/core.js";
import type { Value } from "../runtime/index.js";
import type { Position } from "../syntax/ast.js";

/** An index into a frame's slots. */
export type Register = number;

/** A place in the code. It is an object so that a jump can be emitted before its target is known. */
export interface Address {
  index: number;
}

/** Holds a variable that closures share. */
export class Cell {
  constructor(public value: Value | undefined) {}
}

export interface Cursor {
  next(): Value | undefined;
}

export type Slot = Value | Cell | Cursor | undefined;

export interface Arguments {
  readonly registers: readonly Register[];
  /** Which of them are splatted, if any is. */
  readonly splats: readonly boolean[] | null;
}

export type Instruction =
  | { readonly op: "move"; readonly to: Register; readonly from: Register }
  | {
      readonly op: "read-local";
      readonly to: Register;
      readonly from: Register;
      readonly variable: Variable;
      readonly at: Position;
    }
  | { readonly op: "write-cell"; readonly to: Register; readonly from: Register }
  | { readonly op: "refuse-reassignment"; readonly variable: Variable }
  /** Makes a variable anew: without a value, or with the one that its register holds. */
  | { readonly op: "renew"; readonly to: Register; readonly shared: boolean; readonly keepsValue: boolean }
  /** `if-defined` leaves the register empty rather than fail; `if-missing` reads only into an empty register. */
  | {
      readonly op: "read-global";
      readonly to: Register;
      readonly at: Reference;
      readonly when: "always" | "if-defined" | "if-missing";
    }
  | {
      readonly op: "write-global";
      readonly from: Register;
      readonly at: Reference;
      readonly constant: boolean;
      readonly converts: boolean;
    }
  | {
      readonly op: "call";
      readonly to: Register;
      readonly callee: Register;
      readonly args: Arguments;
      readonly keywords: Register | null;
      readonly at: Position;
    }
  | { readonly op: "call-body"; readonly to: Register; readonly args: Arguments; readonly at: Position }
  | {
      readonly op: "primitive";
      readonly to: Register;
      readonly operation: Exclude<Operation, "call-body">;
      readonly args: Arguments;
      readonly at: Position;
    }
  /** A declaration, a definition or a query about names. `from` holds its operand, if it has one. */
  | {
      readonly op: "perform";
      readonly to: Register;
      readonly node: Core;
      readonly from: Register;
      readonly at: Position;
    }
  | { readonly op: "jump"; readonly target: Address }
  | { readonly op: "jump-unless"; readonly from: Register; readonly target: Address }
  | { readonly op: "iterate"; readonly to: Register; readonly from: Register; readonly at: Position }
  | {
      readonly op: "next-or-jump";
      readonly to: Register;
      readonly from: Register;
      readonly target: Address;
      readonly at: Position;
    }
  /** `depth` receives the number of exceptions being handled, and `exception` what the handler catches. */
  | { readonly op: "enter-try"; readonly target: Address; readonly exception: Register; readonly depth: Register }
  | { readonly op: "leave-try"; readonly remaining: number }
  | { readonly op: "forget-exceptions"; readonly depth: Register }
  /** Runs a `finally` block, which ends with `resume`. */
  | { readonly op: "clean-up"; readonly link: Register; readonly target: Address }
  | { readonly op: "resume"; readonly link: Register }
  | { readonly op: "rethrow"; readonly from: Register }
  | { readonly op: "return"; readonly from: Register };

/** A lambda, ready to run. */
export interface Code {
  readonly instructions: readonly Instruction[];
  /** The slots of a new frame, with the constants in place. */
  readonly initialSlots: readonly Slot[];
  readonly registers: ReadonlyMap<Variable, Register>;
}
