import {
  BOOL,
  FLOAT64,
  Float32,
  INT64,
  methodError,
  typeOf,
  type DataType,
  type Runtime,
  type Value,
} from "../../runtime/index.js";
import { between, FUNCTION_ERROR, isInterval } from "../data/interval.js";
import { BIG_INT } from "../data/library-types.js";
import { EULER, Irrational, Rational, floatValue, integerValue } from "../data/numbers.js";
import type { Integer, Real } from "../data/numbers.js";
import { anything, isChar, isFloat, isInt, isInteger, isJuliaType, isReal, isText } from "../kinds.js";
import { baseFunction, callBase, traitsOf } from "../registry.js";
import { constant, method, variadic, type Method, type Table } from "../table.js";
import { floatPower } from "./elementary.js";
import { INTEGER_FORMATS, asRational, compareNumbers, convertNumber, domainError, isExact } from "./tower.js";
import { isFloatType, isNumberType, makeFloat, promoteNumberTypes, rational, wrapInteger } from "./tower.js";

export interface Operation {
  integer?(a: bigint, b: bigint, type: DataType): Real | undefined;
  float?(a: number, b: number): number | undefined;
  rational?(a: Rational, b: Rational): Real;
}

/** Applies the operation in the operands' common type. */
export function operate(operation: Operation, a: Real, b: Real): Real | undefined {
  const type = promoteNumberTypes(typeOf(a), typeOf(b));
  const [x, y] = [convertNumber(type, a), convertNumber(type, b)];
  if (x === undefined || y === undefined) return undefined;
  if (isInteger(x) && isInteger(y)) return operation.integer?.(integerValue(x), integerValue(y), type);
  if (isExact(x) && isExact(y)) return operation.rational?.(asRational(x), asRational(y));
  const result = operation.float?.(floatValue(x), floatValue(y));
  return result === undefined ? undefined : makeFloat(type, result);
}

function binaryMethod(operation: Operation): Method {
  return method([isReal, isReal], (_, a, b) => operate(operation, a, b));
}

/** Unlike `convert`, these operations take a signed operand's bits as they are when the common type is unsigned. */
export function wrappingMethod(integer: (a: bigint, b: bigint) => bigint, boolResult: DataType): Method {
  return (_runtime, args, keywords) => {
    const [a, b] = args as [Value, Value];
    if (args.length !== 2 || keywords?.size) return undefined;
    if (typeof a === "bigint" && typeof b === "bigint") return BigInt.asIntN(64, integer(a, b));
    if (!isInteger(a) || !isInteger(b)) return undefined;
    const type = promoteNumberTypes(typeOf(a), typeOf(b));
    return wrapInteger(type === BOOL ? boolResult : type, integer(integerValue(a), integerValue(b)));
  };
}

function float64Method(operation: (a: number, b: number) => number): Method {
  return (_runtime, args, keywords) => {
    const [a, b] = args;
    const applies = args.length === 2 && !keywords?.size && typeof a === "number" && typeof b === "number";
    return applies ? operation(a, b) : undefined;
  };
}

/** `a + b + c` is one call, which Base folds from the left. */
export function folding(name: string): Method {
  return variadic([anything, anything, anything], anything, (runtime, a, b, c, rest) =>
    [b, c, ...rest].reduce((result, next) => callBase(runtime, name, result, next), a),
  );
}

/** `false` is a strong zero: it keeps the other operand's sign, and annihilates even NaN. */
function withFalse(result: (other: number) => number): Method {
  return method([isReal, isReal], (_, a, b) => {
    const other = a === false ? b : b === false ? a : undefined;
    return other !== undefined && isFloat(other) ? makeFloat(typeOf(other), result(floatValue(other))) : undefined;
  });
}

function negate(x: Real): Real {
  if (isInteger(x)) return wrapInteger(typeof x === "boolean" ? INT64 : typeOf(x), -integerValue(x));
  return x instanceof Rational ? rational(-x.numerator, x.denominator) : makeFloat(typeOf(x), -floatValue(x));
}

const DIVISION: Operation = {
  integer: (a, b, type) => (type === BIG_INT ? undefined : Number(a) / Number(b)),
  float: (a, b) => a / b,
  rational: (a, b) => rational(a.numerator * b.denominator, a.denominator * b.numerator),
};

function integerPower(base: Integer, exponent: bigint): Integer {
  const type = typeOf(base);
  let square = integerValue(base);
  if (exponent < 0n && square !== 1n && square !== -1n) throw domainError("^");
  let result = 1n;
  for (let rest = exponent < 0n ? -exponent : exponent; rest > 0n; rest >>= 1n) {
    if (rest & 1n) result = integerValue(wrapInteger(type, result * square));
    if (rest > 1n) square = integerValue(wrapInteger(type, square * square));
  }
  return wrapInteger(type, result);
}

function power(runtime: Runtime, base: Real, exponent: Real): Value | undefined {
  if (base === EULER) return callBase(runtime, "exp", exponent);
  if (isInteger(base) && isInt(exponent)) return integerPower(base, exponent);
  if (base instanceof Rational && isInt(exponent) && exponent >= 0n && exponent < 64n) {
    return rational(base.numerator ** exponent, base.denominator ** exponent);
  }
  const type = promoteNumberTypes(typeOf(base), typeOf(exponent));
  if (type !== FLOAT64 || base instanceof Irrational || base instanceof Float32) return undefined;
  return floatPower(runtime, floatValue(base), floatValue(exponent));
}

