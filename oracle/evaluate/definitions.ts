import { Unsupported } from "../failures.js";
import { ProgramModule } from "../program/module.js";
import type { Closure, FunctionDefinition, Lambda, Method, Reference } from "../resolve/core.js";
import { lambdasOf } from "../resolve/walk.js";
import { ANY, argumentError, errorException, familyOf, isType, JuliaFunction } from "../runtime/index.js";
import {
  Struct,
  TYPE,
  Vararg,
  undefVarError,
  type Signature,
  type Tuple,
  type Type,
  type TypeVar,
  type Value,
} from "../runtime/index.js";
import { Frame, undefinedLocal } from "./frame.js";
import { ClosureFunction, ClosureType, MethodTable, ProgramFunction, type DefinedMethod } from "./functions.js";
import type { Cell } from "./instructions.js";
import type { Session } from "./session.js";

const STEPS_TO_COMPARE_SIGNATURES = 5;

/** Defines the methods of closures, and declares the names of global functions, ahead of the code that holds them. */
export function defineHoisted(definitions: readonly FunctionDefinition[], frame: Frame, session: Session): void {
  for (const definition of definitions) {
    const { closure } = definition;
    if (closure?.creator === definition) session.closureTypes.set(closure, new ClosureType(frame.module));
  }
  for (const definition of definitions) {
    const { closure, owner } = definition;
    if (closure) defineClosureMethods(definition, closure, frame, session);
    else if (typeof owner !== "string") declareFunction(owner, definition, frame, session);
  }
}

function defineClosureMethods(definition: FunctionDefinition, closure: Closure, frame: Frame, session: Session): void {
  // The first definition makes the type, and at top level it may be in a branch that was not taken.
  const type = session.closureTypes.get(closure);
  if (!type) throw undefVarError(`#${closure.name}#`, "global", frame.module);
  claimGlobals(definition, frame, session);
  if (needsEnclosingCall(definition)) return;
  for (const method of definition.methods) {
    const replaced = type.table.add(
      evaluateMethod(method, definition, null, frame, session).method,
      session.newWorld(),
    );
    // The signature of a later definition may call this closure.
    if (frame.lambda.role === "statement") session.catchUp();
    if (replaced && session.switches.localMethodOverwriteWarns)
      session.warn("method-overwritten", closure.name!, definition, { home: frame.module.name });
  }
}

/** A signature that mentions a static parameter of the function around it differs from call to call. */
function needsEnclosingCall(definition: FunctionDefinition): boolean {
  return lambdasOf(definition).some(
    (lambda) => lambda.role === "signature" && lambda.captures.some((variable) => variable.lambda.role === "method"),
  );
}

export function createClosure(closure: Closure, frame: Frame, session: Session): Value {
  const type = session.closureTypes.get(closure);
  if (!type) throw new Unsupported("a function inside a declared type");
  session.allocate(closure.captures.length + 1);
  const cells = frame.capture(closure.captures);
  // A static parameter is part of the closure's type, so it must have a value by now.
  const unset = closure.captures.find(
    ({ origin }, index) => origin === "function.static-parameter" && cells[index]!.value === undefined,
  );
  if (unset) throw undefinedLocal(unset);
  const perCall = frame.lambda.role === "method" ? closure.definitions.filter(needsEnclosingCall) : [];
  if (perCall.length === 0) return new ClosureFunction(closure.name ?? "#", type, cells, type.table);

  const table = new MethodTable();
  for (const method of type.table.methods()) table.add(method, 0);
  for (const definition of perCall) {
    for (const method of definition.methods)
      table.add(evaluateMethod(method, definition, null, frame, session).method, 0);
  }
  return new ClosureFunction(closure.name ?? "#", type, cells, table);
}

export function defineGlobalMethods(definition: FunctionDefinition, frame: Frame, session: Session): void {
  if (frame.lambda.role !== "statement") throw new Unsupported("a global method defined inside a function");
  const named =
    typeof definition.owner === "string" ? undefined : declareFunction(definition.owner, definition, frame, session);
  claimGlobals(definition, frame, session);
  for (const written of definition.methods) {
    const cells = frame.capture(written.lambda.captures);
    const { method, owner } = evaluateMethod(written, definition, cells, frame, session, named);
    const table = tableOf(definition.owner === "instance" ? null : owner, session);
    session.step(table.size * STEPS_TO_COMPARE_SIGNATURES);
    const replaced = table.add(method, session.newWorld());
    if (replaced && owner instanceof ClosureFunction && session.switches.localMethodOverwriteWarns)
      throw new Unsupported("the warning for a closure's method that is overwritten from outside", definition);
  }
}

