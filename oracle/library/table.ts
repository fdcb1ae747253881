import type { Keywords, Runtime, TypeFamily, Value } from "../runtime/index.js";

/** One way to answer a call. It gives `undefined` for arguments that are not its own, and the next method is tried. */
export type Method = (runtime: Runtime, args: readonly Value[], keywords?: Keywords) => Value | undefined;

export class Constant {
  constructor(readonly make: () => Value) {}
}

/**
 * Names and what they mean. Several tables may give methods to one name. A submodule's member is `Iterators.take`,
 * and a name in parentheses serves only lowering or a macro.
 */
export type Table = Readonly<Record<string, Method | readonly Method[] | Constant>>;

/**
 * A table of rarely used functions. It is built only when the others have no such name or decline a call, so it adds
 * nothing to the start of an ordinary program.
 */
export type DeferredTable = () => Table;

/** The table key for constructors of built-in types. Their methods get the type as a first argument. */
export const CONSTRUCT = "(construct)";

/** What sets a built-in struct type apart from one that a program could define. */
export interface TypeBehaviour {
  readonly family: TypeFamily;
  construct?(runtime: Runtime, args: readonly Value[]): Value;
  show?(runtime: Runtime, value: Value): string;
  print?(runtime: Runtime, value: Value): string;
  equals?(runtime: Runtime, a: Value, b: Value): boolean;
  copy?(runtime: Runtime, value: Value): Value;
}

export type Guard<T extends Value = Value> = (value: Value) => value is T;
type Guarded<Guards extends readonly Guard[]> = {
  -readonly [I in keyof Guards]: Guards[I] extends Guard<infer T> ? T : never;
};
type Body<Args extends readonly unknown[]> = (runtime: Runtime, ...args: Args) => Value | undefined;

const NO_KEYWORDS: Keywords = new Map();

/** A value that is made when it is first used. */
export function constant(make: () => Value): Constant {
  return new Constant(make);
}

function passes(guards: readonly Guard[], args: readonly Value[]): boolean {
  for (let i = 0; i < guards.length; i++) if (!guards[i]!(args[i]!)) return false;
  return true;
}

/** A method with one guard for each argument. */
export function method<const Guards extends readonly Guard[]>(
  guards: Guards,
  body: NoInfer<Body<Guarded<Guards>>>,
): Method {
  return (runtime, args, keywords) =>
    args.length === guards.length && !keywords?.size && passes(guards, args)
      ? body(runtime, ...(args as Guarded<Guards>))
      : undefined;
}

/** A method whose last parameter collects any further arguments that pass `restGuard`. */
export function variadic<const Guards extends readonly Guard[], Rest extends Value>(
  guards: Guards,
  restGuard: Guard<Rest>,
  body: NoInfer<Body<[...Guarded<Guards>, Rest[]]>>,
): Method {
  return (runtime, args, keywords) => {
    if (args.length < guards.length || keywords?.size || !passes(guards, args)) return undefined;
    const rest = args.slice(guards.length);
    return rest.every(restGuard)
      ? body(runtime, ...(args.slice(0, guards.length) as Guarded<Guards>), rest)
      : undefined;
  };
}

/** A method that takes the keywords in `names`. They come as its last parameter. */
export function withKeywords<const Guards extends readonly Guard[]>(
  guards: Guards,
  names: readonly string[],
  body: NoInfer<Body<[...Guarded<Guards>, Keywords]>>,
): Method {
  return (runtime, args, keywords = NO_KEYWORDS) => {
    if (args.length !== guards.length || !passes(guards, args)) return undefined;
    for (const name of keywords.keys()) if (!names.includes(name)) return undefined;
    return body(runtime, ...(args as Guarded<Guards>), keywords);
  };
}
