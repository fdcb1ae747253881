import { Unsupported } from "../../failures.js";
import { libraryTraits } from "../../regimes/library-traits.js";
import * as R from "../../runtime/index.js";
import type { DataType, Thrown, Type } from "../../runtime/index.js";
import { BIG_INT, IRRATIONAL, RATIONAL, RATIONAL_INT } from "../data/library-types.js";
import { Irrational, Rational, floatValue, integerValue, isFloat, isInteger } from "../data/numbers.js";
import type { Float, Integer, Real } from "../data/numbers.js";

export interface IntegerFormat {
  readonly bits: number;
  readonly isSigned: boolean;
}

/** In order of promotion: of two types, the later wins. */
export const INTEGER_FORMATS: ReadonlyMap<Type, IntegerFormat> = new Map<Type, IntegerFormat>([
  [R.BOOL, { bits: 1, isSigned: false }],
  [R.INT8, { bits: 8, isSigned: true }],
  [R.UINT8, { bits: 8, isSigned: false }],
  [R.INT16, { bits: 16, isSigned: true }],
  [R.UINT16, { bits: 16, isSigned: false }],
  [R.INT32, { bits: 32, isSigned: true }],
  [R.UINT32, { bits: 32, isSigned: false }],
  [R.INT64, { bits: 64, isSigned: true }],
  [R.UINT64, { bits: 64, isSigned: false }],
  [R.INT128, { bits: 128, isSigned: true }],
  [R.UINT128, { bits: 128, isSigned: false }],
  // Bounded, so that one operation stays cheap.
  [BIG_INT, { bits: 16_384, isSigned: true }],
]);

const PROMOTION_ORDER: readonly Type[] = [...INTEGER_FORMATS.keys(), RATIONAL_INT, R.FLOAT32, R.FLOAT64];

export function isFloatType(type: R.Value): boolean {
  return type === R.FLOAT64 || type === R.FLOAT32;
}

function rankOf(type: Type): number {
  const isRational = type instanceof R.DataType && type.family === RATIONAL && type.parameters[0] === R.INT64;
  return PROMOTION_ORDER.indexOf(isRational ? RATIONAL_INT : type);
}

/** Whether this is a concrete number type that the oracle computes with. */
export function isNumberType(type: R.Value): type is DataType {
  return type instanceof R.DataType && (rankOf(type) >= 0 || type.family === IRRATIONAL);
}

export function promoteNumberTypes(a: DataType, b: DataType): DataType {
  const type = PROMOTION_ORDER[Math.max(rankOf(a), rankOf(b))] as DataType | undefined;
  const involvesIrrational = a.family === IRRATIONAL || b.family === IRRATIONAL;
  const result = involvesIrrational && type !== R.FLOAT32 ? R.FLOAT64 : type!;
  const isWide = (part: DataType): boolean => rankOf(part) > rankOf(R.INT64) && INTEGER_FORMATS.has(part);
  if (result === RATIONAL_INT && (isWide(a) || isWide(b))) throw new Unsupported("a Rational of wide integers");
  if (result !== BIG_INT && (a === BIG_INT || b === BIG_INT)) throw new Unsupported("BigFloat");
  return result;
}

export function inexactError(): Thrown {
  return R.approximateException("InexactError", "the value does not fit the type");
}

export function domainError(name: string): Thrown {
  return R.approximateException("DomainError", `the argument is outside the domain of ${name}`);
}

/** For a negative argument of `sqrt` or `log`, whose message is known for the recorded release. */
export function complexResultError(runtime: R.Runtime, name: string, argument: number): Thrown {
  if (!libraryTraits(runtime.regime).hasRecordedWording) return domainError(name);
  const message = `${name} will only return a complex result if called with a complex argument. Try ${name}(Complex(x)).`;
  return R.exception("DomainError", argument, message);
}

/** The integer of this type that has the same low bits. */
export function wrapInteger(type: DataType, value: bigint): Integer {
  const { bits, isSigned } = INTEGER_FORMATS.get(type)!;
  const wrapped = isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
  if (type === BIG_INT && wrapped !== value) throw new Unsupported("a very large BigInt");
  return type === R.INT64 ? wrapped : type === R.BOOL ? wrapped === 1n : new R.SizedInteger(type, wrapped);
}