function declareFunction(name: Reference, { methods }: FunctionDefinition, frame: Frame, session: Session): Value {
  if (name.kind === "name" && name.variable) return session.file!.functionOf(name.variable);
  const { globals, switches } = session;
  const module = globals.moduleOf(name, frame.module);
  if (!(module instanceof ProgramModule)) return session.getGlobal(module, name.name);
  // `function f end` hides even a type that `using` offers.
  if (methods.length === 0 && switches.constants === "rebind") globals.declare(module, name.name);
  const value = globals.declareFunction(module, name, () => new ProgramFunction(name.name, module));
  if (value === null || (value instanceof Struct && value.fields.length === 0))
    throw new Unsupported("a method of a singleton object", name);
  const isClosed =
    value instanceof ClosureFunction
      ? value.cells.length > 0
      : value instanceof ProgramFunction && value.native && !switches.evalTakesMethods;
  if (isClosed || !(value instanceof JuliaFunction || isType(value)))
    throw globals.complaint("notAFunction", module, name);
  return value;
}

function tableOf(owner: Value, session: Session): MethodTable {
  if (owner instanceof ProgramFunction) return owner.table;
  if (!(owner instanceof JuliaFunction)) return session.callables;
  if (!session.extensions.has(owner)) session.extensions.set(owner, new MethodTable());
  return session.extensions.get(owner)!;
}

function claimGlobals(definition: FunctionDefinition, frame: Frame, { globals }: Session): void {
  for (const [, claim] of globals.claimsOf(definition, frame.module)) claim();
}

function evaluateMethod(
  written: Method,
  definition: FunctionDefinition,
  cells: readonly Cell[] | null,
  frame: Frame,
  session: Session,
  named?: Value,
): { method: DefinedMethod; owner: Value } {
  const { lambda, acceptsKeywords } = written;
  const [given, variables, ...listed] = written.signature ? runSignature(written.signature, frame, session) : [];
  const count = written.variadic ? takeCount(listed) : undefined;
  const types = written.signature ? listed.map(expectArgumentType) : lambda.parameters.map(() => ANY);
  const owner = named ?? given ?? null;
  const parameters = [...(definition.closure ? [] : calleeType(owner, definition)), ...types];
  const typeVars = ((variables as Tuple | undefined)?.items ?? []) as readonly TypeVar[];
  const signature: Signature = written.variadic
    ? { parameters: parameters.slice(0, -1), vararg: types.at(-1)!, count, typeVars }
    : { parameters, typeVars };
  const bodyCells = cells && written.body && frame.capture(written.body.lambda.captures);
  const body = written.body && evaluateMethod(written.body, definition, bodyCells, frame, session, named).method;
  return { method: { signature, lambda, module: frame.module, cells, body, acceptsKeywords }, owner };
}

/** Replaces a last type `Vararg{T, N}` by `T`, and gives `N`. */
function takeCount(types: Value[]): TypeVar | undefined {
  const last = types.at(-1);
  if (!(last instanceof Vararg)) return undefined;
  if (typeof last.count === "bigint") throw new Unsupported("Vararg with a fixed length");
  types[types.length - 1] = last.element;
  return last.count;
}

function runSignature(lambda: Lambda, frame: Frame, session: Session): readonly Value[] {
  const cells = frame.capture(lambda.captures);
  return (session.machine.run(new Frame(lambda, session.codeOf(lambda), frame.module, cells, null)) as Tuple).items;
}

function expectArgumentType(type: Value): Type {
  if (isType(type)) return type;
  if (type instanceof Vararg) throw new Unsupported("an argument's type that evaluates to Vararg");
  throw argumentError("invalid type for an argument in a method definition", false);
}

/** A function has its own table. Constructors and callable objects share one, and dispatch on the callee too. */
function calleeType(owner: Value, definition: FunctionDefinition): Type[] {
  if (definition.owner !== "instance") {
    if (owner instanceof JuliaFunction) return [];
    if (isType(owner)) return [TYPE.of(owner)];
    throw new Unsupported("a method of something that is neither a function nor a type", definition);
  }
  if (!isType(owner)) throw errorException("function type in method definition is not a type", false);
  if (familyOf(owner)?.name.startsWith("#")) {
    throw new Unsupported("a method defined through the type of a function", definition);
  }
  return [owner];
}
