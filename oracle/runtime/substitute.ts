import { TUPLE } from "./builtin-types.js";
import type { Value } from "./object.js";
import { isSubtype } from "./subtype.js";
import {
  ANY,
  BOTTOM,
  DataType,
  TypeVar,
  Union,
  UnionAll,
  Vararg,
  isType,
  mentionsVariables,
  type Type,
} from "./types.js";
import { Unsupported } from "../failures.js";

const MAX_TUPLE_TYPE_LENGTH = 10_000n;
/** Each member is compared with every other. */
const MAX_UNION_MEMBERS = 100;

export type Substitution = ReadonlyMap<TypeVar, Value>;

export function substitute(term: Type, values: Substitution): Type;
export function substitute(term: Value, values: Substitution): Value;
export function substitute(term: Value, values: Substitution): Value {
  if (!mentionsVariables(term)) return term;
  if (term instanceof TypeVar) return values.has(term) ? values.get(term)! : term;
  const typeFor = (part: Type): Type => {
    const replaced = substitute(part as Value, values);
    if (isType(replaced)) return replaced;
    throw new Unsupported("a type parameter that is no type, where one is needed");
  };
  if (term instanceof Union) return unionOf(term.members.map(typeFor));
  if (term instanceof Vararg) {
    const count = term.count instanceof TypeVar ? substitute(term.count as Value, values) : term.count;
    if (count !== undefined && typeof count !== "bigint" && !(count instanceof TypeVar))
      throw new Unsupported("a length that is no integer");
    return new Vararg(typeFor(term.element), count);
  }
  if (term instanceof UnionAll) {
    const { name, upper, lower } = term.variable;
    const variable = new TypeVar(name, substitute(upper, values), substitute(lower, values));
    return new UnionAll(variable, substitute(term.body, new Map(values).set(term.variable, variable)));
  }
  const { family, parameters } = term as DataType;
  const replaced = parameters.map((parameter) => substitute(parameter, values));
  return family === TUPLE ? tupleType(replaced) : new DataType(family, replaced);
}

/** Spells out a Vararg of known length. */
export function tupleType(parameters: readonly Value[]): DataType {
  const last = parameters.at(-1);
  if (!(last instanceof Vararg) || typeof last.count !== "bigint") return new DataType(TUPLE, parameters);
  if (last.count < 0n || last.count > MAX_TUPLE_TYPE_LENGTH) throw new Unsupported("a tuple type of that length");
  return new DataType(TUPLE, [...parameters.slice(0, -1), ...Array<Value>(Number(last.count)).fill(last.element)]);
}

export function unionOf(types: readonly Type[]): Type {
  const covers = (outer: Type, inner: Type): boolean =>
    outer === inner || (!(outer instanceof TypeVar) && !(inner instanceof TypeVar) && isSubtype(inner, outer));
  let members: Type[] = [];
  for (const type of types.flatMap((type) => (type instanceof Union ? type.members : [type]))) {
    if (members.some((member) => covers(member, type))) continue;
    members = [...members.filter((member) => !covers(type, member)), type];
    if (members.length > MAX_UNION_MEMBERS) throw new Unsupported("a very large type");
  }
  return members.length > 1 ? new Union(members) : (members[0] ?? BOTTOM);
}

function inTermsOf(type: DataType, declared: Type): Type {
  if (!declared.mentionsVariables) return declared;
  return substitute(declared, new Map(type.family.parameters.map((variable, i) => [variable, type.parameters[i]!])));
}

export function supertypeOf(type: DataType): DataType {
  return inTermsOf(type, type.family.supertype ?? ANY) as DataType;
}

export function fieldTypeOf(type: DataType, index: number): Type {
  return inTermsOf(type, type.family.fieldTypes[index]!);
}
