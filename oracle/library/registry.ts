import { Unsupported } from "../failures.js";
import { libraryTraits, type LibraryTraits } from "../regimes/library-traits.js";
import { BASE, CORE, JuliaFunction, methodError } from "../runtime/index.js";
import type { JuliaModule, Keywords, Native, Runtime, TypeFamily, Value } from "../runtime/index.js";
import { describeKind } from "./kinds.js";
import { surelyHasNoMethod, surelyTakesNoKeywords } from "./method-errors.js";
import { Constant, type DeferredTable, type Method, type Table, type TypeBehaviour } from "./table.js";

// The tables call each other's functions by name. index.ts hands them over, so that no import is circular.
const tables: Table[] = [];
const deferredTables: DeferredTable[] = [];
let builtLater: readonly Table[] | undefined;
const behaviours: TypeBehaviour[] = [];
const values = new Map<string, Value>();

const CORE_BUILTINS: ReadonlySet<string> = new Set(
  "=== <: isa typeof typeassert throw tuple getfield setfield! fieldtype nfields isdefined getglobal setglobal!".split(
    " ",
  ),
);

export function register(
  more: readonly (Table | DeferredTable)[],
  moreBehaviours: readonly TypeBehaviour[] = [],
): void {
  tables.push(...more.filter((table) => typeof table !== "function"));
  deferredTables.push(...more.filter((table) => typeof table === "function"));
  behaviours.push(...moreBehaviours);
}

function laterTables(): readonly Table[] {
  return (builtLater ??= deferredTables.map((build) => build()));
}

function entriesIn(among: readonly Table[], name: string): (Method | Constant)[] {
  return among.filter((table) => Object.hasOwn(table, name)).flatMap((table) => table[name]!);
}

export function registeredNames(): string[] {
  return [...new Set([...tables, ...laterTables()].flatMap((table) => Object.keys(table)))];
}

export function behaviourOf(family: TypeFamily): TypeBehaviour | undefined {
  return behaviours.find((behaviour) => behaviour.family === family);
}

export function traitsOf(runtime: Runtime): LibraryTraits {
  return libraryTraits(runtime.regime);
}

export function lookUp(name: string): Value | undefined {
  const known = values.get(name);
  if (known !== undefined) return known;
  const usual = entriesIn(tables, name);
  const [first] = usual.length > 0 ? usual : entriesIn(laterTables(), name);
  if (!first) return undefined;
  const value = first instanceof Constant ? first.make() : genericFunction(name, usual as Method[]);
  values.set(name, value);
  return value;
}

/** A function that the oracle cannot call. Programs extend such functions, and often mean a variable by their names. */
export function uncallable(name: string): JuliaFunction {
  const f = genericFunction(name, []);
  values.set(name, f);
  return f;
}

function genericFunction(key: string, methods: readonly Method[]): JuliaFunction {
  let rareMethods: readonly Method[] | undefined;
  const native: Native = (runtime, args, keywords) => {
    const traits = traitsOf(runtime);
    if (traits.isLegacy && traits.unmodelled.has(key)) throw new Unsupported(`${key} as it was in this release`);
    // A plain loop keeps this stack frame small, and programs recurse through it.
    for (let i = 0; i < methods.length; i++) {
      const result = methods[i]!(runtime, args, keywords);
      if (result !== undefined) return result;
    }
    for (const rare of (rareMethods ??= entriesIn(laterTables(), key) as Method[])) {
      const result = rare(runtime, args, keywords);
      if (result !== undefined) return result;
    }
    if (keywords?.size ? surelyTakesNoKeywords(key, traits) : surelyHasNoMethod(key, args, traits))
      throw methodError(self, args);
    throw unsupportedCall(key, args, keywords);
  };
  const name = key.replace(/^[A-Z]\w*\./, "");
  const self: JuliaFunction = new JuliaFunction(name, homeOf(key, name), native);
  return self;
}

function homeOf(key: string, name: string): JuliaModule {
  if (key === name) return CORE_BUILTINS.has(name) ? CORE : BASE;
  return lookUp(key.slice(0, -name.length - 1)) as JuliaModule;
}

export function unsupportedCall(name: string, args: readonly Value[], keywords?: Keywords): Unsupported {
  const positional = args.slice(0, 8).map((arg) => `::${describeKind(arg)}`);
  const named = keywords?.size ? `; ${[...keywords.keys()].join(", ")}` : "";
  return new Unsupported(`${name}(${positional.join(", ")}${named})`);
}

export function baseFunction(name: string): JuliaFunction {
  return lookUp(name) as JuliaFunction;
}

/** Calls one of Base's functions as Base's own code does, so that the program's methods count. */
export function callBase(runtime: Runtime, name: string, ...args: Value[]): Value {
  return runtime.call(baseFunction(name), args);
}

export function isExtended(runtime: Runtime, name: string, ...args: Value[]): boolean {
  return runtime.hasProgramMethod(baseFunction(name), args);
}

/** A function that a library function returns, such as `f ∘ g`. */
export class LibraryClosure extends JuliaFunction {
  constructor(native: Native) {
    super("#", BASE, native);
  }

  override get isClosure(): boolean {
    return true;
  }
}

/** The maker of some state that each run has once, such as its queue of tasks. */
export function perRun<State>(make: () => State): (runtime: Runtime) => State {
  const states = new WeakMap<Runtime, State>();
  return (runtime) => {
    if (!states.has(runtime)) states.set(runtime, make());
    return states.get(runtime)!;
  };
}
