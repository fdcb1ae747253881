import { Unsupported } from "../failures.js";
import { TUPLE } from "./builtin-types.js";
import { JuliaObject, type Value } from "./object.js";
import { substitute, supertypeOf, unionOf } from "./substitute.js";
import {
  ANY,
  BOTTOM,
  DATA_TYPE,
  DataType,
  TYPE,
  TYPEOF_BOTTOM,
  TypeVar,
  UNION,
  UNION_ALL,
  Union,
  UnionAll,
  Vararg,
  familyOf,
  isType,
  type Type,
  type TypeFamily,
} from "./types.js";
import { JuliaArray, Struct, typeOf } from "./values.js";

const MAX_SUBTYPE_STEPS = 1_000_000;
const MAX_EGAL_STEPS = 5_000_000;
const KINDS: ReadonlySet<Type> = new Set([DATA_TYPE, UNION_ALL, UNION, TYPEOF_BOTTOM]);

/** What a comparison has demanded so far of a variable whose value is to be found. */
interface Demands {
  /** From an invariant position. */
  readonly exactly?: Value;
  /** From covariant positions. */
  readonly atLeast: readonly Type[];
}

/** One subtyping question. Variables of the right side are solved for, and all others are opaque. */
export class Subtyping {
  private unknowns = new Map<TypeVar, Demands>();
  private steps = 0;

  /** The values of `variables` that make `left <: right`, with `undefined` for any that nothing determines. */
  solve(left: Type, right: Type, variables: readonly TypeVar[]): (Value | undefined)[] | undefined {
    for (const variable of variables) this.unknowns.set(variable, { atLeast: [] });
    if (!this.holds(left, right)) return undefined;
    // A bound may mention the variables before it, so the last is settled first.
    const solution: (Value | undefined)[] = [];
    // What another variable's bound demands is no repetition.
    const repeated = variables.filter((variable) => this.unknowns.get(variable)!.atLeast.length > 1);
    for (const variable of variables.toReversed()) {
      const settled = this.settle(variable, right, repeated.includes(variable));
      if (!settled) return undefined;
      solution.unshift(settled.value);
    }
    return solution;
  }

  holds(left: Type, right: Type): boolean {
    if (right === ANY || (left === right && !left.mentionsVariables)) return true;
    if (++this.steps > MAX_SUBTYPE_STEPS) throw new Unsupported("a very hard subtyping question");
    if (left instanceof Union) return left.members.every((member) => this.holds(member, right));
    if (right instanceof TypeVar && this.unknowns.has(right)) return this.demandAtLeast(right, left);
    if (left instanceof TypeVar && this.unknowns.has(left)) return this.holdsForUnknown(left, right);
    if (left === right) return true;
    if (left instanceof UnionAll) return this.holds(left.body, right);
    if (right instanceof UnionAll) return this.holdsForSome(left, right);
    if (right instanceof Union && this.holdsForMember(left, right)) return true;
    if (left instanceof TypeVar) return this.holds(left.upper, right);
    if (right instanceof TypeVar) return this.holds(left, right.lower);
    return !(right instanceof Union) && this.holdsForDataTypes(left, right);
  }

  private holdsForSome(left: Type, right: UnionAll): boolean {
    // The same variable may be in use on the left, or further out.
    const variables: TypeVar[] = [];
    let body: Type = right;
    while (body instanceof UnionAll) {
      const fresh: TypeVar = new TypeVar(body.variable.name, body.variable.upper, body.variable.lower);
      variables.push(fresh);
      body = substitute(body.body, new Map([[body.variable, fresh]]));
    }
    return this.solve(left, body, variables) !== undefined;
  }

  private holdsForMember(left: Type, right: Union): boolean {
    // Members without variables go first, so that `nothing` leaves T unbound in Union{T, Nothing}.
    const members = right.members.toSorted((a, b) => Number(a.mentionsVariables) - Number(b.mentionsVariables));
    for (const member of members) {
      const before = new Map(this.unknowns);
      if (this.holds(left, member)) return true;
      this.unknowns = before;
    }
    const tuples = members.filter((member) => familyOf(member) === TUPLE);
    const maySplit = (part: Value): boolean => part instanceof Union || (part instanceof Vararg && tuples.length > 1);
    if (left instanceof DataType && left.family === TUPLE && left.parameters.some(maySplit)) {
      throw new Unsupported("subtyping that distributes a tuple type over a union");
    }
    return false;
  }

  private holdsForUnknown(left: TypeVar, right: Type): boolean {
    const { exactly } = this.unknowns.get(left)!;
    if (!isType(exactly)) throw new Unsupported("subtyping with a variable in a lower bound");
    return this.holds(exactly, right);
  }

