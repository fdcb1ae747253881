import { ENUM } from "../../library/metaprogramming/enum-type.js";
import { argumentError, INT32, JuliaSymbol, SizedInteger, type Struct } from "../../runtime/index.js";
import { embedded, expr, globalRef, isExpr, literal, symbol, type Node, type Sym } from "../../syntax/ast.js";
import { itemsOf } from "../../syntax/shapes.js";
import { assign, block, callBase, intrinsic, unsupportedIfRun } from "../build.js";
import { unsupportedUse, type MacroCall } from "./macro-call.js";

/** The members in order, by their numbers. */
function readMembers(call: MacroCall): Map<bigint, Sym> {
  const members = new Map<bigint, Sym>();
  const names = new Set<string>();
  let next = 0n;
  for (const item of call.args.slice(1).flatMap(itemsOf)) {
    if (item.kind === "line") continue;
    const [name, given] = isExpr(item, "=") ? item.args : [item];
    const number = given && call.running ? call.running.runtime.evaluate(call.running.module, given) : next;
    const isFree = typeof number === "bigint" && number === BigInt.asIntN(32, number) && !members.has(number);
    if (name?.kind !== "symbol" || names.has(name.name) || !isFree) throw unsupportedUse(call);
    members.set(number, name);
    names.add(name.name);
    next = number + 1n;
  }
  return members;
}

/** A struct with one hidden field, the few methods that programs use on an enum, and a constant for each member. */
export function atEnum(call: MacroCall): Node {
  const { at } = call;
  const [declared] = call.args;
  const members = readMembers(call);
  if (declared?.kind !== "symbol" || members.size === 0) throw unsupportedUse(call);

  const numberOf = (member: unknown): bigint => (member as Struct).fields[0] as bigint;
  const checked = intrinsic("enum", (_runtime, [number]) => {
    const plain = number instanceof SizedInteger ? number.value : number;
    if (typeof plain === "bigint" && members.has(plain)) return plain;
    throw argumentError(`invalid value for Enum ${declared.name}`, false);
  });
  const toInt = intrinsic("Int", (_runtime, [member]) => numberOf(member));
  const toInt32 = intrinsic("Int32", (_runtime, [member]) => new SizedInteger(INT32, numberOf(member)));
  const toSymbol = intrinsic("Symbol", (_runtime, [member]) => new JuliaSymbol(members.get(numberOf(member))!.name));

  const type = symbol(declared.name);
  const [x, y, io] = [call.temporary("x"), call.temporary("y"), call.temporary("io")];
  const typed = (name: Node, as: Node = type): Node => expr("::", [name, as], at);
  const method = (name: string, parameters: Node[], body: Node): Node => assign(callBase(name, parameters, at), body);
  const member = (number: bigint): Node => expr("call", [type, literal(number)], at);
  const stream = typed(io, globalRef("Core", "IO"));
  const printName = callBase("print", [io, toSymbol([x], at)], at);
  // Outside Main, `show` puts the module's name first unless Main has imported the member.
  const isShownByName = call.traits.showsEnumByName && call.running?.module === call.running?.runtime.main;

  const constructor = assign(
    expr("call", [type, typed(x, globalRef("Core", "Integer"))], at),
    expr("call", [symbol("new"), checked([x], at)], at),
  );
  const header = expr("<:", [declared, embedded(ENUM.of(INT32))], at);
  const typeOfType = expr("curly", [globalRef("Core", "Type"), type], at);
  const definitions = [
    expr("struct", [literal(false), header, block([symbol("#number"), constructor], at)], at),
    method("Int", [typed(x)], toInt([x], at)),
    method("Int32", [typed(x)], toInt32([x], at)),
    method("Integer", [typed(x)], toInt32([x], at)),
    method("Symbol", [typed(x)], toSymbol([x], at)),
    method("==", [typed(x), typed(y)], callBase("===", [x, y], at)),
    method("isless", [typed(x), typed(y)], callBase("<", [toInt([x], at), toInt([y], at)], at)),
    method("instances", [typed(x, typeOfType)], expr("tuple", [...members.keys()].map(member), at)),
    method("print", [stream, typed(x)], printName),
    method("show", [stream, typed(x)], isShownByName ? printName : unsupportedIfRun("`show` of this enum", at)),
    ...[...members].map(([number, name]) => expr("const", [assign(name, member(number))], name)),
    literal(null),
  ];
  return expr(call.running ? "toplevel" : "block", definitions, at);
}
