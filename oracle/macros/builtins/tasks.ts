import { expr, isExpr, literal, symbol, type Node } from "../../syntax/ast.js";
import { containsHead, mapArguments } from "../../syntax/walk.js";
import { assign, block, callBase, callLibrary, declareLocal, letBlock, thunk } from "../build.js";
import {
  onlyArgument,
  unsupportedUse,
  withTrait,
  type BuiltinMacro,
  type MacroCall,
  type MacroTable,
} from "./macro-call.js";

/** `@sync` waits for the tasks that are started within its text, which find its list under this name. */
const GROUP = "#sync#";

function atSync(call: MacroCall): Node {
  const { at } = call;
  const body = onlyArgument(call);
  if (!call.traits.syncOpensLet) return block([body], at);
  if (!call.running) return letBlock([], [body], at);
  const value = call.temporary("v");
  const steps = [declareLocal(value, body), callLibrary("(join tasks)", [symbol(GROUP)], at), value];
  return letBlock([assign(symbol(GROUP), callBase("vect", [], at))], steps, at);
}

/** Takes each `$x` out of the code, into a binding that is evaluated before the task is made. */
function liftInterpolations(node: Node, call: MacroCall, bindings: Node[]): Node {
  if (node.kind !== "expr" || node.head === "macrocall") return node;
  if (node.head === "quote" && containsHead(node, ["$"])) throw unsupportedUse(call);
  if (node.head !== "$") return mapArguments(node, (part) => liftInterpolations(part, call, bindings));
  if (!call.traits.tasksInterpolate || !node.args[0]) throw unsupportedUse(call);
  const copy = call.temporary("copy");
  bindings.push(assign(copy, node.args[0]));
  return copy;
}

function starting(isUnordered: boolean): BuiltinMacro {
  return (call) => {
    const { at } = call;
    if (call.running && !call.traits.syncOpensLet) throw unsupportedUse(call);
    const bindings: Node[] = [];
    const body = thunk([liftInterpolations(onlyArgument(call), call, bindings)], at);
    const group = call.running
      ? expr("if", [expr("isdefined", [symbol(GROUP)], at), symbol(GROUP), literal(null)], at)
      : literal(null);
    const start = callLibrary("(start task)", [body, literal(isUnordered), group], at);
    return bindings.length > 0 ? letBlock(bindings, [start], at) : start;
  };
}

/** The loop becomes the body of a function. Julia starts with one thread unless it is told otherwise. */
function atThreads(call: MacroCall): Node {
  const { at } = call;
  const loop = onlyArgument(call);
  const [header, body] = isExpr(loop, "for") ? loop.args : [];
  const [variable, range] = isExpr(header, "=") ? header.args : [];
  if (!variable || !range || !body) throw unsupportedUse(call);
  const [items, index] = [call.temporary("range"), call.temporary("i")];
  const indices = callBase(":", [literal(1n), callBase("length", [items], range)], range);
  const pass = block([declareLocal(variable, callLibrary("(threaded item)", [items, index], range)), body], body);
  const run = callLibrary("(run threaded)", [thunk([expr("for", [assign(index, indices), pass], at)], at)], at);
  return letBlock([assign(items, range)], [run], at);
}

export const TASK_MACROS: MacroTable = {
  "@sync": atSync,
  "@async": starting(false),
  "@task": (call) => callBase("Task", [thunk([onlyArgument(call)], call.at)], call.at),
};

export const THREAD_MACROS: MacroTable = {
  "@spawn": withTrait("hasSpawn", starting(true)),
  "@threads": atThreads,
};
