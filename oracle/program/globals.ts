import { Unsupported } from "../failures.js";
import type { BindingComplaint } from "../regimes/binding-messages.js";
import type { Switches } from "../regimes/index.js";
import type { FunctionDefinition, Reference } from "../resolve/core.js";
import { lambdasOf } from "../resolve/walk.js";
import { ANY, BASE, CORE, egal, isa, isSameType, isType, JuliaModule, typeError, typeOf } from "../runtime/index.js";
import type { Thrown, Type, Value } from "../runtime/index.js";
import { NOWHERE, type Position } from "../syntax/ast.js";
import { complain } from "./complaints.js";
import type { Host } from "./host.js";
import { Lookup } from "./lookup.js";
import { ProgramModule, type Binding, type Meaning } from "./module.js";

/** A global's name, and where the program wrote it. */
export type Named = Position & { readonly name: string };

/** The table of globals: every module's names, and the regime's rules for changing what they mean. */
export class Globals {
  readonly lookup: Lookup;
  readonly main: ProgramModule;
  readonly modules: ProgramModule[] = [];
  private readonly switches: Switches;

  constructor(readonly host: Host) {
    this.switches = host.regime.switches;
    this.lookup = new Lookup(host);
    this.main = this.createModule("Main", undefined, "standard");
  }

  /** A `bare` module lacks Base. An `anonymous` one, as `Module()` makes it, has Base but no `eval` or `include`. */
  createModule(
    name: string,
    parent: ProgramModule | undefined,
    sort: "standard" | "anonymous" | "bare",
  ): ProgramModule {
    const module = new ProgramModule(name, parent);
    this.modules.push(module);
    Object.assign(module.binding(name).become({ kind: "constant", type: ANY, value: module }), {
      exportedSince: 0,
      isPublic: true,
    });
    for (const used of sort === "bare" ? [CORE] : [BASE, CORE]) module.usings.push({ module: used, since: 0 });
    for (const own of sort === "standard" ? (["eval", "include"] as const) : [])
      module.binding(own).become({ kind: "constant", value: this.host.ownFunction(module, own) });
    return module;
  }

  moduleOf(reference: Reference, current: ProgramModule): JuliaModule {
    const module = reference.kind === "name" ? null : reference.module;
    return module === "Base" ? BASE : module === "Core" ? CORE : (module ?? current);
  }

  /** Whether a top-level block would find the name taken. */
  exists(module: ProgramModule, name: string, sense = this.switches.existingGlobal): boolean {
    const meaning = module.ownBinding(name)?.meaningIn();
    return sense === "owned" ? meaning !== undefined : meaning?.kind === "variable" && meaning.type !== undefined;
  }

  /** The type that an assignment converts to. */
  typeOf(module: JuliaModule, name: string): Type {
    const isKnown = module instanceof ProgramModule && module.bindings.get(name)?.era;
    const meaning = isKnown ? this.lookup.find(module, name)?.meaningIn(this.host.world()) : undefined;
    return (meaning?.kind !== "import" && meaning?.type) || ANY;
  }

  /** A change that code which is already running does not see, if globals have a world age. */
  change(binding: Binding, meaning: Meaning): void {
    binding.become(meaning, this.nextWorld());
  }

  nextWorld(): number {
    return this.switches.bindingWorldAge ? this.host.newWorld() : 0;
  }

  /** `global name`: the module owns the name, unless it already has it from elsewhere. */
  declare(module: JuliaModule, name: string, type?: Type): void {
    const binding = bindingIn(module, name);
    const meaning = binding.meaningIn();
    const isRetyped = type && this.switches.claimTypesDeclaredGlobal && meaning?.kind === "variable" && !meaning.type;
    if (!binding.era || isRetyped) this.change(binding, { kind: "variable", type });
  }

  /** Where globals have a world age, code that assigns one first makes it a variable, with no value yet. */
  declareVariable(module: JuliaModule, name: string): void {
    const binding = bindingIn(module, name);
    const meaning = binding.meaningIn();
    if (!meaning || (meaning.kind === "variable" && !meaning.type))
      this.change(binding, { kind: "variable", type: ANY });
  }