/** `x^2` with a literal exponent. */
function literalPower(runtime: Runtime, caret: Value, base: Value, exponent: bigint): Value | undefined {
  if (caret !== baseFunction("^")) return runtime.call(caret, [base, exponent]);
  if ((isFloat(base) || base instanceof Irrational) && base !== EULER && (exponent === 2n || exponent === 3n)) {
    if (base instanceof Irrational && exponent === 3n) return undefined;
    const square = callBase(runtime, "*", base, base);
    return exponent === 2n ? square : callBase(runtime, "*", square, base);
  }
  if (exponent >= 0n || traitsOf(runtime).isLegacy) return runtime.call(caret, [base, exponent]);
  if (isText(base) || isChar(base)) throw methodError(baseFunction("inv"), [base]);
  if (!isReal(base)) return undefined;
  const inverse = callBase(runtime, "inv", base) as Real;
  const result = literalPower(runtime, caret, inverse, -exponent);
  if (exponent === -1n || inverse instanceof Rational) return result;
  // Releases invert either first or last.
  if (Object.is(result, floatPower(runtime, floatValue(base), Number(exponent)))) return result;
  if (typeof result !== "number" && !isInterval(result ?? null)) return undefined;
  const slack = FUNCTION_ERROR * Number(-exponent);
  return between([floatValue(base) ** Number(exponent)], slack);
}

function identityElement(value: bigint): Method[] {
  const ofType = (type: Value): Value | undefined => (isNumberType(type) ? convertNumber(type, value) : undefined);
  return [method([isReal], (_, x) => ofType(typeOf(x))), method([isJuliaType], (_, type) => ofType(type))];
}

function extremeValue(sign: 1 | -1): Method {
  return method([anything], (_, argument) => {
    const type = isReal(argument) ? typeOf(argument) : argument;
    if (!isNumberType(type) || type === BIG_INT) return undefined;
    const format = INTEGER_FORMATS.get(type);
    if (!format) return isFloatType(type) ? makeFloat(type, sign * Infinity) : undefined;
    const lowest = format.isSigned ? -(2n ** BigInt(format.bits - 1)) : 0n;
    return wrapInteger(type, sign > 0 ? lowest - 1n : lowest);
  });
}

const isOrdinary = (value: Value): value is Exclude<Real, Irrational> =>
  isReal(value) && !(value instanceof Irrational);

function absolute(x: Real): Real {
  if (isFloat(x)) return makeFloat(typeOf(x), Math.abs(floatValue(x)));
  return compareNumbers(x, 0n) < 0 ? negate(x) : x;
}

export const ARITHMETIC: Table = {
  "+": [
    wrappingMethod((a, b) => a + b, INT64),
    float64Method((a, b) => a + b),
    withFalse((other) => other),
    binaryMethod({
      float: (a, b) => a + b,
      rational: (a, b) =>
        rational(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator),
    }),
    method([isReal], (_, x) => (typeof x === "boolean" ? BigInt(x) : x)),
    folding("+"),
  ],
  "-": [
    wrappingMethod((a, b) => a - b, INT64),
    float64Method((a, b) => a - b),
    binaryMethod({
      float: (a, b) => a - b,
      rational: (a, b) =>
        rational(a.numerator * b.denominator - b.numerator * a.denominator, a.denominator * b.denominator),
    }),
    method([isReal], (_, x) => negate(x)),
  ],
  "*": [
    wrappingMethod((a, b) => a * b, BOOL),
    float64Method((a, b) => a * b),
    withFalse((other) => (other < 0 || Object.is(other, -0) ? -0 : 0)),
    binaryMethod({
      float: (a, b) => a * b,
      rational: (a, b) => rational(a.numerator * b.numerator, a.denominator * b.denominator),
    }),
    method([isReal], (_, x) => x),
    folding("*"),
  ],
  "/": [
    float64Method((a, b) => a / b),
    method([isInt, isInt], (_, a, b) => Number(a) / Number(b)),
    binaryMethod(DIVISION),
  ],
  "\\": method([isReal, isReal], (_, a, b) => operate(DIVISION, b, a)),
  "//": method([isExact, isExact], (_, a, b) =>
    [a, b].every((x) => isInt(x) || x instanceof Rational)
      ? DIVISION.rational!(asRational(a), asRational(b))
      : undefined,
  ),
  "^": method([isReal, isReal], power),
  literal_pow: method([anything, anything, isInt], literalPower),
  inv: method([isOrdinary], (_, x) => operate(DIVISION, true, x)),
  abs: method([isOrdinary], (_, x) => absolute(x)),
  abs2: method([isReal], (runtime, x) => callBase(runtime, "*", x, x)),
  sign: method([isOrdinary], (_, x) => {
    const order = compareNumbers(x, 0n);
    return order ? convertNumber(typeOf(x), BigInt(order)) : x;
  }),
  zero: identityElement(0n),
  one: identityElement(1n),
  typemax: extremeValue(1),
  typemin: extremeValue(-1),
  iszero: method([isReal], (_, x) => compareNumbers(x, 0n) === 0),
  isone: method([isReal], (_, x) => compareNumbers(x, 1n) === 0),
  numerator: method([isExact], (_, x) => (x instanceof Rational ? x.numerator : x)),
  denominator: method([isExact], (_, x) => (x instanceof Rational ? x.denominator : wrapInteger(typeOf(x), 1n))),
  Inf: constant(() => Infinity),
  NaN: constant(() => NaN),
};
