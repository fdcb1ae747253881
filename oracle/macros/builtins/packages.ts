import type { Node } from "../../syntax/ast.js";
import { block, callBase, callLibrary } from "../build.js";
import { unsupportedUse, type MacroCall, type MacroTable } from "./macro-call.js";

const isFormat = (node: Node | undefined): boolean => node?.kind === "literal" && typeof node.value === "string";

function atSprintf(call: MacroCall, args = call.args): Node {
  if (!isFormat(args[0])) throw unsupportedUse(call);
  return callLibrary("(format)", args, call.at);
}

function atPrintf(call: MacroCall): Node {
  const stream = call.args.slice(0, isFormat(call.args[0]) ? 0 : 1);
  return callBase("print", [...stream, atSprintf(call, call.args.slice(stream.length))], call.at);
}

function atPreserve(call: MacroCall): Node {
  if (call.args.length === 0 || call.args.slice(0, -1).some((name) => name.kind !== "symbol"))
    throw unsupportedUse(call);
  return block(call.args, call.at);
}

export const GC_MACROS: MacroTable = { "@preserve": atPreserve };

export const PRINTF_MACROS: MacroTable = { "@printf": atPrintf, "@sprintf": (call) => atSprintf(call) };
