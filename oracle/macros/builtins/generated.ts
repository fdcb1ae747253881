import { Unsupported } from "../../failures.js";
import { JuliaObject, type DataType, type Value } from "../../runtime/index.js";
import { embedded, expr, isExpr, symbol, type Expr, type Node, type Sym } from "../../syntax/ast.js";
import { isFunctionDefinition, splitParameters, unwrap } from "../../syntax/shapes.js";
import { block, declareLocal } from "../build.js";
import { onlyArgument, requireRunning, unsupportedUse, type MacroCall } from "./macro-call.js";

/** What the generator is given for a name: a value's type, the types of several, or a `where` parameter's value. */
export type Given = "type" | "types" | "value";

/** The body of one `@generated` method. The evaluator calls it first with its generator, and then for each call. */
export class GeneratedBody extends JuliaObject {
  /** The function that makes the code, and the world in which the method was defined. */
  generator: { readonly callee: Value; readonly world: number } | undefined;

  constructor(readonly given: readonly Given[]) {
    super();
  }

  get type(): DataType {
    throw new Unsupported("the body of a generated function as a value");
  }
}

/** The written body becomes a global function of its own, whose result is the code that the method runs. */
export function atGenerated(call: MacroCall): Node {
  requireRunning(call);
  const { at } = call;
  const definition = onlyArgument(call);
  const [signature, body] = definition.kind === "expr" && isFunctionDefinition(definition) ? definition.args : [];
  const called = signature && unwrap(signature, "where");
  if (!signature || !body || !isExpr(called, "call") || isExpr(called.args[0], "::")) throw unsupportedUse(call);
  const inputs = [...parametersOf(called, call), ...staticParametersOf(signature, call)];
  const names = inputs.map(({ name }) => symbol(name.name, name));
  const stub = embedded(new GeneratedBody(inputs.map(({ given }) => given)));
  const [generator, method] = [call.temporary("generator"), call.temporary("method")];
  return block(
    [
      expr("global", [generator], at),
      expr("function", [expr("call", [generator, ...names], at), body], at),
      declareLocal(method, expr("function", [signature, expr("call", [stub, ...names], at)], at)),
      expr("call", [stub, generator], at),
      method,
    ],
    at,
  );
}

interface Input {
  readonly name: Sym;
  readonly given: Given;
}

function parametersOf(called: Expr, call: MacroCall): Input[] {
  const { afterSemicolon, others } = splitParameters(called.args.slice(1));
  return [...others, ...afterSemicolon].flatMap((written): Input[] => {
    const parameter = unwrap(written, "kw");
    const typed = unwrap(parameter, "...");
    if (isExpr(typed, "::") && typed.args.length === 1) return [];
    const name = unwrap(typed, "::");
    const type = isExpr(typed, "::") ? unwrap(typed.args[1]!, "curly") : undefined;
    const isVariadic = typed !== parameter || (type?.kind === "symbol" && type.name === "Vararg");
    if (name.kind !== "symbol" || (isVariadic && afterSemicolon.includes(written))) throw unsupportedUse(call);
    return /^_+$/.test(name.name) ? [] : [{ name, given: isVariadic ? "types" : "type" }];
  });
}

function staticParametersOf(signature: Node, call: MacroCall): Input[] {
  if (!isExpr(signature, "where")) return [];
  const own = signature.args.slice(1).map((variable): Input => {
    const name = isExpr(variable, "comparison") ? variable.args[2] : unwrap(variable, "<:", ">:");
    if (name?.kind !== "symbol") throw unsupportedUse(call);
    return { name, given: "value" };
  });
  return [...own, ...staticParametersOf(signature.args[0]!, call)];
}
