import { isExpr, type Node } from "../../syntax/ast.js";
import { isUpdate, lastName, unwrap } from "../../syntax/shapes.js";
import { hiddenFunctionAdvice, homeOfHiddenFunction } from "../causes/hidden-function.js";
import type { Finding } from "../explanation.js";
import { isCertain, isWrite, runsLater, spotOf, type Overview, type Sighting } from "../overview.js";
import { remembered } from "../remembered.js";
import { callOf, type Spot } from "../spots.js";
import type { Analysis } from "../statement.js";

/** The first call of a variable that has a function's name, and that the code shows to hold plain data. */
export function hiddenFunctions(statement: Analysis, overview: Overview): Finding[] {
  return overview.in(statement).flatMap((call) => {
    const found = call.occurrence.use === "read" ? firstFailingCall(overview.ofVariable(call), overview) : undefined;
    return found?.call === call
      ? { kind: "hidden-function", ...hiddenFunctionAdvice(call, found.maker, found.home) }
      : [];
  });
}

const firstFailingCall = remembered((all: readonly Sighting[], overview: Overview) => {
  const writes = all.filter(isWrite);
  const [maker] = writes;
  const home = maker && homeOfHiddenFunction(maker, overview);
  if (!home || all.some((each) => each.defines === "function" || !isCertain(each))) return undefined;
  const isData = writes.every(storesData) || (writes.length === 1 && all.some((each) => isUsedAsData(spotOf(each))));
  const call = isData && callsAfter(maker, all)[0];
  return call ? { call, maker, home } : undefined;
});

/** The calls by whose time the variable has its value. */
function callsAfter(maker: Sighting, all: readonly Sighting[]): Sighting[] {
  const calls = all.filter((each) => callOf(spotOf(each)));
  if (maker.occurrence.binding === "local") return calls;
  const isEarlier = (other: Sighting): boolean => other.order < maker.order || other.statement === maker.statement;
  // In some releases a name that was used can no longer be assigned, and the call is not what fails.
  const isRefused =
    maker.statement.site.regime.switches.usedNameAssignment === "error" &&
    calls.some((call) => isEarlier(call) && !runsLater(call));
  return isRefused ? [] : calls.filter((call) => !isEarlier(call));
}

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const ARITHMETIC = words("+ - * / ÷ % ^ < > <= >= ≤ ≥ : .+ .- .* ./ .^");
const DATA_FORMS = words("vect vcat hcat tuple string comprehension typed_comprehension comparison");
const DATA_TYPES = words(`Int Int64 Int32 UInt Integer Float64 Float32 Real Number AbstractFloat Bool Char String Symbol
  AbstractString Vector Matrix Array AbstractVector AbstractMatrix AbstractArray Dict Set Tuple`);
/** Base's functions whose results cannot be called. */
const GIVE_DATA = words(`length size sum prod count maximum minimum max min abs sqrt round floor ceil zeros ones fill
  rand randn range collect string join split parse readline readlines time keys values sort filter map`);

function storesData(write: Sighting): boolean {
  const spot = spotOf(write);
  const holder = spot?.parent?.node;
  if (!holder || spot.index !== 0) return false;
  if (holder.head === "::") return DATA_TYPES.has(lastName(unwrap(holder.args[1]!, "curly")) ?? "");
  if (write.occurrence.rule === "loop.variable") return isCallOf(holder.args[1], words(":"));
  return isUpdate(holder.head) || ((holder.head === "=" || holder.head === "kw") && isData(holder.args[1]!));
}

function isData(value: Node): boolean {
  if (value.kind !== "expr") return value.kind === "literal" || value.kind === "other-literal";
  const isEmptyArray =
    value.head === "ref" && value.args.length === 1 && DATA_TYPES.has(lastName(value.args[0]!) ?? "");
  return (
    isEmptyArray ||
    DATA_FORMS.has(value.head) ||
    [ARITHMETIC, GIVE_DATA, DATA_TYPES].some((names) => isCallOf(value, names))
  );
}

/** It is an operand, is indexed, is iterated over, or is given to its own call. */
function isUsedAsData(spot: Spot | undefined): boolean {
  const outer = spot?.parent;
  if (!outer) return false;
  // `T[]` makes an array.
  if (spot.index === 0) return outer.node.head === "ref" && !/^\p{Lu}/u.test(lastName(spot.node) ?? "");
  if (outer.node.head !== "=")
    return (
      isCallOf(outer.node, ARITHMETIC) ||
      (spot.node.kind === "symbol" && isCallOf(outer.node, new Set([spot.node.name])))
    );
  const header = outer.parent?.node;
  return header?.head === "for" || (header?.head === "generator" && outer.index > 0);
}

function isCallOf(node: Node | undefined, names: ReadonlySet<string>): boolean {
  const callee = isExpr(node, "call") ? unwrap(node.args[0]!, "curly") : undefined;
  return callee?.kind === "symbol" && names.has(callee.name);
}
