import { expr, isExpr, isSymbol, literal, symbol, type Expr, type Node } from "../../syntax/ast.js";
import { itemsOf, splitParameters, toKeyword, withoutLines } from "../../syntax/shapes.js";
import { block, callBase, callLibrary, letBlock, unsupportedIfRun } from "../build.js";
import { unsupportedUse, type MacroCall, type MacroTable } from "./macro-call.js";

/** The report of a test that fails names its file, so only tests that pass are modelled. */
function passing(body: readonly Node[], call: MacroCall): Node {
  const handler = block([unsupportedIfRun("a test that throws", call.at)], call.at);
  return expr("try", [block(body, call.at), literal(false), handler], call.at);
}

/** Each keyword is splatted, since in a test a later one replaces an earlier one of its name. */
function withKeywords(test: Expr, options: readonly Node[]): Node {
  const { afterSemicolon, others } = splitParameters(test.args.slice(1));
  const keywords = [...others.filter((each) => isExpr(each, "kw")), ...afterSemicolon, ...options].map((keyword) =>
    expr("...", [expr("tuple", [expr("parameters", [keyword], test)], test)], test),
  );
  if (keywords.length === 0) return test;
  const positional = others.filter((each) => !isExpr(each, "kw"));
  return expr("call", [test.args[0]!, expr("parameters", keywords, test), ...positional], test);
}

function atTest(call: MacroCall): Node {
  const [test, ...options] = call.args;
  if (!test || !options.every((option) => isExpr(option, "="))) throw unsupportedUse(call);
  const marks = options.filter(({ args: [key] }) => isSymbol(key, "broken") || isSymbol(key, "skip"));
  const keywords = options.filter((option) => !marks.includes(option)).map(toKeyword);
  if (keywords.length > 0 && !isExpr(test, "call")) throw unsupportedUse(call);
  const condition = isExpr(test, "call") ? withKeywords(test, keywords) : test;
  const marking = marks.flatMap((mark) => [mark.args[1]!, unsupportedIfRun("a broken or skipped test", mark)]);
  return block([...marking, callLibrary("(record test)", [passing([condition], call)], call.at)], call.at);
}

function atTestThrows(call: MacroCall): Node {
  const [expected, code] = call.args;
  if (!expected || !code || call.args.length > 2) throw unsupportedUse(call);
  const caught = call.temporary("e");
  const body = block([code, unsupportedIfRun("a test that fails", call.at)], code);
  const thrown = expr("try", [body, caught, block([caught], call.at)], call.at);
  return callLibrary("(record test)", [callLibrary("(is expected)", [thrown, expected], call.at)], call.at);
}

/** What stands between `@testset` and the tests, in any order. */
interface Heading {
  readonly type: Node | undefined;
  readonly description: Node | undefined;
  readonly options: readonly Node[];
}

function headingOf(call: MacroCall): Heading {
  const args = call.args.slice(0, -1);
  const types = args.filter((each) => each.kind === "symbol" || isExpr(each, "."));
  const descriptions = args.filter((each) => each.kind === "literal" || isExpr(each, "string"));
  const options = args.filter((each) => isExpr(each, "="));
  const isWellFormed = types.length + descriptions.length + options.length === args.length;
  if (!isWellFormed || types.length > 1 || descriptions.length > 1) throw unsupportedUse(call);
  return { type: types[0], description: descriptions[0], options: options.map(toKeyword) };
}

/** Runs `body` in a `try`, between the start of a set and its end. */
function testSet({ type, description, options }: Heading, untitled: () => Node, body: Node, call: MacroCall): Node {
  const { at } = call;
  const start = callLibrary("(start test set)", [type ?? literal(null), description ?? untitled(), ...options], at);
  const run = expr("tryfinally", [passing([body], call), callLibrary("(finish test set)", [], at)], at);
  return block([start, run], at);
}

/** `i = 1, j = 2`, for a loop that has no description. */
function describeLoop(header: Node, call: MacroCall): Node {
  const parts = itemsOf(header).flatMap((item, index): Node[] => {
    const variable = isExpr(item, "=") ? item.args[0] : undefined;
    if (variable?.kind !== "symbol") return [unsupportedIfRun("the name of this test set", call.at)];
    return [literal(`${index > 0 ? ", " : ""}${variable.name} = `), symbol(variable.name)];
  });
  return callBase("string", parts, header);
}

/** Where definitions do not take effect at once, a test set at top level catches up after each of its statements. */
function catchingUp(tests: Expr, call: MacroCall): Node {
  if (!call.regime.switches.bindingWorldAge) return tests;
  const catchUp = expr("latestworld-if-toplevel", [], call.at);
  return block(
    withoutLines(tests.args).flatMap((statement) => [statement, catchUp]),
    tests,
  );
}

function atTestset(call: MacroCall): Node {
  const { at } = call;
  const tests = call.args.at(-1);
  const heading = headingOf(call);
  const result = callLibrary("(test results)", [], at);
  const enclosed = (body: readonly Node[]): Node =>
    call.traits.testsetOpensLet ? letBlock([], body, at) : block(body, at);
  if (isExpr(tests, "block")) {
    const body = enclosed([catchingUp(tests, call)]);
    return block([testSet(heading, () => literal("test set"), body, call), result], at);
  }
  const [header, body] = tests?.kind === "expr" ? tests.args : [];
  if (isExpr(tests, "for") && header && body) {
    const loop = expr("for", [header, testSet(heading, () => describeLoop(header, call), body, call)], at);
    return enclosed([loop, result]);
  }
  if (isExpr(tests, "call") && header?.kind === "symbol" && call.traits.testsetTakesCall)
    return block([testSet(heading, () => literal(header.name), enclosed([tests]), call), result], at);
  if (isExpr(tests, "let") && header && body && call.args.length === 1 && call.traits.testsetTakesLet)
    return expr("let", [header, expr("try", [body, literal(false), literal(false), block([], at)], at)], tests);
  throw unsupportedUse(call);
}

export const TEST_MACROS: MacroTable = { "@test": atTest, "@test_throws": atTestThrows, "@testset": atTestset };
