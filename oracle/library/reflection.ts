import { Unsupported } from "../failures.js";
import * as R from "../runtime/index.js";
import { JuliaSymbol, type Runtime, type Type, type Value } from "../runtime/index.js";
import { closureFields, noteClosureType } from "./closures.js";
import { toChar } from "./convert.js";
import { HAS_LENGTH, IS_INFINITE, ONE_TO, RATIONAL, SIZE_UNKNOWN, isOpaque } from "./data/library-types.js";
import { integerValue } from "./data/numbers.js";
import { oneTo, unitRange } from "./data/range.js";
import { textOf, utf8Bytes } from "./data/text.js";
import * as K from "./kinds.js";
import { anything, exactly, isDataType, isJuliaType, isModule, isSymbol } from "./kinds.js";
import { INTEGER_FORMATS, convertNumber, isNumberType } from "./numbers/tower.js";
import { knownFieldNames, symbols } from "./objects.js";
import { hasPlainName } from "./printing/types.js";
import { callBase, traitsOf } from "./registry.js";
import { CONSTRUCT, method, variadic, type Guard, type Table } from "./table.js";

function visibleTypeOf(runtime: Runtime, value: Value): Type {
  if (K.isFunction(value) && value.isClosure) noteClosureType(runtime, value);
  const type = R.typeOf(value);
  if (isOpaque(type)) throw new Unsupported(`the type of this ${type.family.name}`);
  return type;
}

function subtypeTest(name: string, left: Value, right: Value): boolean | undefined {
  if (left instanceof R.TypeVar || right instanceof R.TypeVar) return undefined;
  return R.isSubtype(R.expectType(name, left), R.expectType(name, right));
}

/** A definition of the program's, all of whose properties the oracle knows. */
function programFamily(value: Value): R.TypeFamily | undefined {
  const family = R.familyOf(value);
  return family && !family.isBuiltin && !family.name.startsWith("#") ? family : undefined;
}

function definitionOf(runtime: Runtime, value: Value): { name: string; module: R.JuliaModule } | undefined {
  if (K.isFunction(value)) return hasPlainName(runtime, value) ? value : undefined;
  const family = R.familyOf(value);
  return family && !family.name.startsWith("#") && !isOpaque(family.body) ? family : undefined;
}

function parentModule(runtime: Runtime, value: Value): Value | undefined {
  if (isModule(value)) return value === runtime.main ? value : R.isLibraryModule(value) ? undefined : value.parent;
  const module = definitionOf(runtime, value)?.module;
  return module && !R.isLibraryModule(module) ? module : undefined;
}

function fieldNames(type: Value): readonly string[] | undefined {
  const family = R.familyOf(type);
  return family && knownFieldNames(family);
}

function fieldType(type: R.DataType, index: number): Type {
  return closureFields(type.family)?.types[index] ?? R.fieldTypeOf(type, index);
}

function sizeOf(type: Type): bigint | undefined {
  const bits = type === R.FLOAT64 ? 64 : type === R.FLOAT32 || type === R.CHAR ? 32 : INTEGER_FORMATS.get(type)?.bits;
  return bits === undefined || bits > 128 ? undefined : BigInt(Math.ceil(bits / 8));
}

function isMutable(value: Value): boolean | undefined {
  if (K.isView(value)) return undefined;
  if (K.isArray(value) || K.isDictionary(value) || K.isRef(value)) return true;
  if (K.isStruct(value) && programFamily(value.type)) return value.type.family.kind === "mutable";
  return typeof value === "bigint" || typeof value === "number" || K.isTuple(value) ? false : undefined;
}

const isNumericType: Guard<Type> = (value): value is Type => isJuliaType(value) && R.isSubtype(value, R.NUMBER);

