import { LimitExceeded, Unsupported } from "../failures.js";
import { isTrue, iterator } from "../library/index.js";
import {
  errorException,
  exception,
  Struct,
  Thrown,
  type NamedTuple,
  type Keywords,
  type Value,
} from "../runtime/index.js";
import { enterBody, startCall } from "./calls.js";
import { Frame, undefinedLocal } from "./frame.js";
import { Cell, type Arguments, type Cursor, type Slot } from "./instructions.js";
import { perform } from "./perform.js";
import { PRIMITIVES } from "./primitives.js";
import type { Session } from "./session.js";

/** Throwing takes JavaScript about as long as this many instructions. */
const THROW_STEPS = 50;

/**
 * Runs frames. A call from one of the program's functions to another pushes a frame here rather than on JavaScript's
 * stack, so the depth of recursion is ours to limit.
 */
export class Machine {
  /** The exceptions being handled, innermost last. */
  readonly exceptions: Value[] = [];
  frame: Frame | null = null;
  private depth = 0;
  private liveSlots = 0;

  constructor(private readonly session: Session) {}

  run(base: Frame): Value {
    this.push(base);
    return this.resume(base);
  }

  /** Goes on with the frames that are there, until `base` returns. */
  resume(base: Frame): Value {
    for (;;) {
      try {
        const result = this.execute(base);
        if (!(result instanceof Thrown)) return result;
        if (!this.unwind(result, base)) throw result;
      } catch (failure) {
        if (failure instanceof Unsupported) this.locate(failure);
        if (!(failure instanceof Thrown) || !this.isRunning(base) || !this.unwind(failure, base)) throw failure;
      }
    }
  }

  private isRunning(base: Frame): boolean {
    return this.frame !== base.caller;
  }

  private push(frame: Frame): Frame {
    const { limits } = this.session;
    if (++this.depth > limits.callDepth) throw new LimitExceeded("callDepth");
    if ((this.liveSlots += frame.slots.length) > limits.allocation) throw new LimitExceeded("allocation");
    frame.caller = this.frame;
    return (this.frame = frame);
  }

  private pop(frame: Frame): Frame | null {
    this.depth--;
    this.liveSlots -= frame.slots.length;
    return (this.frame = frame.caller);
  }

  /** Moves to the innermost handler within `base`, or drops every frame down to it and says that there is none. */
  private unwind(thrown: Thrown, base: Frame): boolean {
    const { throwSites, world } = this.session;
    this.session.step(THROW_STEPS);
    if (thrown.exception instanceof Struct && !throwSites.has(thrown.exception))
      throwSites.set(thrown.exception, { frame: this.frame!, next: this.frame!.next, world });
    for (let frame = this.frame!; ; frame = this.frame!) {
      const handler = frame.handlers?.pop();
      if (handler) {
        this.session.world = handler.world;
        this.exceptions.length = handler.depth;
        this.exceptions.push(thrown.exception);
        frame.slots[handler.exception] = thrown.exception;
        frame.next = handler.target.index;
        return true;
      }
      this.pop(frame);
      if (frame === base) return false;
    }
  }

  private locate(failure: Unsupported): void {
    for (let frame = this.frame; frame && !failure.at?.line; frame = frame.caller) {
      const instruction = frame.code.instructions[frame.next - 1];
      if (instruction && "at" in instruction) failure.at = instruction.at;
    }
  }

