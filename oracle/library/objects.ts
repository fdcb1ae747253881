import { Unsupported } from "../failures.js";
import * as R from "../runtime/index.js";
import { JuliaSymbol, Struct, Tuple, type Runtime, type Thrown, type Value } from "../runtime/index.js";
import { capturedField, closureFieldNames, closureFields } from "./closures.js";
import { construct } from "./construct.js";
import { convert } from "./convert.js";
import { KeywordPairs } from "./data/dictionary.js";
import { Handle } from "./data/handle.js";
import { MISSING, PAIR, REF, REF_VALUE, SOME, VAL, isOpaque, pair } from "./data/library-types.js";
import { kept } from "./data/weight.js";
import { expectBoxed, undefinedReference } from "./iterate.js";
import * as K from "./kinds.js";
import { anything, isInt, isModule, isNamedTuple, isRef, isStruct, isSymbol, isTuple, typeFrom } from "./kinds.js";
import { LibraryClosure, callBase, traitsOf } from "./registry.js";
import { CONSTRUCT, method, variadic, type Table } from "./table.js";

/** The names of all the value's fields; none where the oracle does not know them all. */
function fieldNamesOf(value: Value): readonly string[] | undefined {
  if (isNamedTuple(value)) return value.names;
  if (isStruct(value)) return knownFieldNames(value.type.family);
  const hasNone = typeof value !== "object" || value === null || isTuple(value) || K.isChar(value) || isSymbol(value);
  return hasNone || (K.isFunction(value) && !value.isClosure) ? [] : undefined;
}

export function knownFieldNames(family: R.TypeFamily): readonly string[] | undefined {
  if (family.name === "#") return closureFields(family)?.names;
  const isComplete = !family.isBuiltin || [PAIR, REF_VALUE, SOME, R.EXCEPTIONS.ErrorException.family].includes(family);
  return isComplete && !family.name.startsWith("#") && family.kind !== "abstract" ? family.fieldNames : undefined;
}

function noSuchField(runtime: Runtime, value: Value, name: string): Thrown | Unsupported {
  const { family } = R.typeOf(value);
  const isPlainArray = K.isArray(value) && !value.isBitArray && name !== "ref" && name !== "size";
  const isMessage = R.descendsFrom(family, R.EXCEPTION.family) && name === "msg" && !family.fieldNames.includes(name);
  const lacksMessage =
    isMessage && [R.EXCEPTIONS.UndefVarError, R.EXCEPTIONS.MethodError, R.EXCEPTIONS.DivideError].includes(family.body);
  if (!fieldNamesOf(value) && !isPlainArray && !lacksMessage)
    return new Unsupported(`the field ${name} of this ${family.name}`);
  if (traitsOf(runtime).hasFieldError)
    return R.approximateException("FieldError", `type ${family.name} has no field \`${name}\``);
  return R.errorException(`type ${family.name} has no field ${name}`, !(value === null && traitsOf(runtime).isLegacy));
}

function fieldIndex(runtime: Runtime, value: Value, field: JuliaSymbol | bigint): number {
  const hasOtherFields =
    isStruct(value) && value.type === R.EXCEPTIONS.InexactError && !traitsOf(runtime).hasRecordedWording;
  if (value instanceof R.ApproximateException || hasOtherFields || (isStruct(value) && isOpaque(value.type))) {
    throw new Unsupported(`the fields of this ${R.typeOf(value).family.name}`);
  }
  if (isSymbol(field)) {
    const index = (isStruct(value) ? value.type.family.fieldNames : fieldNamesOf(value))?.indexOf(field.name) ?? -1;
    if (index < 0) throw noSuchField(runtime, value, field.name);
    return index;
  }
  const count = isTuple(value) ? value.items.length : fieldNamesOf(value)?.length;
  if (count === undefined) throw new Unsupported("the fields of this value");
  if (field < 1n || field > count) throw R.exception("BoundsError", value, field);
  return Number(field) - 1;
}

function specialField(runtime: Runtime, value: Value, name: string): Value | undefined {
  if (value instanceof R.ApproximateException)
    return name === "msg" && !traitsOf(runtime).hasRecordedWording ? undefined : value.knownFields?.[name];
  if (value instanceof KeywordPairs)
    return name === "data" && traitsOf(runtime).hasRecordedWording ? value.data : undefined;
  if (value instanceof Handle) return value.property(name);
  return K.isFunction(value) && value.isClosure ? capturedField(runtime, value, name) : undefined;
}

function getField(runtime: Runtime, value: Value, field: JuliaSymbol | bigint): Value | undefined {
  if (isModule(value)) return isSymbol(field) ? runtime.getGlobal(value, field.name) : undefined;
  const special = isSymbol(field) ? specialField(runtime, value, field.name) : undefined;
  if (special !== undefined) return special;
  const index = fieldIndex(runtime, value, field);
  if (!isStruct(value)) return (isNamedTuple(value) ? value.values : (value as Tuple)).items[index];
  const content = value.fields[index];
  if (content === undefined) throw undefinedReference(R.fieldTypeOf(value.type, index));
  return content;
}

