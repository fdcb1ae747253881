import { Unsupported } from "../failures.js";
import { libraryValue } from "../library/index.js";
import { builtin, notModelled } from "../resolve/build.js";
import type {
  Assign,
  Call,
  Core,
  FunctionDefinition,
  GlobalDeclaration,
  Lambda,
  Name,
  Reference,
  Variable,
} from "../resolve/core.js";
import { isGlobalRead } from "../resolve/walk.js";
import { isUnderscore } from "../resolve/desugar/context.js";
import type { Value } from "../runtime/index.js";
import type { Position } from "../syntax/ast.js";
import { ControlFlow } from "./control-flow.js";
import { Emitter, NOTHING_REGISTER } from "./emitter.js";
import type { Arguments, Code, Register } from "./instructions.js";
import type { Session } from "./session.js";
import { sizedValue } from "./sized-literals.js";

/** Flattens resolved code to instructions. It decides nothing about names: each already has its variable. */
export function compile(lambda: Lambda, session: Session, valueIsUsed = true): Code {
  return new Compiler(lambda, session).compileLambda(valueIsUsed);
}

class Compiler {
  private readonly out = new Emitter();
  private readonly flow = new ControlFlow(this.out, (node, isUsed) => this.compile(node, isUsed));
  /** The variables whose declared types are being compiled. */
  private readonly converting: Variable[] = [];
  /** The names given a type so far. `const x = v` converts to no type but one from its own statement. */
  private readonly typed = new Set<string>();
  private readonly declared = new Set<GlobalDeclaration>();

  constructor(
    private readonly lambda: Lambda,
    private readonly session: Session,
  ) {}

  compileLambda(valueIsUsed: boolean): Code {
    const { lambda, out } = this;
    for (const variable of lambda.captures) out.registerOf(variable);
    if (lambda.self) this.receive(lambda.self);
    for (const name of lambda.parameters) this.receive(name);
    for (const name of lambda.staticParameters) this.receive(name);
    this.compileReturn(this.compile(lambda.scope, valueIsUsed));
    this.flow.finishGotos();
    return out.finish();
  }

  private receive({ variable }: Name): void {
    if (!variable) return;
    const to = this.out.registerOf(variable);
    if (variable.captured) this.out.emit({ op: "renew", to, shared: true, keepsValue: true });
  }

  /** Gives the register of the node's value. That is never a variable's own, so later assignments do not change it. */
  private compile(node: Core, isUsed: boolean): Register {
    const { out, flow } = this;
    switch (node.kind) {
      case "constant":
        return node.value === null ? NOTHING_REGISTER : out.register(node.value);
      case "temp":
        return out.registerOfTemp(node);
      case "name":
        return node.variable ? this.readLocal(node.variable, node) : this.readGlobal(node, "always");
      case "global-reference":
        return this.readGlobal(node, "always");
      case "builtin":
        return this.known(libraryValue(node.name, this.session.regime), node.name, node);
      case "sized-constant":
        return this.known(sizedValue(node.literal), `a ${node.literal.type} literal`, node.literal);
      case "assign":
        return this.compileAssignment(node);
      case "call":
        return this.compileCall(node);
      case "primitive": {
        const args = this.compileArguments(node.args);
        const to = out.register();
        const { operation } = node;
        out.emit(
          operation === "call-body"
            ? { op: operation, to, args, at: node }
            : { op: "primitive", to, operation, args, at: node },
        );
        return to;
      }
      case "block": {
        let result = NOTHING_REGISTER;
        for (let i = 0; i < node.body.length; i++)
          result = this.compile(node.body[i]!, isUsed && i === node.body.length - 1);
        return result;
      }
      case "scope":
        for (const variable of node.variables) {
          out.emit({ op: "renew", to: out.registerOf(variable), shared: variable.captured, keepsValue: false });
        }
        return this.compile(node.body, isUsed);
      case "only-if-used":
        return isUsed ? this.compile(node.value, true) : NOTHING_REGISTER;
      case "if":
        return flow.conditional(node, isUsed);
      case "try-catch":
        return flow.tryCatch(node, isUsed);
      case "try-finally":
        return flow.tryFinally(node, isUsed);
      case "function":
        return this.compileDefinition(node);
      case "is-defined":
        return this.perform(node, node.target);
      case "top-level-only":
        return node.statement ? this.perform(node, node) : NOTHING_REGISTER;
      case "list-locals":
      case "not-modelled":
        return this.perform(node, node);
      default:
        this.compileStatement(node);
        return NOTHING_REGISTER;
    }
  }

  private compileStatement(node: Core): void {
    switch (node.kind) {
      case "while":
      case "for":
        return this.flow.loop(node);
      case "exit-block":
        return this.flow.exitBlock(node);
      case "exit":
        return this.flow.exit(node.label);
      case "label":
        return this.flow.label(node.label);
      case "goto":
        return this.flow.goto(node.label);
      case "return":
        return this.compileReturn(this.compile(node.value, true));
      case "declare-global":
        return void (this.lambda.role === "statement" && this.declare(node));
      case "declare-const":
        this.typed.delete(node.target.name);
        return void (isGlobal(node.target) && this.perform(node, node.target));
      case "declare-type":
        this.typed.add(node.target.name);
        return void (isGlobal(node.target) && this.declare(node));
      case "hoisted":
        for (const each of node.declared ?? []) this.declare(each);
        return void (node.definitions[0] && this.perform(node, node.definitions[0]));
      case "splat":
        throw new Unsupported("a splat outside a call");
    }
  }

