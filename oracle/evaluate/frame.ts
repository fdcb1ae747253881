import type { Lambda, Variable } from "../resolve/core.js";
import { Tuple, undefVarError, type Keywords, type Thrown, type Value } from "../runtime/index.js";
import type { Match } from "./functions.js";
import { Cell, type Address, type Code, type Register, type Slot } from "./instructions.js";
import type { ProgramModule } from "../program/module.js";

export interface Handler {
  readonly target: Address;
  readonly exception: Register;
  /** How many exceptions were being handled when the `try` began. */
  readonly depth: number;
  /** The world at the `try`, to which an error goes back. */
  readonly world: number;
}

/** The call that a method's frame is answering. */
export interface Invocation {
  readonly callee: Value;
  readonly args: readonly Value[];
  readonly keywords: Keywords | undefined;
  readonly match: Match;
}

/** One run of a lambda. */
export class Frame {
  readonly slots: Slot[];
  /** The index of the next instruction. */
  next = 0;
  caller: Frame | null = null;
  handlers: Handler[] | null = null;

  constructor(
    readonly lambda: Lambda,
    readonly code: Code,
    readonly module: ProgramModule,
    /** The cells of `lambda.captures`. */
    readonly cells: readonly Cell[],
    readonly invocation: Invocation | null,
  ) {
    this.slots = code.initialSlots.slice();
    for (let i = 0; i < cells.length; i++) this.set(lambda.captures[i]!, cells[i]);
    if (invocation) this.bindArguments(invocation);
  }

  private bindArguments({ callee, args, match }: Invocation): void {
    const { self, parameters, staticParameters } = this.lambda;
    const restIndex = match.method.signature.vararg ? parameters.length - 1 : -1;
    if (self) this.set(self.variable, callee);
    for (let i = 0; i < parameters.length; i++) {
      this.set(parameters[i]!.variable, i === restIndex ? new Tuple(args.slice(i)) : args[i]);
    }
    for (let i = 0; i < staticParameters.length; i++) this.set(staticParameters[i]!.variable, match.staticValues[i]);
  }

  private set(variable: Variable | null, slot: Slot): void {
    if (variable) this.slots[this.code.registers.get(variable)!] = slot;
  }

  private slotOf(variable: Variable): Slot {
    const register = this.code.registers.get(variable);
    return register === undefined ? undefined : this.slots[register];
  }

  valueOf(variable: Variable): Value | undefined {
    const slot = this.slotOf(variable);
    return slot instanceof Cell ? slot.value : (slot as Value | undefined);
  }

  /** The cells for a lambda defined here. A variable whose scope has not been entered yet has none to give. */
  capture(variables: readonly Variable[]): Cell[] {
    return variables.map((variable) => {
      const cell = this.slotOf(variable);
      if (!(cell instanceof Cell)) throw undefinedLocal(variable);
      return variable.copiedOnCapture ? new Cell(cell.value) : cell;
    });
  }
}

export function undefinedLocal({ name, origin, at }: Variable): Thrown {
  return undefVarError(name, origin === "function.static-parameter" ? "static-parameter" : "local", undefined, at);
}