  /** Defining a method declares the globals that it declares, whether or not it is ever called. */
  *claimsOf(definition: FunctionDefinition, current: ProgramModule): Iterable<[Reference, () => void]> {
    const { functionClaimsGlobal, bindingWorldAge } = this.switches;
    for (const lambda of functionClaimsGlobal ? lambdasOf(definition) : []) {
      for (const { target, assigns } of lambda.globalEffects) {
        const module = this.moduleOf(target, current);
        if (!assigns) yield [target, () => this.declare(module, target.name, bindingWorldAge ? undefined : ANY)];
        else if (bindingWorldAge && !/^_+$/.test(target.name))
          yield [target, () => this.declareVariable(module, target.name)];
      }
    }
  }

  declareType(module: JuliaModule, at: Named, type: Type): void {
    const binding = bindingIn(module, at.name);
    const meaning = binding.meaningIn() ?? { kind: "variable" };
    const rebinds = this.switches.constants === "rebind";
    if (meaning.kind === "import") throw this.complaint(rebinds ? "typeImport" : "assignImport", module, at);
    if (meaning.kind === "constant" && rebinds) throw this.complaint("typeConstant", module, at);
    if (!meaning.type) this.change(binding, { ...meaning, type });
    else if (!isSameType(meaning.type, type)) throw this.complaint("alreadyTyped", module, at);
  }

  /** Where constants can be rebound, `const` takes effect with the assignment instead. */
  declareConstant(module: JuliaModule, at: Named): void {
    if (this.switches.constants === "rebind") return;
    const [binding, meaning] = this.forWriting(module, at);
    if (meaning.kind === "constant") return;
    if (binding.value !== undefined) throw this.complaint("alreadyVariable", module, at);
    binding.become({ kind: "constant", type: meaning.type });
  }

  /** Stores a value that has already been converted. */
  assign(module: JuliaModule, at: Named, value: Value, withConst = false): void {
    if (withConst && this.switches.constants === "rebind") return this.rebind(module, at, value);
    const [binding, meaning] = this.forWriting(module, at);
    const { type = ANY } = meaning;
    if (type !== ANY && !isa(value, type)) {
      throw this.switches.bindingWorldAge
        ? typeError("setglobal!", type, value, at.name)
        : this.complaint("wrongType", module, at);
    }
    if (!meaning.type && !this.switches.bindingWorldAge) binding.become({ ...meaning, type });
    if (meaning.kind === "variable") binding.value = value;
    else if (this.mayRedefine(binding, value, at)) binding.become({ kind: "constant", type, value });
  }

  /** `Mod.name = value`. */
  assignFromOutside(module: JuliaModule, name: string, value: Value): void {
    const { moduleAssignment, bindingWorldAge } = this.switches;
    const at = { name, ...NOWHERE };
    if (moduleAssignment === "error") throw this.complaint("otherModule", module, at);
    if (moduleAssignment === "existing" && !bindingWorldAge && !bindingIn(module, name).era)
      throw this.complaint("missingGlobal", module, at);
    this.assign(module, at, value);
  }

  /** Binds a new module's name in its parent. Unless constants can be rebound, it can only replace another module. */
  bindModule(module: ProgramModule, at: Named, parent: ProgramModule): void {
    this.declareConstant(parent, at);
    const binding = parent.binding(at.name);
    const old = binding.valueIn();
    if (this.switches.constants === "rebind") return this.rebind(parent, at, module);
    if (old instanceof JuliaModule) this.host.warn("module-replaced", at.name, at);
    else if (old !== undefined) throw this.complaint("replaceConstant", parent, at);
    binding.become({ ...(binding.meaningIn() as Meaning & { kind: "constant" }), value: module });
  }

  /** The value that a method definition of this name adds to. If it is a new function, `create` makes it. */
  declareFunction(module: ProgramModule, at: Named, create: () => Value): Value {
    const binding = module.binding(at.name);
    const meaning = binding.meaningIn();
    const rebinds = this.switches.constants === "rebind";
    if (meaning?.kind === "import" || (rebinds && !meaning)) {
      const borrowed = this.extendable(module, at, meaning?.route);
      if (borrowed !== undefined) return borrowed;
    } else if (meaning?.kind === "constant" && meaning.value !== undefined) return meaning.value;
    else if (rebinds ? meaning!.type : binding.value !== undefined) throw this.complaint("notAFunction", module, at);

    const value = create();
    if (rebinds) this.rebind(module, at, value);
    else binding.become({ ...meaning, kind: "constant", value });
    return value;
  }