  private known(value: Value | undefined, what: string, at: Position): Register {
    return value === undefined ? this.perform(notModelled(what, [], at), at) : this.out.register(value);
  }

  private perform(node: Core, at: Position, from = NOTHING_REGISTER): Register {
    const to = this.out.register();
    this.out.emit({ op: "perform", to, node, from, at });
    return to;
  }

  private readLocal(variable: Variable, at: Position): Register {
    const to = this.out.register();
    this.out.emit({ op: "read-local", to, from: this.out.registerOf(variable), variable, at });
    return to;
  }

  private readGlobal(at: Reference, when: "always" | "if-defined" | "if-missing", to = this.out.register()): Register {
    this.out.emit({ op: "read-global", to, at, when });
    return to;
  }

  /** A declaration that was hoisted is met twice, and acts the first time. */
  private declare(node: GlobalDeclaration): void {
    if (node.target.kind === "temp" || this.declared.has(node)) return;
    this.declared.add(node);
    this.perform(node, node.target, node.kind === "declare-type" ? this.compile(node.type, true) : undefined);
  }

  private compileAssignment(node: Assign): Register {
    const { target } = node;
    // Where globals have a world age, assigning one first declares it.
    const declaresFirst = this.lambda.role === "statement" && this.session.switches.bindingWorldAge && !node.constant;
    if (declaresFirst && target.kind !== "temp" && isGlobal(target) && !isDiscarded(target, this.session))
      this.declare(node);
    const from = this.compile(node.value, true);
    if (target.kind === "temp") this.out.emit({ op: "move", to: this.out.registerOfTemp(target), from });
    else if (target.kind === "name" && target.variable) this.writeLocal(target.variable, from, target);
    else if (!isDiscarded(target, this.session))
      this.out.emit({
        op: "write-global",
        from,
        at: target,
        constant: node.constant,
        converts: !node.constant || this.typed.has(target.name),
      });
    return from;
  }

  private writeLocal(variable: Variable, value: Register, at: Position): void {
    let from = value;
    if (variable.type) {
      if (this.converting.includes(variable))
        throw new Unsupported("a declared type that assigns its own variable", at);
      this.converting.push(variable);
      from = this.converted(value, this.compile(variable.type, true), at);
      this.converting.pop();
    }
    if (variable.assignsOnce) this.out.emit({ op: "refuse-reassignment", variable });
    this.out.emit({ op: variable.captured ? "write-cell" : "move", to: this.out.registerOf(variable), from });
  }

  private converted(value: Register, type: Register, at: Position): Register {
    const result = this.emitCall(this.compile(builtin("convert", at), true), [type, value], at);
    return this.emitCall(this.compile(builtin("typeassert", at), true), [result, type], at);
  }

  private emitCall(callee: Register, registers: Register[], at: Position): Register {
    const to = this.out.register();
    this.out.emit({ op: "call", to, callee, args: { registers, splats: null }, keywords: null, at });
    return to;
  }

  private compileReturn(value: Register): void {
    const { returnType, scope } = this.lambda;
    this.flow.leaveAll();
    const from = returnType ? this.converted(value, this.out.registerOfTemp(returnType), scope.construct) : value;
    this.out.emit({ op: "return", from });
  }

  private compileDefinition(node: FunctionDefinition): Register {
    if (node.closure && node.closure.creator !== node) return NOTHING_REGISTER;
    const result = this.perform(node, node);
    const { owner } = node;
    if (node.closure && typeof owner !== "string" && owner.kind === "name" && owner.variable)
      this.writeLocal(owner.variable, result, owner);
    return result;
  }

  private compileArguments(args: readonly Core[], isLate = false): Arguments {
    const registers = new Array<Register>(args.length);
    let splats: boolean[] | null = null;
    for (let i = 0; i < args.length; i++) {
      const argument = args[i]!;
      if (argument.kind === "splat") {
        splats ??= args.map((each) => each.kind === "splat");
        registers[i] = this.compile(argument.value, true);
      } else {
        registers[i] = isLate ? this.compileOperandEarly(argument) : this.compile(argument, true);
      }
    }
    return { registers, splats };
  }

  /** Left to right, except that some releases come back to the globals among the operands once the others have run. */
  private compileCall(node: Call): Register {
    const isLate =
      this.session.switches.undefinedGlobalFailsLate && !(isPlainRead(node.callee) && node.args.every(isPlainRead));
    const callee = isLate ? this.compileOperandEarly(node.callee) : this.compile(node.callee, true);
    const args = this.compileArguments(node.args, isLate);
    if (isLate) {
      this.readOperandLate(node.callee, callee);
      for (let i = 0; i < node.args.length; i++) this.readOperandLate(node.args[i]!, args.registers[i]!);
    }
    const keywords = node.keywords && this.compile(node.keywords, true);
    const to = this.out.register();
    this.out.emit({ op: "call", to, callee, args, keywords, at: node });
    return to;
  }

  private compileOperandEarly(operand: Core): Register {
    return isGlobalRead(operand) ? this.readGlobal(operand, "if-defined") : this.compile(operand, true);
  }

  private readOperandLate(operand: Core, to: Register): void {
    if (isGlobalRead(operand)) this.readGlobal(operand, "if-missing", to);
  }
}

function isGlobal(target: Reference): boolean {
  return target.kind !== "name" || !target.variable;
}

function isPlainRead(node: Core): boolean {
  return node.kind === "name"
    ? !node.variable?.captured
    : node.kind === "constant" || node.kind === "builtin" || node.kind === "global-reference";
}

function isDiscarded(target: Reference, session: Session): boolean {
  return isUnderscore(target.name) && session.switches.underscoreRead === "error";
}
