import { isBaseExport, isCoreExport } from "../regimes/base-names.js";
import {
  BASE,
  CORE,
  egal,
  LibraryModule,
  Thrown,
  Tuple,
  UndefinedVariable,
  type JuliaModule,
  type Value,
} from "../runtime/index.js";
import { NOWHERE, type Position } from "../syntax/ast.js";
import type { Host } from "./host.js";
import { Binding, ProgramModule } from "./module.js";

/** Finds the binding that a name has in a module: its own, an import, or an export of a module that it is `using`. */
export class Lookup {
  private readonly libraryBindings = new Map<JuliaModule, Map<string, Binding>>();
  /** The names whose search through `using` is under way, since modules can use each other. */
  private readonly searching: { readonly module: JuliaModule; readonly name: string }[] = [];

  constructor(private readonly host: Host) {}

  /** Where use ties a name to its lender, this is a use. */
  find(module: JuliaModule, name: string, world = this.host.world()): Binding | undefined {
    const binding = module instanceof ProgramModule ? module.bindings.get(name) : undefined;
    const kind = binding?.meaningIn(world)?.kind;
    if (kind && kind !== "import") return binding;
    const found = this.candidates(module, name, world, this.host.regime.switches.usedNameAssignment !== "shadows");
    return found.length === 1 ? found[0] : undefined;
  }

  read(module: JuliaModule, name: string): Value | undefined {
    const binding = this.find(module, name);
    const meaning = binding?.meaningIn(this.host.world());
    if (meaning?.kind !== "constant") return binding?.value;
    if (meaning.value === undefined && !(binding!.owner instanceof ProgramModule)) this.host.notModelled(name);
    if (meaning.isBackdated && !binding!.hasWarned) {
      this.host.warn("binding-too-new", binding!.name, NOWHERE, { home: binding!.owner.name });
      binding!.hasWarned = true;
    }
    return meaning.value;
  }

  /** The bindings that the name could stand for: more than one if it is ambiguous. */
  candidates(module: JuliaModule, name: string, world: number, ties = false): Binding[] {
    if (!(module instanceof ProgramModule)) return [this.inLibrary(module, name)];
    const binding = module.bindings.get(name);
    const meaning = binding?.meaningIn(world);
    if (meaning)
      return meaning.kind === "import" ? this.candidates(meaning.from, meaning.name, world, ties) : [binding!];
    if ((ties && binding?.clash) || this.searching.some((each) => each.module === module && each.name === name))
      return [];

    const found: Binding[] = [];
    this.searching.push({ module, name });
    try {
      for (const { module: used, since } of module.usings) {
        if (since > world || (ties && found.length > 1) || !this.isExported(used, name, world)) continue;
        for (const candidate of this.candidates(used, name, world, ties))
          if (!found.some((other) => this.isSame(other, candidate, world))) found.push(candidate);
      }
    } finally {
      this.searching.pop();
    }
    return ties && found.length > 0 ? this.tie(module.binding(name), found) : found;
  }

  private tie(binding: Binding, found: Binding[]): Binding[] {
    const { name, owner } = binding;
    if (found.length === 1) {
      binding.become({ kind: "import", from: found[0]!.owner, name: found[0]!.name, route: "implicit" });
      return found;
    }
    const { ambiguousImportWarns, ambiguityClaimsName } = this.host.regime.switches;
    binding.clash = found.map((each) => each.owner);
    const modules = { home: owner.name, sources: binding.clash.map((each) => each.name) };
    if (ambiguousImportWarns) this.host.warn("import-ambiguous", name, NOWHERE, modules);
    if (ambiguityClaimsName) binding.become({ kind: "variable" });
    return [];
  }

  undefinedError(module: JuliaModule, name: string, at?: Position): Thrown {
    const own = module instanceof ProgramModule ? module.bindings.get(name) : undefined;
    const found = this.candidates(module, name, this.host.world());
    const owners = own?.clash ?? found.map(({ owner }) => owner).filter((owner) => owner !== module);
    const isTooNew =
      this.host.regime.switches.bindingWorldAge && this.find(module, name, Infinity)?.valueIn() !== undefined;
    const cause = isTooNew ? "too-new" : owners.length > 1 ? "ambiguous" : found.length > 0 ? "declared" : undefined;
    return new Thrown(new UndefinedVariable(name, "global", module, at, cause, owners));
  }

  isExported(module: JuliaModule, name: string, world = Infinity): boolean {
    if (module instanceof ProgramModule) return (module.bindings.get(name)?.exportedSince ?? NaN) <= world;
    if (module instanceof LibraryModule) return module.exports(name);
    const { regime } = this.host;
    return module === BASE ? isBaseExport(name, regime) : module === CORE && isCoreExport(name, regime);
  }

  /** Two constants count as one if they hold the very same object in memory. */
  isSame(a: Binding, b: Binding, world = Infinity): boolean {
    if (a === b) return true;
    const [one, other] = [a, b].map((each) =>
      each.meaningIn(world)?.kind === "constant" ? each.valueIn(world) : undefined,
    );
    if (one === undefined || other === undefined || !egal(one, other)) return false;
    if (mayHaveCopies(one)) this.host.notModelled(`whether the constants named ${a.name} share one object`);
    return true;
  }

  private inLibrary(module: JuliaModule, name: string): Binding {
    let bindings = this.libraryBindings.get(module);
    if (!bindings) this.libraryBindings.set(module, (bindings = new Map()));
    let binding = bindings.get(name);
    if (!binding) bindings.set(name, (binding = this.newInLibrary(module, name)));
    return binding;
  }

  /** A name that Base exports and the library lacks has a binding without a value, which is `unsupported` to read. */
  private newInLibrary(module: JuliaModule, name: string): Binding {
    const { host } = this;
    // Base and Core each have an `eval` of their own; every other name that Core exports is one binding in both.
    const isCores = module === BASE && isCoreExport(name, host.regime);
    if (isCores && name !== "eval") return this.inLibrary(CORE, name);
    const value = host.libraryValue(module, name);
    if (value === undefined && ![BASE, CORE, module].some((owner) => this.isExported(owner, name)))
      host.notModelled(`${module.name}.${name}`);
    return new Binding(name, isCores ? CORE : module).become({ kind: "constant", value });
  }
}

/** Julia keeps one copy of each small integer, and as many as it likes of other numbers and of strings. */
function mayHaveCopies(value: Value): boolean {
  if (typeof value === "bigint") return value < -512n || value > 511n;
  return typeof value === "number" || typeof value === "string" || value instanceof Tuple;
}
