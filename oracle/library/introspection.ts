import { Unsupported } from "../failures.js";
import * as R from "../runtime/index.js";
import { JuliaArray, JuliaSymbol, type DataType, type Runtime, type Type, type Value } from "../runtime/index.js";
import { BOX } from "./closures.js";
import { orderScalars } from "./compare.js";
import { Collection, type Cursor, type Extent } from "./data/collection.js";
import { opaqueType } from "./data/library-types.js";
import { anything, exactly, isBool, isFunction, isJuliaType, isModule, isSymbol, isTuple } from "./kinds.js";
import { Unknowable } from "./metaprogramming/unknowable.js";
import { symbols } from "./objects.js";
import { FILES } from "./packages/files.js";
import { traitsOf } from "./registry.js";
import { CONSTRUCT, constant, method, variadic, withKeywords, type Table } from "./table.js";

/** What `methods(f)` gives. A program can count them, but a method shows its file and so is not modelled. */
class MethodList extends Collection {
  readonly type = opaqueType("MethodList");

  constructor(private readonly count: number) {
    super();
  }

  cursor(): Cursor {
    if (this.count > 0) throw new Unsupported("a Method as a value");
    return { next: () => undefined };
  }

  extent(): Extent {
    return [this.count];
  }

  elementType(): Type {
    throw new Unsupported("a Method as a value");
  }
}

/** A list that also has names which Julia made up or defined at its start, so a program can only search it. */
class NameList extends Unknowable {
  constructor(private readonly names: readonly string[]) {
    super("the whole list of a module's names");
  }

  has(name: string): boolean | undefined {
    return /#|^(ans|eval|include|Base|Core|InteractiveUtils)$/.test(name) ? undefined : this.names.includes(name);
  }
}

function names(runtime: Runtime, module: R.JuliaModule, all: boolean): Value | undefined {
  // Main counts all of its names as exported.
  const isPartial = all || module === runtime.main;
  const listed = runtime.inspector.namesOf(module, isPartial);
  if (!listed) return undefined;
  runtime.allocate(listed.length);
  const sorted = listed.map((name) => new JuliaSymbol(name)).sort((a, b) => orderScalars(runtime, a, b)!);
  return isPartial ? new NameList(listed) : new JuliaArray(R.SYMBOL, sorted);
}

/** Argument types, given as `Tuple{A, B}` or as `(A, B)`. */
function argumentTypes(given: Value): readonly Type[] | undefined {
  const isTupleType = given instanceof R.DataType && given.family === R.TUPLE;
  const types = isTuple(given) ? given.items : isTupleType ? given.parameters : undefined;
  return types?.every(isJuliaType) ? types : undefined;
}

function hasMethod(runtime: Runtime, f: R.JuliaFunction, given: Value): Value | undefined {
  const [signatures, types] = [runtime.inspector.signaturesOf(f), argumentTypes(given)];
  const accepting = types && signatures?.filter((signature) => R.acceptsTypes(signature, types));
  if (!accepting || traitsOf(runtime).isLegacy) return undefined;
  const wins = (one: R.Signature): boolean => accepting.every((other) => one === other || R.isMoreSpecific(one, other));
  // Releases differ about an ambiguous call.
  return accepting.length === 0 ? false : accepting.some(wins) || undefined;
}

function fullName(module: R.JuliaModule): string[] {
  return module.parent ? [...fullName(module.parent), module.name] : [module.name];
}

/** Many of Base's names belong to one of its submodules, but not these. */
const SURELY_OF_BASE = /^(sum|length|print|println|map|first|last|count|max|min|size|push!|string|filter|abs|[-+*/])$/;

function ownerOf(runtime: Runtime, module: R.JuliaModule, { name }: JuliaSymbol): Value | undefined {
  const owner = runtime.isDefined(module, name) ? runtime.inspector.ownerOf(module, name) : undefined;
  const isCertain = owner === R.BASE ? SURELY_OF_BASE.test(name) : owner && !R.isLibraryModule(owner);
  return isCertain ? owner : undefined;
}

function isExported(runtime: Runtime, module: R.JuliaModule, { name }: JuliaSymbol): boolean | undefined {
  return module === R.BASE || !R.isLibraryModule(module) ? runtime.inspector.isExported(module, name) : undefined;
}

function newModule(runtime: Runtime, name = "anonymous", usesBase = true): Value | undefined {
  runtime.allocate(100);
  return traitsOf(runtime).nestsAnonymousModules ? runtime.inspector.createModule(name, usesBase) : undefined;
}

function isBits(type: DataType): boolean | undefined {
  const { kind, isBuiltin, fieldNames, name } = type.family;
  if (!R.isConcrete(type) || kind === "mutable" || type === R.STRING || type === R.SYMBOL) return false;
  if (isBuiltin || name.startsWith("#")) return kind === "primitive" && name !== "BigInt" ? true : undefined;
  const parts = fieldNames.map((_, index) => R.fieldTypeOf(type, index));
  const arePlain = parts.every((part) => !(part instanceof R.DataType) || part.family.isBuiltin);
  const answers = arePlain ? parts.map((part) => part instanceof R.DataType && isBits(part)) : [undefined];
  return answers.includes(undefined) ? undefined : !answers.includes(false);
}

export const introspection = (): Table => ({
  ...FILES,
  "Core.Box": constant(() => BOX),
  [CONSTRUCT]: [
    method([exactly(R.MODULE)], (runtime) => newModule(runtime)),
    method([exactly(R.MODULE), isSymbol], (runtime, _, { name }) => newModule(runtime, name)),
    method([exactly(R.MODULE), isSymbol, isBool], (runtime, _, { name }, bool) => newModule(runtime, name, bool)),
  ],
  names: withKeywords([isModule], ["all"], (runtime, module, keywords) => {
    const all = keywords.get("all") ?? false;
    return isBool(all) ? names(runtime, module, all) : undefined;
  }),
  in: method([isSymbol, (value): value is NameList => value instanceof NameList], (_, { name }, list) =>
    list.has(name),
  ),
  isexported: method([isModule, isSymbol], isExported),
  fullname: method([isModule], (runtime, module) =>
    traitsOf(runtime).isLegacy ? undefined : symbols(fullName(module)),
  ),
  which: method([isModule, isSymbol], ownerOf),
  binding_module: method([isModule, isSymbol], ownerOf),
  parentmodule: method([isFunction], (_, f) =>
    f.module === R.BASE && SURELY_OF_BASE.test(f.name) ? R.BASE : undefined,
  ),
  methods: method([isFunction], (runtime, f) => {
    const signatures = runtime.inspector.signaturesOf(f);
    return signatures && new MethodList(signatures.length);
  }),
  hasmethod: method([isFunction, anything], hasMethod),
  invoke: variadic([isFunction, isJuliaType], anything, (runtime, f, given, args) => {
    const types = argumentTypes(given);
    const fits = types?.length === args.length && args.every((arg, index) => R.isa(arg, types[index]!));
    return fits ? runtime.inspector.invoke(f, types, args) : undefined;
  }),
  isbits: method([anything], (runtime, value) =>
    traitsOf(runtime).hasDeprecatedMethods ? undefined : isBits(R.typeOf(value)),
  ),
});