function exactInteger(type: DataType, value: bigint): Integer {
  const wrapped = wrapInteger(type, value);
  if (integerValue(wrapped) !== value) throw inexactError();
  return wrapped;
}

export function makeFloat(type: DataType, value: number): Float {
  return type === R.FLOAT32 ? new R.Float32(value) : value;
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [magnitude(a), magnitude(b)];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

const RATIONAL_LIMIT = 2n ** 31n;

/** Small parts keep Julia's checked intermediate products from overflowing, which is not modelled. */
export function rational(numerator: bigint, denominator: bigint): Rational {
  if (denominator === 0n) throw new Unsupported("a Rational with denominator 0");
  const divisor = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  const result = new Rational(numerator / divisor, denominator / divisor);
  if (magnitude(result.numerator) >= RATIONAL_LIMIT || result.denominator >= RATIONAL_LIMIT) {
    throw new Unsupported("a Rational with large parts");
  }
  return result;
}

export function asRational(value: Integer | Rational): Rational {
  return value instanceof Rational ? value : new Rational(integerValue(value), 1n);
}

export function isExact(value: R.Value): value is Integer | Rational {
  return isInteger(value) || value instanceof Rational;
}

/** The concrete type that `convert` to an abstract number type picks. */
function concreteTarget(type: Type, value: Real): Type {
  if (type === R.ABSTRACT_FLOAT) return promoteNumberTypes(R.FLOAT64, R.typeOf(value));
  if (type === RATIONAL.wrapper && typeof value === "bigint") return RATIONAL_INT;
  return (type === R.INTEGER || type === R.SIGNED) && !isInteger(value) ? R.INT64 : type;
}

/** None if the conversion is not modelled. */
export function convertNumber(wanted: Type, value: Real): Real | undefined {
  if (R.isa(value, wanted)) return value;
  const type = concreteTarget(wanted, value);
  if (!isNumberType(type)) return undefined;
  if (isFloatType(type)) {
    const roundsTwice = type === R.FLOAT32 && isInteger(value) && !Number.isSafeInteger(floatValue(value));
    return roundsTwice ? undefined : makeFloat(type, floatValue(value));
  }
  if (value instanceof Irrational || type.family === IRRATIONAL) return undefined;
  if (type.family === RATIONAL) return isInteger(value) ? rational(integerValue(value), 1n) : undefined;
  if (isInteger(value)) return exactInteger(type, integerValue(value));
  if (!Number.isInteger(floatValue(value))) {
    throw typeof value === "number" && type === R.INT64
      ? R.exception("InexactError", new R.JuliaSymbol("Int64"), type, value)
      : inexactError();
  }
  return exactInteger(type, BigInt(floatValue(value)));
}

function sign(a: bigint | number, b: bigint | number): number {
  return a < b ? -1 : a > b ? 1 : Number.isNaN(a) || Number.isNaN(b) ? NaN : 0;
}

/** -1, 0 or 1 by exact value, and NaN if either is. */
export function compareNumbers(a: Real, b: Real): number {
  const exactly = (value: Integer | Float): bigint | number =>
    isFloat(value) ? floatValue(value) : integerValue(value);
  if (!(a instanceof R.Struct) && !(b instanceof R.Struct)) return sign(exactly(a), exactly(b));
  if (isExact(a) && isExact(b)) {
    const [x, y] = [asRational(a), asRational(b)];
    return sign(x.numerator * y.denominator, y.numerator * x.denominator);
  }
  const roughly = sign(floatValue(a), floatValue(b));
  if (roughly !== 0) return roughly;
  if (a instanceof Irrational || b instanceof Irrational)
    return +(a instanceof Irrational) - +(b instanceof Irrational);
  const { denominator } = (a instanceof Rational ? a : b) as Rational;
  if ((denominator & (denominator - 1n)) === 0n) return 0;
  throw new Unsupported("comparing a Rational with its nearest float");
}

/** The total order of `isless` and `isequal`: NaN is last, and -0.0 comes before 0.0. */
export function orderNumbers(a: Real, b: Real): number {
  const byValue = compareNumbers(a, b);
  if (byValue === 0) return +Object.is(floatValue(b), -0) - +Object.is(floatValue(a), -0);
  return Number.isNaN(byValue) ? +Number.isNaN(floatValue(a)) - +Number.isNaN(floatValue(b)) : byValue;
}