  /** Returns rather than throws the commonest exception, an undefined variable, because throwing is slow. */
  private execute(base: Frame): Value | Thrown {
    const { session } = this;
    const { globals } = session;
    let frame = this.frame!;
    for (;;) {
      const { slots } = frame;
      const instruction = frame.code.instructions[frame.next++]!;
      if (--session.stepsLeft < 0) throw new LimitExceeded("steps");
      switch (instruction.op) {
        case "read-global": {
          if (instruction.when === "if-missing" && slots[instruction.to] !== undefined) break;
          const module = globals.moduleOf(instruction.at, frame.module);
          const value = (slots[instruction.to] = globals.lookup.read(module, instruction.at.name));
          if (value === undefined && instruction.when !== "if-defined")
            return globals.lookup.undefinedError(module, instruction.at.name, instruction.at);
          break;
        }
        case "call":
        case "call-body": {
          if (frame.lambda.role === "statement") session.beforeTopLevelCall();
          const args = this.gather(instruction.args, slots);
          const started =
            instruction.op === "call-body"
              ? enterBody(session, frame, args)
              : startCall(session, slots[instruction.callee] as Value, args, keywordsIn(instruction.keywords, slots));
          if (started instanceof Frame) frame = this.push(started);
          else slots[instruction.to] = started;
          break;
        }
        case "move":
          slots[instruction.to] = slots[instruction.from];
          break;
        case "read-local": {
          const slot = slots[instruction.from];
          const value = slot instanceof Cell ? slot.value : slot;
          if (value === undefined)
            return slot instanceof Cell && !session.switches.undefinedCaptureHasName
              ? exception("UndefRefError")
              : undefinedLocal(instruction.variable);
          slots[instruction.to] = value;
          break;
        }
        case "renew": {
          const value = instruction.keepsValue ? (slots[instruction.to] as Value | undefined) : undefined;
          slots[instruction.to] = instruction.shared ? new Cell(value) : value;
          break;
        }
        case "write-cell": {
          const cell = slots[instruction.to];
          if (!(cell instanceof Cell)) throw new Unsupported("a jump into the scope of a captured variable");
          cell.value = slots[instruction.from] as Value;
          break;
        }
        case "write-global": {
          const { at, constant, converts } = instruction;
          const value = slots[instruction.from] as Value;
          const module = globals.moduleOf(at, frame.module);
          globals.assign(module, at, converts ? session.convertFor(module, at.name, value) : value, constant);
          if (constant && frame.lambda.role === "statement") session.catchUp();
          break;
        }
        case "jump":
          frame.next = instruction.target.index;
          break;
        case "jump-unless":
          if (!isTrue(slots[instruction.from] as Value)) frame.next = instruction.target.index;
          break;
        case "iterate":
          if (frame.lambda.role === "statement") session.beforeTopLevelCall();
          slots[instruction.to] = iterator(session, slots[instruction.from] as Value);
          break;
        case "next-or-jump": {
          const cursor = slots[instruction.from] as Cursor | undefined;
          if (!cursor) throw new Unsupported("a jump into a loop");
          if ((slots[instruction.to] = cursor.next()) === undefined) frame.next = instruction.target.index;
          break;
        }
        case "return": {
          const value = slots[instruction.from] as Value;
          const caller = this.pop(frame);
          if (frame === base) return value;
          frame = caller!;
          frame.slots[(frame.code.instructions[frame.next - 1] as { to: number }).to] = value;
          break;
        }
        case "perform":
          slots[instruction.to] = perform(instruction.node, slots[instruction.from] as Value, frame, session);
          break;
        case "primitive":
          slots[instruction.to] = PRIMITIVES[instruction.operation](
            this.gather(instruction.args, slots),
            frame,
            session,
          );
          break;
        case "enter-try": {
          const depth = (slots[instruction.depth] = this.exceptions.length);
          const { target, exception } = instruction;
          (frame.handlers ??= []).push({ target, exception, depth, world: session.world });
          break;
        }
        case "leave-try":
          frame.handlers!.length = instruction.remaining;
          break;
        case "forget-exceptions":
          this.exceptions.length = slots[instruction.depth] as number;
          break;
        case "clean-up":
          slots[instruction.link] = frame.next;
          frame.next = instruction.target.index;
          break;
        case "resume":
          if (slots[instruction.link] === undefined) throw new Unsupported("a jump into a finally block");
          frame.next = slots[instruction.link] as number;
          break;
        case "refuse-reassignment":
          if (frame.valueOf(instruction.variable) === undefined) break;
          return errorException(`invalid assignment to the local constant ${instruction.variable.name}`);
        case "rethrow":
          return new Thrown(slots[instruction.from] as Value);
        default:
          return instruction satisfies never;
      }
    }
  }

  private gather({ registers, splats }: Arguments, slots: readonly Slot[]): Value[] {
    if (!splats) {
      // Literals are made at their exact size, where `push` would reserve sixteen more places.
      if (registers.length === 1) return [slots[registers[0]!] as Value];
      if (registers.length === 2) return [slots[registers[0]!] as Value, slots[registers[1]!] as Value];
    }
    const args: Value[] = [];
    for (let i = 0; i < registers.length; i++) {
      const value = slots[registers[i]!] as Value;
      if (!splats?.[i]) {
        args.push(value);
        continue;
      }
      const cursor = iterator(this.session, value);
      for (let item = cursor.next(); item !== undefined; item = cursor.next()) {
        this.session.allocate(1);
        args.push(item);
      }
    }
    return args;
  }
}

function keywordsIn(register: number | null, slots: readonly Slot[]): Keywords | undefined {
  const given = register === null ? undefined : (slots[register] as NamedTuple);
  return given?.names.length
    ? new Map(given.names.map((name, index) => [name, given.values.items[index]!]))
    : undefined;
}