  private holdsForDataTypes(left: DataType, right: DataType): boolean {
    if (left.family === TYPE && right.family !== TYPE) {
      const instance = left.parameters[0]!;
      return !(instance instanceof TypeVar) && typeOf(instance) === right;
    }
    if (right.family === TYPE && KINDS.has(left)) {
      const instance = right.parameters[0];
      return instance instanceof TypeVar && this.unknowns.has(instance) && instance.upper === ANY;
    }
    if (!descendsFrom(left.family, right.family)) return false;
    if (right.family === TUPLE) return this.holdsForTuples(left.parameters, right.parameters);
    if (right.parameters.length === 0) return true;
    let ancestor = left;
    while (ancestor.family !== right.family) ancestor = supertypeOf(ancestor);
    return ancestor.parameters.every((parameter, i) => this.equates(parameter, right.parameters[i]!));
  }

  private holdsForTuples(left: readonly Value[], right: readonly Value[]): boolean {
    const [leftRest, rightRest] = [restOf(left), restOf(right)];
    const leftFixed = left.length - (leftRest ? 1 : 0);
    const rightFixed = right.length - (rightRest ? 1 : 0);
    if (rightRest ? leftFixed < rightFixed : leftRest || leftFixed !== rightFixed) return false;
    for (let i = 0; i < leftFixed; i++) {
      const [element, wanted] = [left[i]!, i < rightFixed ? right[i]! : rightRest!.element];
      if (!(isType(element) && isType(wanted) ? this.holds(element, wanted) : egal(element, wanted))) return false;
    }
    if (!rightRest) return true;
    if (leftRest) {
      // It stands for several elements, which matters to the diagonal rule.
      const repeats =
        this.holds(leftRest.element, rightRest.element) && this.holds(leftRest.element, rightRest.element);
      const count = leftRest.count ?? new TypeVar("N");
      return repeats && (rightRest.count === undefined || this.equates(count, rightRest.count));
    }
    return rightRest.count === undefined || this.equates(BigInt(leftFixed - rightFixed), rightRest.count);
  }

  /** Parameters are invariant. */
  private equates(left: Value, right: Value): boolean {
    if (right instanceof TypeVar && this.unknowns.has(right)) return this.demandExactly(right, left);
    if (left instanceof TypeVar && this.unknowns.has(left)) return this.demandExactly(left, right);
    if (left === right) return true;
    if (!isType(left) || !isType(right)) return egal(left, right);
    if (left instanceof TypeVar || right instanceof TypeVar) return false;
    if ([left, right].some((side) => side instanceof UnionAll && !familyOf(side)))
      throw new Unsupported("comparing a Union that has variables of its own");
    // No value of T makes Vector{T} the same as Vector.
    if (left instanceof UnionAll !== right instanceof UnionAll && familyOf(left) !== TUPLE) return false;
    if (
      left instanceof DataType &&
      right instanceof DataType &&
      !restOf(left.parameters) &&
      !restOf(right.parameters)
    ) {
      return (
        left.family === right.family &&
        left.parameters.length === right.parameters.length &&
        left.parameters.every((parameter, i) => this.equates(parameter, right.parameters[i]!))
      );
    }
    return this.holds(left, right) && this.holds(right, left);
  }

  private demandAtLeast(variable: TypeVar, type: Type): boolean {
    const demands = this.unknowns.get(variable)!;
    const isRepeat = demands.atLeast.length > 1 && demands.atLeast.at(-1) === type;
    if (!isRepeat) this.unknowns.set(variable, { ...demands, atLeast: [...demands.atLeast, type] });
    return variable.upper.mentionsVariables || this.holds(type, variable.upper);
  }

  private demandExactly(variable: TypeVar, value: Value): boolean {
    const demands = this.unknowns.get(variable)!;
    if (demands.exactly !== undefined) return this.equates(value, demands.exactly);
    this.unknowns.set(variable, { ...demands, exactly: value });
    return true;
  }

  private settle(variable: TypeVar, body: Type, repeats: boolean): { value: Value | undefined } | undefined {
    const { exactly, atLeast } = this.unknowns.get(variable)!;
    this.unknowns.delete(variable);
    if (exactly !== undefined) {
      const fits = isType(exactly)
        ? this.holds(exactly, variable.upper) &&
          this.holds(variable.lower, exactly) &&
          atLeast.every((type) => this.holds(type, exactly))
        : variable.upper === ANY && atLeast.length === 0;
      return fits ? { value: exactly } : undefined;
    }
    if (atLeast.length === 0) return { value: undefined };
    const types = atLeast.map(widenToKind);
    if (repeats && !occursInvariantly(variable, body)) {
      // The diagonal rule: a variable that repeats in covariant positions alone is one concrete type.
      const first = types[0]!;
      const isLeaf = first instanceof TypeVar || isConcrete(first);
      if (!isLeaf || !types.every((type) => type === first || isSameType(type, first))) return undefined;
    }
    if (variable.lower !== BOTTOM && !types.some((type) => isSubtype(variable.lower, type)))
      throw new Unsupported("a static parameter that its lower bound widens");
    const value = unionOf(variable.lower === BOTTOM ? types : [variable.lower, ...types]);
    return this.holds(value, variable.upper) ? { value } : undefined;
  }
}

function restOf(parameters: readonly Value[]): Vararg | undefined {
  const last = parameters.at(-1);
  return last instanceof Vararg ? last : undefined;
}

