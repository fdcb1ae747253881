import { Unsupported } from "../failures.js";
import { libraryValue } from "../library/index.js";
import type { Core, ListLocals } from "../resolve/core.js";
import { ANY, applyType, expectType, JuliaSymbol, SYMBOL, type Value } from "../runtime/index.js";
import { createClosure, defineGlobalMethods, defineHoisted } from "./definitions.js";
import type { Frame } from "./frame.js";
import type { Session } from "./session.js";

/** Carries out a declaration or a definition, or answers a question about names. */
export function perform(node: Core, operand: Value, frame: Frame, session: Session): Value {
  const { globals, switches } = session;
  switch (node.kind) {
    case "is-defined": {
      const { target } = node;
      if (target.kind === "name" && target.variable) return frame.valueOf(target.variable) !== undefined;
      return session.isDefined(globals.moduleOf(target, frame.module), target.name);
    }
    case "function":
      if (node.closure) {
        if (frame.lambda.role === "statement") session.catchUp();
        return createClosure(node.closure, frame, session);
      }
      defineGlobalMethods(node, frame, session);
      break;
    case "hoisted":
      session.beforeTopLevelCall();
      defineHoisted(node.definitions, frame, session);
      break;
    case "assign":
      if (node.target.kind !== "temp")
        globals.declareVariable(globals.moduleOf(node.target, frame.module), node.target.name);
      break;
    case "declare-global":
      globals.declare(globals.moduleOf(node.target, frame.module), node.target.name);
      break;
    case "declare-type":
      globals.declareType(
        globals.moduleOf(node.target, frame.module),
        node.target,
        expectType("set_binding_type!", operand),
      );
      break;
    case "declare-const":
      if (frame.lambda.role !== "statement" && switches.globalConstInFunction !== "constant") return null;
      globals.declareConstant(globals.moduleOf(node.target, frame.module), node.target);
      break;
    case "top-level-only": {
      const value = session.topLevel.statement(node.statement!, {
        module: frame.module,
        route: "eval",
        valueIsUsed: true,
      });
      session.catchUp();
      return value;
    }
    case "list-locals":
      return listLocals(node, frame, session);
    case "not-modelled":
      throw new Unsupported(node.what, node);
    default:
      throw new Error(`${node.kind} is not performed`);
  }
  if (frame.lambda.role === "statement") session.catchUp();
  return null;
}

function listLocals({ names }: ListLocals, frame: Frame, session: Session): Value {
  const [dictType, store] = ["Dict", "setindex!"].map((name) => libraryValue(name, session.regime)!);
  const locals = session.call(applyType(dictType!, [SYMBOL, ANY]), []);
  for (const { name, variable } of names) {
    const value = variable ? frame.valueOf(variable) : undefined;
    if (value !== undefined) session.call(store!, [locals, value, new JuliaSymbol(name)]);
  }
  return locals;
}
