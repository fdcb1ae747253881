import { Unsupported } from "../failures.js";
import { construct, destructure, keywordEntries, keywordPairs } from "../library/index.js";
import { extentOf } from "../library/iterate.js";
import type { Operation } from "../resolve/core.js";
import {
  argumentError,
  BOTTOM,
  expectType,
  familyOf,
  isa,
  JuliaArray,
  JuliaSymbol,
  makeTypeVar,
  methodError,
  NamedTuple,
} from "../runtime/index.js";
import { ANY, Tuple, typeError, undefKeywordError, whereType, type TypeVar, type Value } from "../runtime/index.js";
import type { Frame } from "./frame.js";
import type { Cursor, Slot } from "./instructions.js";
import type { Session } from "./session.js";
import { beginType, finishType, setSupertype } from "./type-definitions.js";

type Implementation = (args: readonly Value[], frame: Frame, session: Session) => Slot;

/** A value being taken apart. */
interface Destructuring extends Cursor {
  readonly whole: Value;
  taken: number;
}

const nameIn = (symbol: Value | undefined): string => (symbol as JuliaSymbol).name;

export const PRIMITIVES: Record<Exclude<Operation, "call-body">, Implementation> = {
  /** The function that is being called. */
  self: (_, frame) => frame.invocation!.callee,
  "this-module": (_, frame) => frame.module,
  "latest-world": (_, frame, session) => (frame.lambda.role === "statement" ? (session.catchUp(), null) : null),

  "given-keywords": (_, frame) => namedTupleOf(frame.invocation!.keywords ?? new Map()),
  "has-keyword": ([name], frame) => frame.invocation!.keywords?.has(nameIn(name)) ?? false,
  /** (name, declared type if any) */
  keyword: ([name, type], frame) => {
    const value = frame.invocation!.keywords!.get(nameIn(name)) as Value;
    if (type === undefined || isa(value, expectType("keyword argument", type))) return value;
    throw typeError("keyword argument", type, value, nameIn(name));
  },
  /** (whether any are allowed, the names that the method has...) */
  "other-keywords": ([areAllowed, ...known], frame) => {
    const { callee, args, keywords } = frame.invocation!;
    const others = new Map(keywords);
    for (const name of known) others.delete(nameIn(name));
    if (areAllowed) return keywordPairs(others);
    if (others.size > 0) throw methodError(callee, args);
    return null;
  },
  "missing-keyword": ([name]) => {
    throw undefKeywordError(nameIn(name));
  },

  /** (name, value) */
  "named-tuple": ([name, value]) => {
    if (!(name instanceof JuliaSymbol)) throw new Unsupported("a field name that is not a symbol");
    return new NamedTuple([name.name], [value as Value]);
  },
  "merge-named-tuples": (parts, _, session) =>
    namedTupleOf(new Map(parts.flatMap((part) => keywordEntries(session, part)))),

  "start-destructuring": ([whole], _, session) => {
    const cursor = destructure(session, whole as Value);
    const state: Destructuring = { whole: whole as Value, taken: 0, next: () => (state.taken++, cursor.next()) };
    return state;
  },
  "next-element": ([state]) => (state as unknown as Destructuring).next(),
  /** (the value being taken apart, how many elements to leave) */
  "other-elements": ([state, spared]) => {
    const destructuring = state as unknown as Destructuring;
    const { whole, taken } = destructuring;
    const isSliceable = whole instanceof Tuple || (whole instanceof JuliaArray && !whole.isBitArray);
    const end = isSliceable ? whole.items.length - Number(spared) : -1;
    if (!isSliceable || end < taken) throw new Unsupported("slurping from anything but a long enough tuple or array");
    while (destructuring.taken < end) destructuring.next();
    if (whole instanceof Tuple) return new Tuple(whole.items.slice(taken, end));
    return new JuliaArray(whole.knownElementType, whole.items.slice(taken, end));
  },
  /** (a typed comprehension's elements, its iterators...) */
  "shape-like": ([elements, ...iterables], _, session) => {
    const extents = iterables.map((each) => extentOf(session, each));
    const shape = extents.flatMap((extent) => (typeof extent === "string" ? [] : extent));
    const isVector = shape.length === 1 || extents.some((extent) => typeof extent === "string");
    const { elementType, items } = elements as JuliaArray;
    return isVector ? (elements as Value) : new JuliaArray(elementType, items, shape);
  },

  /** (name, lower bound or nothing, upper bound or nothing) */
  "type-variable": ([name, lower, upper]) => makeTypeVar(nameIn(name), upper ?? ANY, lower ?? BOTTOM),
  "union-all": ([variable, body]) => whereType(variable as TypeVar, body as Value),
  "begin-type": (args, frame, session) => beginType(args, frame.module, session),
  "set-supertype": ([type, supertype], frame, session) => setSupertype(type!, supertype!, frame.module, session),
  "finish-type": (args, frame, session) => finishType(args, frame.module, session),
  new: ([type, ...fields], _, session) => construct(session, type as Value, fields),
  "new-from-splat": ([type, ...fields], _, session) => {
    const wanted = familyOf(type!)?.fieldNames.length ?? 0;
    if (fields.length < wanted) throw argumentError(`new: too few arguments (expected ${wanted})`);
    return construct(session, type as Value, fields);
  },
};

function namedTupleOf(fields: ReadonlyMap<string, Value>): NamedTuple {
  return new NamedTuple([...fields.keys()], [...fields.values()]);
}
