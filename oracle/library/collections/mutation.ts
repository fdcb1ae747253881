import * as R from "../../runtime/index.js";
import type { JuliaArray, Runtime, Value } from "../../runtime/index.js";
import { isTrue } from "../compare.js";
import { convertToKeep } from "../convert.js";
import { Hashed } from "../data/dictionary.js";
import { dimensionsOf, each, extentOf, itemAt, itemsOf } from "../iterate.js";
import {
  anything,
  either,
  isArray,
  isArrayLike,
  isInt,
  isIntRange,
  isReal,
  isTuple,
  isVector,
  isVectorLike,
} from "../kinds.js";
import { callBase } from "../registry.js";
import { method, variadic, type Table } from "../table.js";
import { makeArray, typedVector } from "./arrays.js";
import { store } from "./indexing.js";

/** Replaces `count` elements from `offset` on, and gives those that it removed. */
function splice(
  runtime: Runtime,
  vector: JuliaArray,
  offset: number,
  count: number,
  added: readonly Value[] = [],
): (Value | undefined)[] {
  const converted = added.length === 0 ? [] : typedVector(runtime, vector.elementType, added).items;
  const { items } = vector;
  // Moving the tail is a memory copy, far cheaper than an instruction for each element.
  runtime.step((items.length - offset) >> 6);
  if (converted.length <= 1) return items.splice(offset, count, ...converted);
  const removed = items.splice(offset);
  for (const item of converted.concat(removed.slice(count))) items.push(item);
  return removed.slice(0, count);
}

function removeOne(runtime: Runtime, vector: JuliaArray, offset: number): Value {
  if (vector.items.length === 0) throw R.argumentError("array must be non-empty", !vector.isBitArray);
  const item = itemAt(vector, offset);
  splice(runtime, vector, offset, 1);
  return item;
}

function checkedOffset(vector: JuliaArray, index: bigint, slack = 0): number {
  if (index < 1n || index > vector.items.length + slack)
    throw R.approximateException("BoundsError", `no index ${index}`);
  return Number(index) - 1;
}

function append(runtime: Runtime, vector: JuliaArray, source: Value): Value | undefined {
  if (vector.isBitArray && !isArrayLike(source)) return undefined;
  extentOf(runtime, source);
  const isLazy = !isArrayLike(source) && !isTuple(source) && !(source instanceof Hashed);
  for (const item of isLazy ? each(runtime, source) : itemsOf(runtime, source)) push(runtime, vector, item);
  return vector;
}

function push(runtime: Runtime, vector: JuliaArray, item: Value): void {
  runtime.allocate(1);
  vector.items.push(convertToKeep(runtime, vector.elementType, item));
}

function copyInto(runtime: Runtime, target: JuliaArray, source: Value): Value | undefined {
  const items = itemsOf(runtime, source);
  if (items.length > target.items.length) return undefined;
  items.forEach((item, offset) => store(runtime, target, offset, item));
  return target;
}

function matrixProduct(runtime: Runtime, a: JuliaArray, b: JuliaArray): Value | undefined {
  const [[rows, inner], [depth, columns = 1]] = [a.dimensions, b.dimensions] as [number[], number[]];
  if (a.dimensions.length !== 2 || b.dimensions.length > 2 || a.elementType !== R.INT64 || b.elementType !== R.INT64)
    return undefined;
  if (inner !== depth) throw R.approximateException("DimensionMismatch", "the inner dimensions differ");
  runtime.allocate(rows! * columns);
  runtime.step(rows! * columns * inner!);
  const items = Array.from({ length: rows! * columns }, (_, offset) => {
    const [row, column] = [offset % rows!, Math.floor(offset / rows!)];
    let sum = 0n;
    for (let k = 0; k < inner!; k++)
      sum += (itemAt(a, row + k * rows!) as bigint) * (itemAt(b, k + column * inner!) as bigint);
    return BigInt.asIntN(64, sum);
  });
  return makeArray(R.INT64, items, b.shape ? [rows!, columns] : [rows!]);
}