function setField(
  runtime: Runtime,
  target: Value,
  field: JuliaSymbol | bigint,
  value: Value,
  converts: boolean,
): Value | undefined {
  if (target instanceof Handle) return isSymbol(field) ? target.setProperty(field.name, value) : undefined;
  const isMutable = isStruct(target) && target.type.family.kind === "mutable";
  const immutable = (): Thrown =>
    R.errorException(traitsOf(runtime).immutableFieldMessage(R.typeOf(target).family.name));
  if (!isMutable && !converts) {
    if (isStruct(target) && !target.type.family.isBuiltin) throw immutable();
    return undefined;
  }
  const index = fieldIndex(runtime, target, field);
  const type = isStruct(target) ? R.fieldTypeOf(target.type, index) : R.typeOf(getField(runtime, target, field)!);
  const stored = converts ? convert(runtime, type, value) : value;
  if (!isMutable) throw immutable();
  const { name, fieldNames, constFields } = target.type.family;
  if (constFields.includes(fieldNames[index]!))
    throw R.errorException(`setfield!: const field .${fieldNames[index]} of type ${name} cannot be changed`);
  if (!R.isa(stored, type)) throw R.typeError("setfield!", type, stored);
  return (target.fields[index] = kept(runtime, stored));
}

function isFieldDefined(struct: Struct, name: string): boolean | undefined {
  const index = fieldNamesOf(struct)?.indexOf(name);
  if (index === undefined) return undefined;
  if (index >= 0 && struct.fields[index] === undefined) expectBoxed(R.fieldTypeOf(struct.type, index));
  return struct.fields[index] !== undefined;
}

export function symbols(names: readonly string[]): Tuple {
  return new Tuple(names.map((name) => new JuliaSymbol(name)));
}

/** `Ref(x)` and `Some(x)` take their parameter from the value. */
function wrapper(family: R.TypeFamily): (runtime: Runtime, type: R.Type, value: Value) => Value | undefined {
  return (runtime, type, value) => {
    if (isRef(value) && type instanceof R.DataType) return undefined;
    const parameter = type instanceof R.DataType ? type.parameters[0]! : R.typeOf(value);
    return construct(runtime, family.of(parameter), [value]);
  };
}

const isField = K.either(isSymbol, isInt);
const isRefType = K.either(typeFrom(REF), typeFrom(REF_VALUE));

export const OBJECTS: Table = {
  getfield: method([anything, isField], getField),
  getproperty: method([anything, isSymbol], getField),
  "setfield!": method([anything, isField, anything], (runtime, target, field, value) =>
    setField(runtime, target, field, value, false),
  ),
  "setproperty!": [
    method([isModule, isSymbol, anything], (runtime, module, name, value) => {
      runtime.setGlobal(module, name.name, value);
      return value;
    }),
    method([anything, isSymbol, anything], (runtime, target, field, value) =>
      setField(runtime, target, field, value, true),
    ),
  ],
  isdefined: method([isStruct, isSymbol], (_, struct, { name }) => isFieldDefined(struct, name)),
  propertynames: method([anything], (runtime, value) => {
    const isClosure = K.isFunction(value) && value.isClosure;
    const names = isClosure ? closureFieldNames(runtime, value) : isTuple(value) ? undefined : fieldNamesOf(value);
    return names && symbols(names);
  }),
  hasproperty: method([anything, isSymbol], (runtime, value, name) =>
    callBase(runtime, "in", name, callBase(runtime, "propertynames", value)),
  ),
  nfields: method([K.either(isStruct, isNamedTuple)], (_, value) => {
    const names = fieldNamesOf(value);
    return names && BigInt(names.length);
  }),

  "=>": method([anything, anything], (runtime, first, second) => {
    runtime.allocate(2);
    return pair(first, second);
  }),
  getindex: method([isRef], (runtime, ref) => getField(runtime, ref, 1n)),
  "setindex!": method([isRef, anything], (runtime, ref, value) => {
    setField(runtime, ref, 1n, value, true);
    return ref;
  }),
  isassigned: method([isRef], (_, ref) => isFieldDefined(ref, "x")),
  [CONSTRUCT]: [
    method([isRefType, anything], (runtime, type, value) =>
      K.isArray(value) && traitsOf(runtime).hasDeprecatedMethods ? undefined : wrapper(REF_VALUE)(runtime, type, value),
    ),
    method([isRefType], (runtime, type) =>
      K.isDataType(type) ? construct(runtime, REF_VALUE.of(type.parameters[0]!), []) : undefined,
    ),
    method([typeFrom(SOME), anything], wrapper(SOME)),
    method([typeFrom(PAIR), anything, anything], (runtime, type, first, second) =>
      K.isDataType(type)
        ? construct(runtime, type, [first, second])
        : type === PAIR.wrapper
          ? pair(first, second)
          : undefined,
    ),
    method([typeFrom(VAL)], (_, type) => (K.isDataType(type) ? new Struct(type, []) : undefined)),
    method([typeFrom(VAL), anything], (runtime, type, value) =>
      K.isDataType(type) || traitsOf(runtime).isLegacy
        ? undefined
        : new Struct(R.applyType(type, [value]) as R.DataType, []),
    ),
  ],

  identity: method([anything], (_, value) => value),
  isnothing: method([anything], (_, value) => value === null),
  ismissing: method([anything], (_, value) => value === MISSING),
  something: variadic([], anything, (_, values) => {
    const found = values.find((value) => value !== null);
    if (found === undefined) throw R.argumentError("No value arguments present");
    return K.structOf(SOME)(found) ? found.fields[0] : found;
  }),
  ifelse: method([K.isBool, anything, anything], (_, condition, yes, no) => (condition ? yes : no)),
  "|>": method([anything, anything], (runtime, value, f) => runtime.call(f, [value])),
  "∘": method([anything, anything], (caller, outer, inner) =>
    kept(
      caller,
      new LibraryClosure((runtime, args, keywords) => {
        if (keywords?.size) throw new Unsupported("keywords for a composed function");
        return runtime.call(outer, [runtime.call(inner, args)]);
      }),
    ),
  ),
};
