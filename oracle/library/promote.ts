import { Unsupported } from "../failures.js";
import * as R from "../runtime/index.js";
import { ANY, BOTTOM, DataType, NOTHING, isSubtype, type Runtime, type Type, type Value } from "../runtime/index.js";
import { MISSING, PAIR } from "./data/library-types.js";
import { isNumberType, promoteNumberTypes } from "./numbers/tower.js";
import { traitsOf } from "./registry.js";

/** The nearest common supertype. */
export function typeJoin(a: Type, b: Type): Type {
  if (isSubtype(a, b)) return b;
  if (isSubtype(b, a)) return a;
  if (a instanceof R.Union) return a.members.reduce(typeJoin, b);
  if (b instanceof R.Union) return b.members.reduce(typeJoin, a);
  if (a === MISSING.type || b === MISSING.type) throw new Unsupported("a collection with missing values");
  let [x, y] = [bodyOf(a), bodyOf(b)];
  if (x.family === R.TUPLE && y.family === R.TUPLE) return joinTuples(x, y);
  if (isKind(x) && isKind(y)) return R.TYPE.wrapper;
  while (!R.descendsFrom(y.family, x.family)) x = R.supertypeOf(x);
  while (y.family !== x.family) y = R.supertypeOf(y);
  // Parameters on which the two differ are left free.
  const isShared = (part: Value, i: number): boolean => !R.mentionsVariables(part) && R.egal(part, y.parameters[i]!);
  const parameters = x.parameters.map((part, i) => (isShared(part, i) ? part : x.family.parameters[i]!));
  if (parameters.length === 0) return x;
  const free = parameters.filter((part) => part instanceof R.TypeVar);
  if (free.length > 0 && x.family.parameters.some(({ upper }) => upper.mentionsVariables))
    throw new Unsupported("the common supertype of types whose parameters bound each other");
  return free.reduceRight<Type>((body, variable) => new R.UnionAll(variable, body), x.family.of(...parameters));
}

function isKind(type: DataType): boolean {
  return [R.DATA_TYPE, R.UNION_ALL, R.UNION, R.TYPE.body].some((kind) => kind.family === type.family);
}

function bodyOf(type: Type): DataType {
  if (type instanceof R.UnionAll) return bodyOf(type.body);
  if (!(type instanceof DataType)) throw new Unsupported("the common supertype of these types");
  return type;
}

function joinTuples({ parameters: a }: DataType, { parameters: b }: DataType): Type {
  const isFixed = a.length === b.length && a.every(R.isType) && b.every(R.isType);
  if (isFixed)
    return new DataType(
      R.TUPLE,
      a.map((part, i) => typeJoin(part as Type, b[i] as Type)),
    );
  const fixedLength = (parts: readonly Value[]): number => parts.filter(R.isType).length;
  const shared = Math.min(fixedLength(a), fixedLength(b));
  const rest = [...a.slice(shared), ...b.slice(shared)].map((part) => (part instanceof R.Vararg ? part.element : part));
  const head = a.slice(0, shared).map((part, i) => typeJoin(part as Type, b[i] as Type));
  return new DataType(R.TUPLE, [...head, new R.Vararg((rest as Type[]).reduce(typeJoin, BOTTOM))]);
}

export function withoutNothing(type: Type): Type {
  if (type instanceof R.Union && type.members.includes(NOTHING))
    return R.unionOf(type.members.filter((member) => member !== NOTHING));
  return type === NOTHING ? BOTTOM : type;
}

/** How a comprehension widens its element type for a new element. Values are kept as they are. */
export function widenType(runtime: Runtime, a: Type, b: Type): Type {
  if (isSubtype(b, a)) return a;
  const traits = traitsOf(runtime);
  const [x, y] = [withoutNothing(a), withoutNothing(b)];
  if ((x === a && y === b) || traits.isLegacy) return typeJoin(a, b);
  const joined = typeJoin(x, y);
  return traits.joinsAroundNothing || R.isConcrete(joined) || joined === BOTTOM ? R.unionOf([NOTHING, joined]) : ANY;
}

export function widenedTypeOf(runtime: Runtime, items: readonly Value[]): Type {
  return items.reduce<Type>(
    (type, item) => (R.isa(item, type) ? type : widenType(runtime, type, R.typeOf(item))),
    BOTTOM,
  );
}

/** The type that an array literal converts its elements to. */
export function promoteType(runtime: Runtime, a: Type, b: Type): Type {
  if (a === BOTTOM || b === ANY) return b;
  if (b === BOTTOM || a === ANY || R.isSameType(a, b)) return a;
  if (isNumberType(a) && isNumberType(b)) return promoteNumberTypes(a, b);
  const [x, y] = [withoutNothing(a), withoutNothing(b)];
  if ((x !== a || y !== b) && !traitsOf(runtime).isLegacy) return R.unionOf([NOTHING, promoteType(runtime, x, y)]);
  if (a instanceof DataType && b instanceof DataType && a.family === b.family) {
    const part = (i: number): Type => promoteType(runtime, a.parameters[i] as Type, b.parameters[i] as Type);
    if (a.family === PAIR && !traitsOf(runtime).isLegacy) return PAIR.of(part(0), part(1));
    if (a.family === R.ARRAY && a.parameters[1] === b.parameters[1]) {
      const element = part(0);
      return [a, b].find((array) => R.egal(array.parameters[0]!, element)) ?? typeJoin(a, b);
    }
  }
  const hasRules = (ancestor: Type): boolean => isSubtype(a, ancestor) && isSubtype(b, ancestor);
  const withOwnRules = [R.NUMBER, R.ABSTRACT_STRING, R.ABSTRACT_RANGE.wrapper, R.NAMED_TUPLE.wrapper];
  if (withOwnRules.some(hasRules)) throw new Unsupported("promoting these types");
  return typeJoin(a, b);
}

export function promotedTypeOf(runtime: Runtime, items: readonly Value[]): Type {
  // Julia folds from the right, and promotion is not associative.
  return items.reduceRight<Type>((type, item) => promoteType(runtime, R.typeOf(item), type), BOTTOM);
}
