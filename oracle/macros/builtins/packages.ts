import { expr, isExpr, literal, type Node } from "../../syntax/ast.js";
import { itemsOf } from "../../syntax/shapes.js";
import { block, callBase, callLibrary, letBlock, unsupportedIfRun } from "../build.js";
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

/** The report of a test that fails names its file, so only tests that pass are modelled. */
function passing(body: readonly Node[], call: MacroCall, cleanUp: readonly Node[] = []): Node {
  const handler = block([unsupportedIfRun("a test that throws", call.at)], call.at);
  return expr("try", [block(body, call.at), literal(false), handler, ...cleanUp], call.at);
}

function atTest(call: MacroCall): Node {
  const [test, ...options] = call.args;
  if (!test || (options.length > 0 && !isExpr(test, "call"))) throw unsupportedUse(call);
  const keywords = options.map((option) => {
    if (!isExpr(option, "=")) throw unsupportedUse(call);
    return expr("kw", option.args, option);
  });
  const condition = isExpr(test, "call") ? expr("call", [...test.args, ...keywords], test) : test;
  return callLibrary("(record test)", [passing([condition], call)], call.at);
}

function atTestThrows(call: MacroCall): Node {
  const [expected, code] = call.args;
  if (!expected || !code || call.args.length > 2) throw unsupportedUse(call);
  const caught = call.temporary("e");
  const body = block([code, unsupportedIfRun("a test that fails", call.at)], code);
  const thrown = expr("try", [body, caught, block([caught], call.at)], call.at);
  return callLibrary("(record test)", [callLibrary("(is expected)", [thrown, expected], call.at)], call.at);
}

function testSet(description: Node, body: Node, call: MacroCall): Node {
  const finish = block([callLibrary("(finish test set)", [], call.at)], call.at);
  return block([callLibrary("(start test set)", [description], call.at), passing([body], call, [finish])], call.at);
}

/** `i = 1, j = 2`, for a loop that has no description. */
function describeLoop(header: Node, call: MacroCall): Node {
  const parts = itemsOf(header).flatMap((item, index) => {
    const variable = isExpr(item, "=") ? item.args[0] : undefined;
    if (variable?.kind !== "symbol") throw unsupportedUse(call);
    return [literal(`${index > 0 ? ", " : ""}${variable.name} = `), variable];
  });
  return callBase("string", parts, header);
}

function atTestset(call: MacroCall): Node {
  const { at } = call;
  const [tests, description] = call.args.toReversed();
  const isDescribed = isFormat(description) || isExpr(description, "string");
  if (call.args.length !== (isDescribed ? 2 : 1)) throw unsupportedUse(call);
  const result = callLibrary("(test results)", [], at);
  if (isExpr(tests, "block"))
    return block([testSet(description ?? literal("test set"), letBlock([], [tests], at), call), result], at);
  const [header, body] = isExpr(tests, "for") ? tests.args : [];
  if (!header || !body) throw unsupportedUse(call);
  const loop = expr("for", [header, testSet(description ?? describeLoop(header, call), body, call)], at);
  return letBlock([], [loop, result], at);
}

function atPreserve(call: MacroCall): Node {
  if (call.args.length === 0 || call.args.slice(0, -1).some((name) => name.kind !== "symbol"))
    throw unsupportedUse(call);
  return block(call.args, call.at);
}

export const GC_MACROS: MacroTable = { "@preserve": atPreserve };

export const PRINTF_MACROS: MacroTable = { "@printf": atPrintf, "@sprintf": (call) => atSprintf(call) };

export const TEST_MACROS: MacroTable = { "@test": atTest, "@test_throws": atTestThrows, "@testset": atTestset };
