import { expr, isExpr, isSymbol, literal, symbol, type Node } from "../../syntax/ast.js";
import { containsHead, mapArguments } from "../../syntax/walk.js";
import { assign, block, callBase, callLibrary, declareLocal, letBlock, thunk, unsupportedIfRun } from "../build.js";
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

/** `@m code` or `@m :option code`. Gives code that declines, when it runs, any option but these. */
function optionAndCode(call: MacroCall, modelled: readonly string[]): [Node, Node] {
  const [option, code] = call.args;
  if (!option || !code || call.args.length > 2) return [literal(null), onlyArgument(call)];
  const isModelled = option.kind === "quoted" && modelled.some((name) => isSymbol(option.node, name));
  const refusal = block([option, unsupportedIfRun(`this option of ${call.name}`, option)], option);
  return [isModelled ? literal(null) : refusal, code];
}

function starting(isUnordered: boolean): BuiltinMacro {
  return (call) => {
    const { at } = call;
    if (call.running && !call.traits.syncOpensLet) throw unsupportedUse(call);
    const bindings: Node[] = [];
    const [pool, code] = optionAndCode(call, isUnordered && call.traits.spawnTakesPool ? ["default"] : []);
    // Julia replaces a `$x` within the code, but not one that is the whole of it.
    const body = thunk([isExpr(code, "$") ? code : liftInterpolations(code, call, bindings)], at);
    const group = call.running
      ? expr("if", [expr("isdefined", [symbol(GROUP)], at), symbol(GROUP), literal(null)], at)
      : literal(null);
    const start = block([pool, callLibrary("(start task)", [body, literal(isUnordered), group], at)], at);
    return bindings.length > 0 ? letBlock(bindings, [start], at) : start;
  };
}

/** The loop becomes the body of a function. Julia starts with one thread unless it is told otherwise. */
function atThreads(call: MacroCall): Node {
  const { at } = call;
  const [schedule, loop] = optionAndCode(call, call.traits.threadsTakeSchedule ? ["static", "dynamic"] : []);
  const [header, body] = isExpr(loop, "for") ? loop.args : [];
  const [variable, range] = isExpr(header, "=") ? header.args : [];
  if (!variable || !range || !body) throw unsupportedUse(call);
  const [items, index] = [call.temporary("range"), call.temporary("i")];
  const indices = callBase(":", [literal(1n), callBase("length", [items], range)], range);
  const pass = block([declareLocal(variable, callLibrary("(threaded item)", [items, index], range)), body], body);
  const run = callLibrary("(run threaded)", [thunk([expr("for", [assign(index, indices), pass], at)], at)], at);
  return letBlock([assign(items, range)], [schedule, run], at);
}

function atLock(call: MacroCall): Node {
  const { at } = call;
  const [written, body] = call.args;
  if (!written || !body || call.args.length > 2) throw unsupportedUse(call);
  const lock = call.temporary("temp");
  const release = block([callBase("unlock", [lock], at)], at);
  const guarded = expr("try", [block([body], at), literal(false), literal(false), release], at);
  return block([declareLocal(lock, written), callBase("lock", [lock], at), guarded], at);
}

/** The scope that it opens is dynamic. For variables it opens none. */
function atWith(call: MacroCall): Node {
  const { at } = call;
  const [body, pairs] = [call.args.at(-1), call.args.slice(0, -1)];
  // Packages have macros of this name too, whose arguments are not pairs.
  const isPair = (node: Node): boolean => isExpr(node, "call") && isSymbol(node.args[0], "=>");
  if (!body || !(call.running ?? (pairs.length > 0 && pairs.every(isPair)))) throw unsupportedUse(call);
  const run = expr("tryfinally", [body, callLibrary("(leave dynamic scope)", [], at)], at);
  return block([callLibrary("(enter dynamic scope)", pairs, at), run], at);
}

export const SCOPED_VALUE_MACROS: MacroTable = { "@with": withTrait("hasScopedValues", atWith) };

export const TASK_MACROS: MacroTable = {
  "@lock": atLock,
  "@sync": atSync,
  "@async": starting(false),
  "@task": (call) => callBase("Task", [thunk([onlyArgument(call)], call.at)], call.at),
};

export const THREAD_MACROS: MacroTable = {
  "@spawn": withTrait("hasSpawn", starting(true)),
  "@threads": atThreads,
};
