import { expr, isExpr, literal, type Node } from "../../syntax/ast.js";
import { isFunctionDefinition } from "../../syntax/shapes.js";
import { containsHead } from "../../syntax/walk.js";
import { assign, block, callBase, declareLocal, letBlock } from "../build.js";
import { onlyArgument, unsupportedUse, withTrait, type MacroCall, type MacroTable } from "./macro-call.js";

// Macros that are meant to change only how code runs. Some change its scopes as well.

function inliningHint(call: MacroCall): Node {
  if (call.args.length === 0 && call.traits.inlinesAnyExpression) return literal(null, call.at);
  const annotated = onlyArgument(call);
  const isAccepted = call.traits.inlinesAnyExpression || isFunctionDefinition(annotated);
  if (!isAccepted && !isExpr(annotated, "macrocall")) throw unsupportedUse(call);
  return annotated;
}

function specializationHint(call: MacroCall): Node {
  const [argument] = call.args;
  if (!argument || call.args.length > 1) return literal(null, call.at);
  return isExpr(argument, "=") ? expr("kw", argument.args, argument) : argument;
}

function atInbounds(call: MacroCall): Node {
  const body = onlyArgument(call);
  if (!call.traits.inboundsHasValue) return block([body, literal(null)], call.at);
  const value = call.temporary("val");
  return block([declareLocal(value, body), value], call.at);
}

/** The loop ends up inside a `let`, so its body is a hard scope even at the prompt. */
function atSimd(call: MacroCall): Node {
  const loop = call.args.at(-1);
  const [header, body] = isExpr(loop, "for") ? loop.args : [];
  const [variable, range] = isExpr(header, "=") ? header.args : [];
  if (variable?.kind !== "symbol" || !range || !body || containsHead(body, ["break", "continue"])) {
    throw unsupportedUse(call);
  }
  const [items, index] = [call.temporary("r"), call.temporary("i")];
  const indices = callBase(":", [literal(1n), callBase("length", [items], range)], range);
  const pass = block([declareLocal(variable, callBase("getindex", [items, index], range)), body], body);
  return letBlock([assign(items, range)], [expr("for", [assign(index, indices), pass], call.at)], call.at);
}

function atSomething(call: MacroCall): Node {
  const chosen = call.args.reduceRight<Node>((otherwise, candidate) => {
    const value = call.temporary("val");
    const isPresent = callBase("!==", [value, literal(null)], candidate);
    return block([assign(value, candidate), expr("if", [isPresent, value, otherwise], candidate)], candidate);
  }, literal(null));
  return callBase("something", [chosen], call.at);
}

export const ANNOTATION_MACROS: MacroTable = {
  "@inline": inliningHint,
  "@noinline": inliningHint,
  "@propagate_inbounds": inliningHint,
  "@nospecialize": specializationHint,
  "@specialize": specializationHint,
  "@inbounds": atInbounds,
  "@simd": atSimd,
  "@something": withTrait("hasSomething", atSomething),
  "@raw_str": onlyArgument,
  "@v_str": (call) => callBase("VersionNumber", [onlyArgument(call)], call.at),
  "@r_str": (call) => callBase("Regex", call.args, call.at),
};
