import { Unknowable } from "../../library/metaprogramming/unknowable.js";
import { embedded, expr, isExpr, literal, symbol, type Expr, type Node } from "../../syntax/ast.js";
import { isFunctionDefinition, isSignature } from "../../syntax/shapes.js";
import { mapArguments } from "../../syntax/walk.js";
import { assign, block } from "../build.js";
import { atEnum } from "./enum.js";
import { atGenerated } from "./generated.js";
import { onlyArgument, unsupportedUse, withTrait, type MacroCall, type MacroTable } from "./macro-call.js";

const DOCUMENTED_BINDING = embedded(new Unknowable("the value of a documented definition"));
const DEFINITIONS = new Set(["macro", "struct", "abstract", "primitive", "const", "global"]);
const ANNOTATES_DEFINITION = new Set(["@inline", "@noinline", "@propagate_inbounds", "@generated", "@kwdef", "@enum"]);

function macroName(node: Node | undefined): string | undefined {
  if (isExpr(node, "macrocall")) return macroName(node.args[0]);
  if (isExpr(node, ".")) return macroName(node.args[1]);
  if (node?.kind === "quoted") return macroName(node.node);
  return node?.kind === "symbol" ? node.name : undefined;
}

function isDefinition(node: Node): boolean {
  if (node.kind !== "expr" || node.head === "->") return false;
  if (node.head === "=" && node.args[0]?.kind === "symbol") return true;
  return DEFINITIONS.has(node.head) || isFunctionDefinition(node) || ANNOTATES_DEFINITION.has(macroName(node) ?? "");
}

/** A docstring runs its definition, then its own interpolations. A bare name or signature is not evaluated. */
function atDoc(call: MacroCall): Node {
  const [text, subject] = call.args;
  if (!text || !subject || call.args.length > 2) throw unsupportedUse(call);
  if (isExpr(subject, "module") && text.kind === "literal") return subject;
  const interpolated = text.kind === "literal" ? [] : [isExpr(text, "string") ? expr("tuple", text.args, text) : text];
  if (subject.kind === "symbol" || isSignature(subject)) return block([...interpolated, DOCUMENTED_BINDING], call.at);
  if (call.running && !isDefinition(subject)) throw unsupportedUse(call);
  if (macroName(subject) === "@enum") return subject;
  return block([subject, ...interpolated, DOCUMENTED_BINDING], call.at);
}

/** A copy with no position, so that a name which the user wrote once is explained once. */
function unplaced(node: Node): Node {
  if (node.kind === "symbol") return symbol(node.name);
  return node.kind === "expr" ? mapArguments(node, unplaced) : node;
}

/** The struct without its defaults, and a method that takes each field as a keyword. */
function atKwdef(call: MacroCall): Node {
  const definition = onlyArgument(call);
  const [mutability, header, body] = isExpr(definition, "struct") ? definition.args : [];
  if (!mutability || !header || !isExpr(body, "block")) throw unsupportedUse(call);
  const keywords: Node[] = [];
  const names: Node[] = [];
  const fields = mapArguments(body, (member) => {
    if (["macrocall", "block", "const"].some((head) => isExpr(member, head))) throw unsupportedUse(call);
    const [field, fallback] = isExpr(member, "=") ? member.args : [member];
    const name = isExpr(field, "::") ? field.args[0] : field;
    if (name?.kind !== "symbol") return member;
    names.push(unplaced(name));
    keywords.push(fallback ? expr("kw", [unplaced(name), fallback], member) : unplaced(name));
    return field!;
  });
  const constructor = (callee: Node, typeParameters: readonly Node[]): Expr => {
    const signature = expr("call", [callee, expr("parameters", keywords, call.at)], call.at);
    const head = typeParameters.length > 0 ? expr("where", [signature, ...typeParameters], call.at) : signature;
    return assign(head, expr("call", [callee, ...names], call.at));
  };
  const type = unplaced(isExpr(header, "<:") ? header.args[0]! : header);
  const [name, ...parameters] = isExpr(type, "curly") ? type.args : [type];
  const bare = parameters.map((parameter) => (isExpr(parameter, "<:") ? parameter.args[0]! : parameter));
  const methods = [constructor(name!, [])];
  if (parameters.length > 0) methods.push(constructor(expr("curly", [name!, ...bare], call.at), parameters));
  const struct = expr("struct", [mutability, header, fields], definition);
  return block([struct, ...(names.length > 0 ? methods : [literal(null)])], call.at);
}

/** Marks the module's `main` as the one to call after a script, and stands for that name. */
function atMain(call: MacroCall): Node {
  if (call.args.length > 0 && !call.traits.mainTakesArguments) throw unsupportedUse(call);
  if (call.running) {
    const { runtime, module } = call.running;
    const isImported = runtime.isDefined(module, "main") && runtime.inspector.ownerOf(module, "main") !== module;
    if (isImported) throw unsupportedUse(call);
    runtime.includeString(module, 'global main; global var"#__main_is_entrypoint__#"::Bool = true');
  }
  return call.args.length > 0 ? expr("call", [symbol("main"), ...call.args], call.at) : symbol("main");
}

export const DEFINITION_MACROS: MacroTable = {
  "@main": atMain,
  "@doc": atDoc,
  "@enum": atEnum,
  "@generated": withTrait("renamesAfterExpanding", atGenerated),
  "@kwdef": withTrait("hasKwdef", atKwdef),
};