const isResizable = (value: Value): value is JuliaArray => isVector(value) && !value.sharesMemory;

export const MUTATION: Table = {
  "push!": variadic([isResizable, anything], anything, (runtime, vector, first, rest) => {
    push(runtime, vector, first);
    for (const item of rest) push(runtime, vector, item);
    return vector;
  }),
  "pushfirst!": variadic([isResizable, anything], anything, (runtime, vector, first, rest) => {
    splice(runtime, vector, 0, 0, [first, ...rest]);
    return vector;
  }),
  "append!": method([isResizable, anything], append),
  "prepend!": method([isResizable, either(isVectorLike, isTuple)], (runtime, vector, source) => {
    splice(runtime, vector, 0, 0, itemsOf(runtime, source));
    return vector;
  }),
  "insert!": method([isResizable, isInt, anything], (runtime, vector, index, item) => {
    const converted = convertToKeep(runtime, vector.elementType, item);
    splice(runtime, vector, checkedOffset(vector, index, 1), 0, [converted]);
    return vector;
  }),
  "pop!": method([isResizable], (runtime, vector) => removeOne(runtime, vector, vector.items.length - 1)),
  "popfirst!": method([isResizable], (runtime, vector) => removeOne(runtime, vector, 0)),
  "splice!": method([isResizable, isInt], (runtime, vector, index) =>
    removeOne(runtime, vector, checkedOffset(vector, index)),
  ),
  "deleteat!": [
    method([isResizable, isInt], (runtime, vector, index) => {
      splice(runtime, vector, checkedOffset(vector, index), 1);
      return vector;
    }),
    method([isResizable, isIntRange], (runtime, vector, { isUnit, start, stop, length }) => {
      if (!isUnit || length === 0n) return undefined;
      checkedOffset(vector, stop);
      splice(runtime, vector, checkedOffset(vector, start), Number(length));
      return vector;
    }),
  ],
  "empty!": method([isResizable], (_, vector) => {
    vector.items = [];
    return vector;
  }),
  "resize!": method([isResizable, isInt], (runtime, vector, length) => {
    if (length < 0n) return undefined;
    runtime.allocate(Math.max(Number(length) - vector.items.length, 0));
    while (vector.items.length < length) vector.items.push(undefined);
    vector.items.length = Number(length);
    return vector;
  }),
  "sizehint!": method([isResizable, isInt], (_, vector, size) =>
    size >= 0n && size < 100_000_000n ? vector : undefined,
  ),
  "fill!": method([isArray, anything], (runtime, array, item) => {
    runtime.step(array.items.length);
    array.items.fill(convertToKeep(runtime, array.elementType, item));
    return array;
  }),
  "copyto!": method([isArray, isArrayLike], (runtime, target, source) =>
    isArray(source) && source.items.includes(undefined) ? undefined : copyInto(runtime, target, source),
  ),
  "reverse!": method([isVector], (runtime, vector) => {
    vector.items = itemsOf(runtime, vector).reverse();
    return vector;
  }),
  reverse: method([isVector], (runtime, vector) => callBase(runtime, "reverse!", callBase(runtime, "copy", vector))),
  "filter!": method([anything, isResizable], (runtime, keeps, vector) => {
    vector.items = itemsOf(runtime, vector).filter((item) => isTrue(runtime.call(keeps, [item])));
    return vector;
  }),
  "map!": method([anything, isVector, isVectorLike], (runtime, f, target, source) => {
    if (dimensionsOf(source)[0] !== target.items.length) return undefined;
    let offset = 0;
    for (const item of each(runtime, source)) store(runtime, target, offset++, runtime.call(f, [item]));
    return target;
  }),
  "*": method([isArray, isArray], (runtime, a, b) => matrixProduct(runtime, a, b)),
  adjoint: method([isReal], (_, number) => number),
  transpose: method([isReal], (_, number) => number),
};
