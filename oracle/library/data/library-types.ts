import * as R from "../../runtime/index.js";
import { ANY, BASE, CORE, INT64, TypeFamily, parametric, type DataType, type Value } from "../../runtime/index.js";

export const PAIR = parametric(BASE, "struct", "Pair", ["A", "B"], (A, B) => ({ fields: { first: A, second: B } }));
export const REF = parametric(CORE, "abstract", "Ref", ["T"]);
export const REF_VALUE = parametric(BASE, "mutable", "RefValue", ["T"], (T) => ({
  supertype: REF.of(T),
  fields: { x: T },
}));
export const SOME = parametric(BASE, "struct", "Some", ["T"], (T) => ({ fields: { value: T } }));
export const VAL = parametric(BASE, "struct", "Val", ["x"]);

export const RATIONAL = parametric(BASE, "struct", "Rational", [new R.TypeVar("T", R.INTEGER)], (T) => ({
  supertype: R.REAL,
  fields: { num: T, den: T },
}));
export const RATIONAL_INT = RATIONAL.of(INT64);
export const IRRATIONAL = parametric(BASE, "struct", "Irrational", ["sym"], () => ({ supertype: R.REAL }));
export const BIG_INT = plainType("BigInt", "mutable", R.SIGNED);

export const STEP_RANGE = parametric(BASE, "struct", "StepRange", ["T", "S"], (T, S) => ({
  supertype: R.ORDINAL_RANGE.of(T, S),
  fields: { start: T, step: S, stop: T },
}));
export const ONE_TO = parametric(BASE, "struct", "OneTo", [new R.TypeVar("T", R.INTEGER)], (T) => ({
  supertype: R.ABSTRACT_UNIT_RANGE.of(T),
  fields: { stop: T },
}));

export const ABSTRACT_DICT = parametric(BASE, "abstract", "AbstractDict", ["K", "V"]);
export const DICT = parametric(BASE, "mutable", "Dict", ["K", "V"], (K, V) => ({ supertype: ABSTRACT_DICT.of(K, V) }));
export const ABSTRACT_SET = parametric(BASE, "abstract", "AbstractSet", ["T"]);
export const SET = parametric(BASE, "struct", "Set", ["T"], (T) => ({ supertype: ABSTRACT_SET.of(T) }));

export const SUB_STRING = parametric(BASE, "struct", "SubString", [new R.TypeVar("T", R.ABSTRACT_STRING)], () => ({
  supertype: R.ABSTRACT_STRING,
}));

export const UNDEF = new R.Struct(plainType("UndefInitializer", "struct", ANY, CORE), []);
export const MISSING = new R.Struct(plainType("Missing"), []);
export const SIZE_UNKNOWN = plainType("SizeUnknown");
export const IS_INFINITE = plainType("IsInfinite");
export const HAS_LENGTH = plainType("HasLength");

export function plainType(name: string, kind: TypeFamily["kind"] = "struct", supertype = ANY, module = BASE): DataType {
  return new TypeFamily({ name, module, kind, supertype }).body;
}

const OPAQUE = new WeakSet<TypeFamily>();

/** A type whose real parameters are not modelled. A program may test for it, but not take or print it. */
export function opaqueType(name: string, supertype: DataType = ANY): DataType {
  const type = plainType(name, "struct", supertype);
  OPAQUE.add(type.family);
  return type;
}

export function isOpaque(type: Value): boolean {
  return type instanceof R.DataType && (OPAQUE.has(type.family) || type.parameters.some(isOpaque));
}

export const GENERATOR = opaqueType("Generator");
export const FILTER = opaqueType("Filter");
export const FLATTEN = opaqueType("Flatten");

export function pair(first: Value, second: Value, type = PAIR.of(R.typeOf(first), R.typeOf(second))): R.Struct {
  return new R.Struct(type, [first, second]);
}
