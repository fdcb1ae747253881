import { Unsupported } from "../failures.js";
import { valueToNode } from "../library/metaprogramming/syntax-values.js";
import type { GeneratedBody, Given } from "../macros/builtins/generated.js";
import { forEachNode } from "../resolve/walk.js";
import { errorException, isSameType, isType, Tuple, TYPE, typeOf, type Value } from "../runtime/index.js";
import { expr, symbol } from "../syntax/ast.js";
import { containsHead, mentions } from "../syntax/walk.js";
import { Frame } from "./frame.js";
import type { DefinedMethod, ProgramFunction } from "./functions.js";
import type { Session } from "./session.js";

interface Specialisation {
  readonly inputs: readonly Value[];
  readonly method: DefinedMethod;
}

const SPECIALISATIONS = new WeakMap<GeneratedBody, Specialisation[]>();

/** Gives the frame of the code that a `@generated` method has for these arguments (macro.generated). */
export function startGenerated(session: Session, body: GeneratedBody, args: readonly Value[]): Frame | Value {
  if (!body.generator) {
    session.catchUp();
    body.generator = { callee: args[0] as Value, world: session.world };
    SPECIALISATIONS.set(body, []);
    return null;
  }
  const inputs = args.map((argument, index) => inputFor(argument, body.given[index]!));
  const known = SPECIALISATIONS.get(body)!;
  session.step(known.length + 1);
  let found = known.find((each) => isSameInput(new Tuple(each.inputs), new Tuple(inputs)));
  if (!found) known.push((found = { inputs, method: generate(session, body, inputs) }));
  const { method } = found;
  const invocation = { callee: body, args, keywords: undefined, match: { method, staticValues: [] } };
  return new Frame(method.lambda, session.codeOf(method.lambda), method.module, [], invocation);
}

function inputFor(argument: Value, given: Given): Value {
  if (given === "value") return argument;
  if (given === "types") return new Tuple((argument as Tuple).items.map((item) => inputFor(item, "type")));
  return isType(argument) ? TYPE.of(argument) : typeOf(argument);
}

function isSameInput(a: Value, b: Value): boolean {
  if (a instanceof Tuple && b instanceof Tuple)
    return a.items.length === b.items.length && a.items.every((item, index) => isSameInput(item, b.items[index]!));
  return isType(a) && isType(b) ? isSameType(a, b) : a === b;
}

/** The generator sees only what was defined before it. Its result sees the arguments, and the module's globals. */
function generate(session: Session, { generator, given }: GeneratedBody, inputs: readonly Value[]): DefinedMethod {
  const { world, stdout } = session;
  let result: Value;
  try {
    session.world = generator!.world;
    result = session.call(generator!.callee, inputs);
  } finally {
    session.world = world;
  }
  if (session.stdout !== stdout) throw new Unsupported("output from a generator, which may run any number of times");
  const { lambda, module } = onlyMethod(generator!.callee);
  const names = lambda.parameters.map(({ name }) => symbol(name));
  const code = valueToNode(session, result);
  if (containsHead(code, ["global"])) throw new Unsupported("`global` in generated code");
  const method = onlyMethod(session.evaluate(module, expr("->", [expr("tuple", names), expr("block", [code])])));
  const statics = names.filter((name, index) => given[index] === "value" && mentions(code, name.name));
  forEachNode(method.lambda, (node) => {
    if (node.kind === "function") throw errorException("the code of a generated function cannot hold a closure", false);
    const { target } = node.kind === "assign" || node.kind === "declare-local" ? node : {};
    if (target?.kind === "name" && statics.some(({ name }) => name === target.name))
      throw new Unsupported("generated code that binds the name of a `where` parameter");
  });
  return method;
}

function onlyMethod(callee: Value): DefinedMethod {
  return (callee as ProgramFunction).table.methods()[0]!;
}
