import { Unsupported } from "../../failures.js";
import * as R from "../../runtime/index.js";
import type { DataType, Runtime, Type, Value } from "../../runtime/index.js";
import { convert } from "../convert.js";
import { Handle } from "../data/handle.js";
import { anything, exactly, isDataType, isPair } from "../kinds.js";
import { CONSTRUCT, constant, method, variadic, type Table } from "../table.js";
import { schedulerOf } from "./scheduler.js";

// Dynamic scope: what a scoped value holds depends on the calls that are running, and not on where it is read.

class ScopedValue extends Handle {
  constructor(
    readonly type: DataType,
    readonly fallback: Value | undefined,
  ) {
    super();
  }
}

const isScopedValue = (value: Value): value is ScopedValue => value instanceof ScopedValue;

function contentOf(runtime: Runtime, key: ScopedValue): Value | undefined {
  const scope = schedulerOf(runtime).current.dynamicScopes.findLast((each) => each.has(key));
  return scope ? scope.get(key) : key.fallback;
}

function enter(runtime: Runtime, pairs: readonly R.Struct[]): null {
  const entries = pairs.map(({ fields: [key, value] }): [Value, Value] => {
    if (!isScopedValue(key!)) throw new Unsupported("a dynamic scope for something that is no ScopedValue");
    return [key, convert(runtime, key.type.parameters[0] as Type, value as Value)];
  });
  schedulerOf(runtime).current.dynamicScopes.push(new Map(entries));
  return null;
}

function leave(runtime: Runtime): null {
  schedulerOf(runtime).current.dynamicScopes.pop();
  return null;
}

export function scopedValues(): Table {
  const module = new R.LibraryModule("ScopedValues", R.BASE, "@with ScopedValue with");
  const family = R.parametric(module, "mutable", "ScopedValue", ["T"]);
  const isApplied = (type: Value): type is DataType => isDataType(type) && type.family === family;
  return {
    ScopedValues: constant(() => module),
    "ScopedValues.ScopedValue": constant(() => family.wrapper),
    [CONSTRUCT]: [
      method([exactly(family.wrapper), anything], (_, __, value) => new ScopedValue(family.of(R.typeOf(value)), value)),
      method([isApplied], (_, type) => new ScopedValue(type, undefined)),
      method(
        [isApplied, anything],
        (runtime, type, value) => new ScopedValue(type, convert(runtime, type.parameters[0] as Type, value)),
      ),
    ],
    getindex: method([isScopedValue], (runtime, key) => {
      const content = contentOf(runtime, key);
      if (content === undefined) throw R.approximateException("KeyError", "the scoped value has no value", { key });
      return content;
    }),
    isassigned: method([isScopedValue], (runtime, key) => contentOf(runtime, key) !== undefined),
    "ScopedValues.with": variadic([anything], isPair, (runtime, body, pairs) => {
      enter(runtime, pairs);
      try {
        return runtime.call(body, []);
      } finally {
        leave(runtime);
      }
    }),
    "(enter dynamic scope)": variadic([], isPair, enter),
    "(leave dynamic scope)": method([], leave),
  };
}
