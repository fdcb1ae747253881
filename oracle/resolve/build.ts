import type { RuleId } from "../rules.js";
import type { Value } from "../runtime/values.js";
import type { Position } from "../syntax/ast.js";
import type {
  Assign,
  Block,
  Builtin,
  Call,
  Constant,
  Construct,
  Core,
  DeclareLocal,
  Form,
  If,
  Lambda,
  Name,
  OnlyIfUsed,
  Operation,
  Primitive,
  ScopeBlock,
  Temp,
} from "./core.js";

export function constant(value: Value): Constant {
  return { kind: "constant", value };
}

export const NOTHING: Constant = constant(null);

export function nameAt(name: string, at: Position, implicit: boolean): Name {
  return { kind: "name", name, line: at.line, column: at.column, implicit, variable: null, rule: "global.free-name" };
}

/** A further, implicit occurrence of a name. */
export function again(name: Position & { readonly name: string }): Name {
  return nameAt(name.name, name, true);
}

export function temp(): Temp {
  return { kind: "temp" };
}

export function assign(target: Assign["target"], value: Core, origin: RuleId | null = null, isConst = false): Assign {
  return { kind: "assign", target, value, constant: isConst, origin };
}

export function declareLocal(target: Name, origin: RuleId, initialised = false): DeclareLocal {
  return { kind: "declare-local", target, origin, initialised };
}

export function block(body: Core[]): Block {
  return { kind: "block", body };
}

export function construct(form: Form, at: Position): Construct {
  return { form, line: at.line, column: at.column };
}

export function scope(of: Construct, body: Core, hard = false): ScopeBlock {
  return { kind: "scope", construct: of, hard, body, variables: [] };
}

export function conditional(test: Core, then: Core, otherwise: Core): If {
  return { kind: "if", test, then, otherwise };
}

export function call(callee: Core, args: readonly Core[], at: Position, keywords: Core | null = null): Call {
  return { kind: "call", callee, args, keywords, line: at.line, column: at.column };
}

export function builtin(name: string, at: Position): Builtin {
  return { kind: "builtin", name, line: at.line, column: at.column };
}

export function callBuiltin(name: string, args: readonly Core[], at: Position): Call {
  return call(builtin(name, at), args, at);
}

export function primitive(operation: Operation, args: readonly Core[], at: Position): Primitive {
  return { kind: "primitive", operation, args, line: at.line, column: at.column };
}

export function notModelled(what: string, args: readonly Core[], at: Position): Core {
  return { kind: "not-modelled", what, args, line: at.line, column: at.column };
}

export function onlyIfUsed(value: Core): OnlyIfUsed {
  return { kind: "only-if-used", value };
}

/** Appends the evaluation of `value` to `steps`, and gives something that can stand for it more than once. */
export function hold(value: Core, steps: Core[]): Constant | Temp {
  if (value.kind === "constant" || value.kind === "temp") return value;
  const held = temp();
  steps.push(assign(held, value));
  return held;
}

export function lambdaWithoutParameters(role: Lambda["role"], body: ScopeBlock): Lambda {
  return {
    role,
    self: null,
    parameters: [],
    staticParameters: [],
    returnType: null,
    scope: body,
    captures: [],
    globalEffects: [],
  };
}
