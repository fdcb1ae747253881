import { Unsupported } from "../../failures.js";
import { printCode } from "../../library/metaprogramming/print-code.js";
import { Measurement, Unknowable } from "../../library/metaprogramming/unknowable.js";
import { approximateException } from "../../runtime/index.js";
import { embedded, expr, isExpr, literal, symbol, type Node } from "../../syntax/ast.js";
import { assign, block, callBase, declareLocal, intrinsic, thunk, unsupportedIfRun } from "../build.js";
import { onlyArgument, unsupportedUse, type BuiltinMacro, type MacroCall, type MacroTable } from "./macro-call.js";

const MEASUREMENT = embedded(new Unknowable("a measured time or amount of memory"));

const failWithoutText = intrinsic("assert", () => {
  throw approximateException("AssertionError", "AssertionError");
});

/** The text of `code` as a string literal, or `otherwise` where the oracle cannot print it. */
function textOf(code: Node, call: MacroCall, otherwise?: Node): Node {
  if (!call.running) return literal("");
  try {
    return literal(printCode(call.running.runtime, code));
  } catch (failure) {
    if (failure instanceof Unsupported) return otherwise ?? unsupportedIfRun(failure.what, call.at);
    throw failure;
  }
}

function atShow(call: MacroCall): Node {
  const statements: Node[] = [];
  let value: Node = literal(null);
  for (const shown of call.args) {
    value = call.temporary("value");
    const line = [textOf(shown, call), literal(" = "), callBase("repr", [value], shown)];
    statements.push(declareLocal(value, shown), callBase("println", line, shown));
  }
  return block([...statements, value], call.at);
}

function atAssert(call: MacroCall): Node {
  const [condition, message] = call.args;
  if (!condition) throw unsupportedUse(call);
  const text = message
    ? callBase("string", [block([message], message)], message)
    : textOf(condition, call, failWithoutText([], call.at));
  const failure = callBase("throw", [callBase("AssertionError", [text], call.at)], call.at);
  return expr("if", [condition, literal(null), failure], call.at);
}

/** A log record goes to stderr. Its parts are evaluated in a `try`, which is a scope and swallows their errors. */
function logging(isEnabled: boolean): BuiltinMacro {
  return (call) => {
    const [message, ...details] = call.args;
    if (!message) throw unsupportedUse(call);
    const values = details.map((detail) => {
      const key = isExpr(detail, "=") ? detail.args[0] : undefined;
      const isOption = key !== undefined && (key.kind !== "symbol" || /^(_|maxlog$)/.test(key.name));
      if (isOption || isExpr(detail, "...")) throw unsupportedUse(call);
      return isExpr(detail, "=") ? detail.args[1]! : detail;
    });
    const parts = [message, ...values].map((part) => assign(call.temporary("part"), part));
    const attempt = expr("try", [block(parts, call.at), literal(false), block([], call.at)], call.at);
    return block([expr("if", [literal(isEnabled), attempt], call.at), literal(null)], call.at);
  };
}

function printingTime(call: MacroCall): Node {
  const hasLabel = call.args.length === 2 && call.traits.timeTakesLabel;
  const timed = hasLabel ? call.args[1]! : onlyArgument(call);
  const value = call.temporary("val");
  const label = call.args.slice(0, hasLabel ? 1 : 0);
  const report = unsupportedIfRun(`the timings that ${call.name} prints`, call.at);
  return block([declareLocal(value, timed), ...label, report, value], call.at);
}

function atAllocated(call: MacroCall): Node {
  const measured = onlyArgument(call);
  const { allocatedRunsInPlace, allocatedWrapsCalls } = call.traits;
  const isWrapped = !allocatedRunsInPlace || (allocatedWrapsCalls && isExpr(measured, "call"));
  const statements = [measured, MEASUREMENT];
  return isWrapped ? expr("call", [thunk(statements, call.at)], call.at) : block(statements, call.at);
}

function atTimed(call: MacroCall): Node {
  const value = call.temporary("val");
  const names = ["time", "bytes", "gctime", "gcstats"];
  if (call.traits.timedCountsCompilation) names.push("lock_conflicts", "compile_time", "recompile_time");
  const field = (name: string, content: Node): Node =>
    call.traits.timedHasNames ? assign(symbol(name), content) : content;
  const result = expr("tuple", [field("value", value), ...names.map((name) => field(name, MEASUREMENT))], call.at);
  return block([declareLocal(value, onlyArgument(call)), result], call.at);
}

export const REPORTING_MACROS: MacroTable = {
  "@show": atShow,
  "@assert": atAssert,
  "@debug": logging(false),
  "@info": logging(true),
  "@warn": logging(true),
  "@error": logging(true),
  "@time": printingTime,
  "@showtime": printingTime,
  "@timev": printingTime,
  "@elapsed": (call) => block([onlyArgument(call), embedded(new Measurement("a measured time"))], call.at),
  "@allocated": atAllocated,
  "@allocations": atAllocated,
  "@timed": atTimed,
};
