import { Unsupported } from "../../failures.js";
import * as R from "../../runtime/index.js";
import { NamedTuple, Tuple, type Keywords, type Runtime, type Value } from "../../runtime/index.js";
import { fixedParameters } from "../convert.js";
import { KeywordPairs } from "../data/dictionary.js";
import { oneTo, unitRange } from "../data/range.js";
import { destructure, each, extentOf, itemsOf } from "../iterate.js";
import * as K from "../kinds.js";
import { anything, either, exactly, isInt, isNamedTuple, isSymbol, isTuple } from "../kinds.js";
import { symbols } from "../objects.js";
import { widenedTypeOf } from "../promote.js";
import { callBase, traitsOf } from "../registry.js";
import { CONSTRUCT, method, variadic, type Method, type Table } from "../table.js";
import { generator } from "./lazy.js";
import { positionsOf } from "./indexing.js";

/** A name that repeats keeps its first place and its last value. */
function namedTuple(names: readonly string[], values: readonly Value[]): NamedTuple {
  const entries = new Map(names.map((name, index) => [name, values[index]!]));
  return new NamedTuple([...entries.keys()], [...entries.values()]);
}

function pairsOf(data: NamedTuple): KeywordPairs {
  return new KeywordPairs(data, (runtime) => widenedTypeOf(runtime, data.values.items));
}

/** What `kw...` is bound to. */
export function keywordPairs(keywords: Keywords = new Map()): KeywordPairs {
  return pairsOf(new NamedTuple([...keywords.keys()], [...keywords.values()]));
}

/** What `f(; source...)` passes. */
export function keywordEntries(runtime: Runtime, source: Value): [string, Value][] {
  const data = source instanceof KeywordPairs ? source.data : source;
  if (isNamedTuple(data)) return data.names.map((name, index) => [name, data.values.items[index]!]);
  const entries: [string, Value][] = [];
  for (const item of each(runtime, source)) {
    if (!K.isPair(item) && !(isTuple(item) && item.items.length === 2))
      throw new Unsupported("keywords that are not pairs");
    const parts = destructure(runtime, item);
    const [name, value] = [parts.next(), parts.next()];
    if (!isSymbol(name)) throw new Unsupported("a keyword whose name is not a symbol");
    runtime.allocate(1);
    entries.push([name.name, value]);
  }
  return entries;
}

const isKeywordPairs = (value: Value): value is KeywordPairs => value instanceof KeywordPairs;
const isPositional = either(either(isTuple, isNamedTuple), K.isPair);

function itemsIn(value: Tuple | NamedTuple | R.Struct): readonly Value[] {
  return isTuple(value) ? value.items : isNamedTuple(value) ? value.values.items : (value.fields as Value[]);
}

function itemAt(value: Tuple | NamedTuple | R.Struct, index: bigint): Value {
  const item = itemsIn(value)[Number(index) - 1];
  if (item === undefined) throw R.exception("BoundsError", value, index);
  return item;
}

function tuple(runtime: Runtime, items: readonly Value[]): Tuple {
  runtime.allocate(items.length);
  return new Tuple(items);
}

function lookUpName(data: NamedTuple, { name }: R.JuliaSymbol): Value | undefined {
  return data.values.items[data.names.indexOf(name)];
}

/** Collected keywords answer most questions as their named tuple does. */
function asNamedTuple(name: string): Method {
  return variadic([isKeywordPairs], anything, (runtime, { data }, rest) =>
    traitsOf(runtime).isLegacy ? undefined : callBase(runtime, name, data, ...rest),
  );
}

export const TUPLES: Table = {
  tuple: variadic([], anything, tuple),
  ntuple: method([K.isFunction, isInt], (runtime, f, count) =>
    count < 0n ? undefined : new Tuple(itemsOf(runtime, generator(f, unitRange(1n, count)))),
  ),
  length: method([isPositional], (_, value) => BigInt(itemsIn(value).length)),
  firstindex: method([isPositional], () => 1n),
  lastindex: method([isPositional], (_, value) => BigInt(itemsIn(value).length)),
  eachindex: method([isTuple], (_, { items }) => oneTo(BigInt(items.length))),
  getindex: [
    method([isPositional, isInt], (_, value, index) => itemAt(value, index)),
    method([isTuple, K.isVectorLike], (runtime, source, indices) => {
      const positions = positionsOf(runtime, indices, source.items.length, () =>
        R.exception("BoundsError", source, indices),
      );
      return new Tuple(positions.map((position) => itemAt(source, BigInt(position))));
    }),
    method([isNamedTuple, isSymbol], (runtime, data, name) => callBase(runtime, "getfield", data, name)),
    asNamedTuple("getindex"),
  ],
  reverse: method([isTuple], (runtime, { items }) => tuple(runtime, items.toReversed())),
  tail: method([isTuple], (runtime, { items }) => (items.length > 0 ? tuple(runtime, items.slice(1)) : undefined)),
  front: method([isTuple], (runtime, { items }) => (items.length > 0 ? tuple(runtime, items.slice(0, -1)) : undefined)),
  keys: [method([isNamedTuple], (_, { names }) => symbols(names)), asNamedTuple("keys")],
  values: [
    method([isNamedTuple], (_, { values }) => values),
    method([isKeywordPairs], (runtime, { data }) => (traitsOf(runtime).isLegacy ? undefined : data)),
  ],
  pairs: [method([isNamedTuple], (_, data) => pairsOf(data)), asNamedTuple("pairs")],
  haskey: [
    method([isNamedTuple, isSymbol], (_, data, name) => lookUpName(data, name) !== undefined),
    asNamedTuple("haskey"),
  ],
  get: [
    method([isNamedTuple, isSymbol, anything], (_, data, name, fallback) =>
      data.names.includes(name.name) ? lookUpName(data, name) : fallback,
    ),
    asNamedTuple("get"),
  ],
  merge: variadic([isNamedTuple], anything, (runtime, first, rest) => {
    const entries = [first, ...rest].flatMap((source) => keywordEntries(runtime, source));
    runtime.allocate(entries.length);
    return namedTuple(
      entries.map(([name]) => name),
      entries.map(([, value]) => value),
    );
  }),
  [CONSTRUCT]: [
    method([exactly(R.ANY_TUPLE), anything], (runtime, _, source) => {
      if (!isTuple(source)) extentOf(runtime, source);
      return new Tuple(itemsOf(runtime, source));
    }),
    method([exactly(R.NAMED_TUPLE.wrapper)], () => new NamedTuple([], [])),
    method([K.typeFrom(R.NAMED_TUPLE), isTuple], (_, type, { items }) => {
      const [names, types] = fixedParameters(type) ?? [];
      if (names === undefined || !isTuple(names) || !names.items.every(isSymbol) || types !== undefined)
        return undefined;
      const made = namedTuple(
        names.items.map(({ name }) => name),
        items,
      );
      return made.names.length === items.length && names.items.length === items.length ? made : undefined;
    }),
  ],
};