function widenToKind(type: Type): Type {
  const instance = type instanceof DataType && type.family === TYPE ? type.parameters[0]! : undefined;
  return instance === undefined || instance instanceof TypeVar ? type : typeOf(instance);
}

function occursInvariantly(variable: TypeVar, term: Value, isInvariant = false): boolean {
  if (term instanceof TypeVar) return term === variable && isInvariant;
  if (term instanceof Union) return term.members.some((member) => occursInvariantly(variable, member, isInvariant));
  if (term instanceof UnionAll) return occursInvariantly(variable, term.body, isInvariant);
  if (term instanceof Vararg) return occursInvariantly(variable, term.element, isInvariant);
  if (!(term instanceof DataType) || !term.mentionsVariables) return false;
  return term.parameters.some((part) => occursInvariantly(variable, part, isInvariant || term.family !== TUPLE));
}

/** Whether `variable` is mentioned in `term`, in its variables' bounds included. */
export function occursIn(variable: TypeVar, term: Value | undefined): boolean {
  const occurs = (part: Value | undefined): boolean => occursIn(variable, part);
  if (term instanceof Union) return term.members.some(occurs);
  if (term instanceof UnionAll) return [term.variable.upper, term.variable.lower, term.body].some(occurs);
  if (term instanceof Vararg) return occurs(term.element) || occurs(term.count);
  return term instanceof DataType ? term.mentionsVariables && term.parameters.some(occurs) : term === variable;
}

export function descendsFrom(family: TypeFamily, ancestor: TypeFamily): boolean {
  for (let next: TypeFamily | undefined = family; next; next = next.supertype?.family) {
    if (next === ancestor) return true;
  }
  return ancestor === ANY.family;
}

export function isConcrete(type: Value): boolean {
  if (!(type instanceof DataType) || type.family.kind === "abstract") return false;
  return type.family === TUPLE ? type.parameters.every(isConcrete) : !type.parameters.some((p) => p instanceof TypeVar);
}

/** Whether all that matters about the type is its family. */
function isPlain(type: Type): type is DataType {
  return type instanceof DataType && type.parameters.length === 0 && type.family !== TUPLE;
}

export function isSubtype(left: Type, right: Type): boolean {
  if (left === right) return true;
  if (isPlain(right) && isPlain(left)) return descendsFrom(left.family, right.family);
  return new Subtyping().holds(left, right);
}

export function isSameType(left: Type, right: Type): boolean {
  if (left === right) return true;
  if (left instanceof DataType && right instanceof DataType && left.family !== right.family) return false;
  return isSubtype(left, right) && isSubtype(right, left);
}

/** The most precise type of an argument: `Type{Int}` rather than `DataType`. */
export function dispatchTypeOf(value: Value): DataType {
  return isType(value) && !(value instanceof TypeVar) ? TYPE.of(value) : typeOf(value);
}

export function isa(value: Value, type: Type): boolean {
  if (type === ANY) return true;
  if (value instanceof JuliaArray && value.knownElementType === undefined) return isaWhateverItsElements(value, type);
  if (isPlain(type)) return descendsFrom(typeOf(value).family, type.family);
  return isSubtype(dispatchTypeOf(value), type);
}

function isaWhateverItsElements(array: JuliaArray, type: Type): boolean {
  const withElement = (element: Type): DataType => new JuliaArray(element, [], array.shape).type;
  if (isSubtype(withElement(new TypeVar("T")), type)) return true;
  return !isPlain(type) && isSubtype(array.type, type);
}

/** Only a float or a string that the oracle cannot know is an object of that type. */
function standsFor(object: Value | undefined, plain: Value | undefined): boolean {
  if (typeof plain !== "number" && typeof plain !== "string") return false;
  return object instanceof JuliaObject && !(object instanceof JuliaArray) && object.type === typeOf(plain);
}

/** `===`. Given the runtime, its work counts against the program's steps. */
export function egal(left: Value, right: Value, runtime?: { step(count: number): void }): boolean {
  if (left === right || left === null || typeof left === "bigint") return Object.is(left, right);
  // An explicit stack, because immutable structs can be nested without end.
  const pending: (Value | undefined)[] = [left, right];
  for (let steps = 0; pending.length > 0; steps++) {
    if (runtime) runtime.step(1);
    else if (steps > MAX_EGAL_STEPS) throw new Unsupported("comparing very large data");
    const [b, a] = [pending.pop(), pending.pop()];
    if (Object.is(a, b)) continue;
    if (standsFor(a, b) || standsFor(b, a)) throw new Unsupported("=== on a value that is not known");
    if (!(a instanceof JuliaObject) || !(b instanceof JuliaObject)) return false;
    const areStructs = a instanceof Struct && b instanceof Struct;
    if (areStructs ? a.type.family !== b.type.family : a.constructor !== b.constructor) return false;
    if (isType(a) && isType(b)) {
      if (a instanceof TypeVar || !isSameType(a, b)) return false;
      continue;
    }
    const [aParts, bParts] = [a.identityParts, b.identityParts];
    if (!aParts || !bParts || aParts.length !== bParts.length) return false;
    aParts.forEach((part, i) => pending.push(part, bParts[i]));
  }
  return true;
}
