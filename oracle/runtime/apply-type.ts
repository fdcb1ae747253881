import { Unsupported } from "../failures.js";
import { TUPLE } from "./builtin-types.js";
import { errorException, typeError } from "./exceptions.js";
import { substitute, supertypeOf, tupleType, unionOf } from "./substitute.js";
import { isSubtype, occursIn } from "./subtype.js";
import { ANY, BOTTOM, DataType, TYPE, TypeVar, UNION, UNION_ALL, UnionAll, Vararg, familyOf, isType } from "./types.js";
import type { Type } from "./types.js";
import { JuliaArray, JuliaSymbol, Tuple, type Value } from "./values.js";

/** What the name `Vararg` is bound to. */
export const BARE_VARARG = new Vararg(ANY);

/** `base{parameters...}`. The parameters may hold TypeVars, which `whereType` or a signature then binds. */
export function applyType(base: Value, parameters: readonly Value[]): Value {
  if (base === UNION) return unionOf(parameters.map((member) => expectType("Union", member)));
  if (base === BARE_VARARG) return applyVararg(parameters);
  if (!(base instanceof UnionAll) && familyOf(base) === TUPLE) return applyTuple(base, parameters);
  if (!(base instanceof UnionAll)) throw typeError("Type{...} expression", UNION_ALL, base);
  let applied: Type = base;
  for (const parameter of parameters) {
    if (!(applied instanceof UnionAll)) throw errorException("too many parameters for type", false);
    checkParameter(applied.variable, parameter);
    applied = substitute(applied.body, new Map([[applied.variable, parameter]]));
  }
  if (applied instanceof DataType && !applied.mentionsVariables) checkSupertypes(applied);
  return applied;
}

/** A program's type may pass a parameter on to a supertype that bounds it. */
function checkSupertypes(type: DataType): void {
  if (type.family.isBuiltin || !type.family.supertype?.mentionsVariables) return;
  const { family, parameters } = supertypeOf(type);
  applyType(family.wrapper, parameters);
}

/** `body where variable` */
export function whereType(variable: TypeVar, body: Value): Type {
  if (body instanceof Vararg) throw new Unsupported("`where` around Vararg");
  const type = expectType("UnionAll", body);
  if (type === variable) return variable.upper;
  return occursIn(variable, type) ? new UnionAll(variable, type) : type;
}

/** `lower <: name <: upper`, with the bounds checked. */
export function makeTypeVar(name: string, upper: Value = ANY, lower: Value = BOTTOM): TypeVar {
  return new TypeVar(name, expectType("TypeVar", upper), expectType("TypeVar", lower));
}

export function expectType(context: string, value: Value): Type {
  if (value instanceof Vararg) throw new Unsupported(`Vararg in ${context}`);
  if (!isType(value)) throw typeError(context, TYPE.wrapper, value);
  return value;
}

function applyVararg([element = ANY, count, ...extra]: readonly Value[]): Vararg {
  const isCount = count === undefined || (typeof count === "bigint" && count >= 0n) || count instanceof TypeVar;
  if (!isType(element) || !isCount || extra.length > 0) throw new Unsupported("these parameters of Vararg");
  return new Vararg(element, count);
}

function applyTuple(base: Value, parameters: readonly Value[]): Type {
  const isWellFormed = parameters.every((p, i) => isType(p) || (p instanceof Vararg && i === parameters.length - 1));
  if (!isWellFormed || !isSubtype(TUPLE.of(BARE_VARARG), base as Type)) {
    throw new Unsupported("these parameters of Tuple");
  }
  return tupleType(parameters);
}

function checkParameter(variable: TypeVar, parameter: Value): void {
  const isBounded = variable.upper !== ANY || variable.lower !== BOTTOM;
  if (!isType(parameter)) {
    if (isBounded || typeof parameter === "string" || parameter instanceof JuliaArray) {
      throw typeError("Type", TYPE.wrapper, parameter);
    }
    if (!isPlainData(parameter)) throw new Unsupported("this value as a type parameter");
  } else if (isBounded && !(parameter instanceof TypeVar)) {
    if (isSubtype(parameter, variable.upper) && isSubtype(variable.lower, parameter)) return;
    if (parameter instanceof DataType && !parameter.family.supertype && parameter !== ANY)
      throw new Unsupported("a type as a bounded parameter of its own supertype");
    if (parameter.mentionsVariables) throw new Unsupported("a bounded parameter with variables in it");
    throw typeError("Type", variable, parameter);
  }
}

function isPlainData(value: Value): boolean {
  if (value instanceof Tuple) return value.items.every((item) => !(item instanceof Tuple) && isPlainData(item));
  if (typeof value !== "object") return typeof value !== "string";
  return (
    value === null ||
    value instanceof JuliaSymbol ||
    (!(value instanceof Vararg) && value.type.family.kind === "primitive")
  );
}
