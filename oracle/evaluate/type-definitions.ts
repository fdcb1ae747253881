import { DataType, errorException, expectType, familyOf, isType, TYPE, TypeFamily, TypeVar } from "../runtime/index.js";
import {
  egal,
  TUPLE,
  Union,
  UnionAll,
  type JuliaSymbol,
  type Tuple,
  type TypeDeclaration,
  type Value,
} from "../runtime/index.js";
import type { ProgramModule } from "../program/module.js";
import type { Session } from "./session.js";

const nameIn = (symbol: Value): string => (symbol as JuliaSymbol).name;

/** (name, sort, field names, those that are `const`, how many are always set, parameters...) */
export function beginType(
  [name, sort, fields, fixed, initialised, ...parameters]: readonly Value[],
  module: ProgramModule,
  session: Session,
): Value {
  const family = new TypeFamily({
    name: nameIn(name!),
    module,
    kind: sort as TypeDeclaration["kind"],
    parameters: parameters as TypeVar[],
    fieldNames: (fields as Tuple).items.map(nameIn),
    initialised: initialised as bigint,
    constFields: (fixed as Tuple).items.map(nameIn),
  });
  if (family.constFields.length > 0 && sort !== "mutable")
    throw errorException("invalid field attribute const for immutable struct");
  session.unfinishedType = family;
  return family.wrapper;
}

/** (the type, its supertype, field types...). Repeating a definition gives the type that exists. */
export function finishType(
  [type, supertype, ...fieldTypes]: readonly Value[],
  module: ProgramModule,
  session: Session,
): Value {
  const family = familyOf(type!)!;
  session.unfinishedType = undefined;
  const isAbstract = supertype instanceof DataType && supertype.family.kind === "abstract";
  if (!isAbstract || [family, TYPE, TUPLE].includes(supertype.family)) {
    throw errorException(`invalid subtyping in definition of ${family.name}`, false);
  }
  family.supertype = supertype;
  family.fieldTypes = fieldTypes.map((fieldType) => expectType(family.name, fieldType));

  const existing = module.ownBinding(family.name)?.valueIn();
  const earlier = isType(existing) ? familyOf(existing) : undefined;
  session.step(fieldTypes.length);
  return earlier && earlier.wrapper === existing && isSameDefinition(earlier, family)
    ? earlier.wrapper
    : family.wrapper;
}

function isSameDefinition(earlier: TypeFamily, later: TypeFamily): boolean {
  const areSame = (a: readonly (Value | undefined)[], b: readonly (Value | undefined)[]): boolean =>
    a.length === b.length && a.every((each, index) => isSame(each ?? null, b[index] ?? null));
  const isSame = (a: Value, b: Value): boolean => {
    if (a instanceof TypeVar && b instanceof TypeVar)
      return a.name === b.name && areSame([a.lower, a.upper], [b.lower, b.upper]);
    if (a instanceof UnionAll && b instanceof UnionAll) return areSame([a.variable, a.body], [b.variable, b.body]);
    if (a instanceof Union && b instanceof Union) {
      return (
        a.members.length === b.members.length && a.members.every((one) => b.members.some((other) => isSame(one, other)))
      );
    }
    if (!(a instanceof DataType && b instanceof DataType)) return egal(a, b);
    return (
      (a.family === b.family || (a.family === earlier && b.family === later)) && areSame(a.parameters, b.parameters)
    );
  };
  const parts = (family: TypeFamily): (Value | undefined)[] => [
    family.name,
    family.kind,
    family.constFields.join(),
    family.initialised,
    family.wrapper,
    family.supertype,
    ...family.fieldNames,
    ...family.fieldTypes,
  ];
  return areSame(parts(earlier), parts(later));
}