export const REFLECTION: Table = {
  typeof: method([anything], visibleTypeOf),
  isa: method([anything, anything], (_, value, type) => R.isa(value, R.expectType("isa", type))),
  "<:": method([anything, anything], (_, left, right) => subtypeTest("<:", left, right)),
  ">:": method([anything, anything], (_, left, right) => subtypeTest("<:", right, left)),
  typeassert: method([anything, anything], (_, value, type) => {
    if (!R.isa(value, R.expectType("typeassert", type))) throw R.typeError("typeassert", type, value);
    return value;
  }),
  apply_type: variadic([anything], anything, (_, base, parameters) => {
    if (isOpaque(base)) throw new Unsupported("the parameters of this type");
    return R.applyType(base, parameters);
  }),
  supertype: method([isDataType], (_, type) => {
    const isCoreScalar = type.family.module === R.CORE && (R.isSubtype(type, R.NUMBER) || type === R.STRING);
    return isCoreScalar || !type.family.isBuiltin ? R.supertypeOf(type) : undefined;
  }),
  isabstracttype: method([isJuliaType], (_, type) => R.familyOf(type)?.kind === "abstract"),
  isconcretetype: method([isJuliaType], (_, type) => R.isConcrete(type)),
  ismutable: method([anything], (_, value) => isMutable(value)),
  isimmutable: method([anything], (_, value) => (isMutable(value) === undefined ? undefined : !isMutable(value))),
  fieldnames: method([isJuliaType], (_, type) => {
    const names = fieldNames(type);
    return names && symbols(names);
  }),
  fieldcount: method([isJuliaType], (_, type) => {
    const names = fieldNames(type);
    return names && BigInt(names.length);
  }),
  hasfield: method([isJuliaType, isSymbol], (_, type, { name }) => fieldNames(type)?.includes(name)),
  fieldtype: method([isDataType, K.either(isSymbol, K.isInt)], (_, type, field) => {
    const names = fieldNames(type) ?? [];
    const index = isSymbol(field) ? names.indexOf(field.name) : Number(field) - 1;
    return index >= 0 && index < names.length ? fieldType(type, index) : undefined;
  }),
  fieldtypes: method([isDataType], (_, type) => {
    const types = fieldNames(type)?.map((_name, index) => fieldType(type, index));
    return types && new R.Tuple(types);
  }),
  sizeof: [
    method([K.isText], (runtime, text) => (runtime.step(textOf(text).length), BigInt(utf8Bytes(textOf(text)).length))),
    method([anything], (_, value) => sizeOf(isJuliaType(value) ? value : R.typeOf(value))),
  ],

  nameof: method([anything], (runtime, value) => {
    const name = isModule(value) ? value.name : definitionOf(runtime, value)?.name;
    return name === undefined ? undefined : new JuliaSymbol(name);
  }),
  parentmodule: method([anything], parentModule),
  isdefined: method([isModule, isSymbol], (runtime, module, { name }) => runtime.isDefined(module, name)),
  isconst: method([isModule, isSymbol], (runtime, module, { name }) => runtime.isConst(module, name)),
  getglobal: method([isModule, isSymbol], (runtime, module, { name }) => runtime.getGlobal(module, name)),
  "setglobal!": method([isModule, isSymbol, anything], (runtime, module, { name }, value) => {
    runtime.setGlobal(module, name, value, false);
    return value;
  }),
  applicable: variadic([K.isFunction], anything, (runtime, f, args) =>
    f.native ? undefined : runtime.hasProgramMethod(f, args),
  ),
  invokelatest: (runtime, [callee, ...args], keywords) =>
    callee === undefined ? undefined : runtime.callLatest(callee, args, keywords),
  IteratorSize: method([isJuliaType], (_, type) => (programFamily(type) ? new R.Struct(HAS_LENGTH, []) : undefined)),

  [CONSTRUCT]: [
    method([isNumericType, K.isReal], (_, type, value) => convertNumber(type, value)),
    method([isNumericType, K.isChar], (_, type, char) =>
      isNumberType(type) ? convertNumber(type, BigInt(char.codePoint)) : undefined,
    ),
    method([isNumericType, anything], (runtime, type, value) => {
      if (
        (K.isArray(value) || ["text", "nothing", "function", "symbol"].includes(K.kindOf(value))) &&
        !traitsOf(runtime).hasDeprecatedMethods
      ) {
        throw R.methodError(type, [value]);
      }
      return undefined;
    }),
    method([exactly(R.STRING), K.isStruct], (runtime, type, value) => {
      const isPlain = programFamily(value.type) && K.inheritsNothing(value.type.family);
      if (isPlain && !traitsOf(runtime).hasDeprecatedMethods) throw R.methodError(type, [value]);
      return undefined;
    }),
    method([exactly(RATIONAL.wrapper), K.isInt, K.isInt], (runtime, _, a, b) => callBase(runtime, "//", a, b)),
    method([exactly(R.CHAR), K.isInteger], (_runtime, _, code) => toChar(integerValue(code))),
    method([exactly(R.UNIT_RANGE.wrapper), K.isInt, K.isInt], (_runtime, _, start, stop) => unitRange(start, stop)),
    method([exactly(ONE_TO.wrapper), K.isInt], (_runtime, _, length) => oneTo(length)),
    method([exactly(R.NOTHING)], () => null),
    ...[SIZE_UNKNOWN, IS_INFINITE, HAS_LENGTH].map((type) => method([exactly(type)], () => new R.Struct(type, []))),
  ],
};