  /** A borrowed name takes methods if it is imported, or a type. Without a route, `using` may merely offer it. */
  private extendable(module: ProgramModule, at: Named, route: string | undefined): Value | undefined {
    const lent = this.lookup.find(module, at.name, Infinity);
    const [isConstant, value] = [lent?.meaningIn()?.kind === "constant", lent?.valueIn()];
    const isUnknown = lent && value === undefined && !(lent.owner instanceof ProgramModule);
    if (isUnknown && (route || /^[A-Z]/.test(at.name))) this.host.notModelled(at.name);
    // It is a name of the type Pair, for which releases have rules of their own.
    if (at.name === "=>" && route !== "imported") this.host.notModelled("a method of `=>`");
    const isLentType = isConstant && isType(value);
    if (!route && !isLentType) return undefined;
    if (value === undefined || (!isConstant && this.switches.constants === "rebind"))
      throw this.complaint("extendMissing", module, at);
    if (route !== "imported" && !isLentType) throw this.complaint("extendImport", module, at);
    if (!isConstant) throw this.complaint("notAFunction", module, at);
    const binding = module.binding(at.name);
    if (route !== "imported" && this.switches.constants === "rebind" && !binding.hasWarned) {
      this.host.warn("constructor-extended", at.name, at, { home: module.name, sources: [lent!.owner.name] });
      binding.hasWarned = true;
    }
    return value;
  }

  private forWriting(module: JuliaModule, at: Named): [Binding, Exclude<Meaning, { kind: "import" }>] {
    const binding = bindingIn(module, at.name);
    const meaning = binding.meaningIn(this.host.world());
    if (meaning?.kind === "variable") return [binding, meaning];
    if (this.switches.bindingWorldAge) {
      const isBorrowed = meaning || this.lookup.find(module, at.name);
      throw this.complaint(
        meaning?.kind === "constant" ? "assignConstant" : isBorrowed ? "assignImport" : "missingGlobal",
        module,
        at,
      );
    }
    if (meaning?.kind === "constant") return [binding, meaning];
    if (meaning && this.switches.usedNameAssignment !== "warning") throw this.complaint("assignImport", module, at);
    if (meaning) this.host.warn("import-overwritten", at.name, at, { home: module.name });
    return [binding.become({ kind: "variable" }), { kind: "variable" }];
  }

  private mayRedefine(binding: Binding, value: Value, at: Named): boolean {
    const old = binding.valueIn();
    if (old === undefined) return true;
    if (egal(old, value)) return false;
    if (!isSameType(typeOf(old), typeOf(value)) || isType(value) || value instanceof JuliaModule)
      throw this.complaint("assignConstant", binding.owner, at);
    this.host.warn("constant-redefinition", at.name, at, { home: binding.owner.name });
    return true;
  }

  /** A name's first constant is backdated: older worlds can read it, with a warning. */
  private rebind(module: JuliaModule, at: Named, value: Value): void {
    const binding = bindingIn(module, at.name);
    const meaning = binding.meaningIn();
    if (meaning?.kind === "import") throw this.complaint("alreadyImported", module, at);
    if (meaning?.kind === "variable" && meaning.type) throw this.complaint("alreadyVariable", module, at);
    if (meaning?.kind !== "constant" && !this.wasLent(module as ProgramModule, binding))
      binding.become({ kind: "constant", value, isBackdated: true });
    this.change(binding, { kind: "constant", value });
  }

  private wasLent(module: ProgramModule, { name, era }: Binding): boolean {
    const last = (era?.since ?? Infinity) - 1;
    const worlds = [...module.usings.map(({ since }) => Math.min(since, last)), last];
    return worlds.some((world) => this.lookup.candidates(module, name, world).length === 1);
  }

  complaint(complaint: BindingComplaint, module: JuliaModule, { name, line, column }: Named): Thrown {
    const owner = this.lookup.candidates(module, name, Infinity)[0]?.owner ?? module;
    return complain({ complaint, name, module, owner, at: { line, column } }, this.host.regime);
  }
}

function bindingIn(module: JuliaModule, name: string): Binding {
  if (module instanceof ProgramModule) return module.binding(name);
  throw new Unsupported(`changing the globals of ${module.name}`);
}
