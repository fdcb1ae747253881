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
import { NOWHERE } from "../syntax/ast.js";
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

export function setSupertype(type: Value, supertype: Value, module: ProgramModule, session: Session): Value {
  const family = familyOf(type)!;
  const isAbstract = supertype instanceof DataType && supertype.family.kind === "abstract";
  if (!isAbstract || [family, TYPE, TUPLE].includes(supertype.family)) {
    throw errorException(`invalid subtyping in definition of ${family.name}`, false);
  }
  family.supertype = supertype;
  if (!session.switches.typeIsBoundEarly) return null;

  const earlier = familyBoundTo(family.name, module);
  const isRepeated = earlier && isSameDefinition(earlier, family, headingOf);
  if (isRepeated && !session.fieldless.has(earlier)) return null;
  // No value has a type whose definition failed, so the new one can take its place.
  if (isRepeated) module.binding(family.name).become({ kind: "constant", value: type });
  else session.globals.assign(module, { name: family.name, ...NOWHERE }, type, true);
  session.fieldless.add(family);
  return null;
}

/** (the type, field types...). Repeating a definition gives the type that exists. */
export function finishType([type, ...fieldTypes]: readonly Value[], module: ProgramModule, session: Session): Value {
  const family = familyOf(type!)!;
  session.unfinishedType = undefined;
  family.fieldTypes = fieldTypes.map((fieldType) => expectType(family.name, fieldType));
  session.fieldless.delete(family);
  session.step(fieldTypes.length);
  const earlier = familyBoundTo(family.name, module);
  const isRepeated = earlier && isSameDefinition(earlier, family, (each) => [...headingOf(each), ...each.fieldTypes]);
  return isRepeated ? earlier.wrapper : family.wrapper;
}

function familyBoundTo(name: string, module: ProgramModule): TypeFamily | undefined {
  const existing = module.ownBinding(name)?.valueIn();
  const family = isType(existing) ? familyOf(existing) : undefined;
  return family?.wrapper === existing ? family : undefined;
}

type Parts = (family: TypeFamily) => (Value | undefined)[];

const headingOf: Parts = (family) => [
  family.name,
  family.kind,
  family.constFields.join(),
  family.initialised,
  family.wrapper,
  family.supertype,
  ...family.fieldNames,
];

function isSameDefinition(earlier: TypeFamily, later: TypeFamily, parts: Parts): boolean {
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
  return areSame(parts(earlier), parts(later));
}
