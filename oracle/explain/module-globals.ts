import { Globals } from "../program/globals.js";
import { pathOf, ProgramModule, type Binding, type Era } from "../program/module.js";
import type { Regime, Switches } from "../regimes/index.js";
import type { Reference } from "../resolve/core.js";
import { ANY, BASE, JuliaModule, Thrown, type Value } from "../runtime/index.js";
import type { Position } from "../syntax/ast.js";
import { isBaseValue } from "./base-values.js";
import { Doubts, type Doubt } from "./doubts.js";

export type Existence = boolean | Doubt;

/** Stands for every value, since `explain` knows none but modules. */
export const SOME_VALUE = null;

/** Stands for every type, since only a type takes methods without being imported. */
export const SOME_TYPE = ANY;

/** A module whose code cannot be seen, such as a package. */
class UnseenModule extends JuliaModule {}

/** One way that a binding may be. */
interface State {
  readonly era?: Era;
  readonly value?: Value;
}

const BORROWED: State = {
  era: { since: 0, meaning: { kind: "import", from: new UnseenModule("?"), name: "?", route: "implicit" } },
};

/** The table of globals, fed with what a program's text says. */
export class ProgramGlobals {
  readonly table: Globals;
  /** Doubts that hold for every module. */
  readonly doubts = new Doubts();
  /** The names that are written as symbols or fields, through which one module can read another's global. */
  readonly quoted = new Set<string>();
  private readonly modules = new Map<ProgramModule, ModuleGlobals>();

  constructor(regime: Regime) {
    this.table = new Globals({
      regime,
      world: () => Infinity,
      newWorld: () => 0,
      warn: () => {},
      notModelled: () => {},
      libraryValue: (_module, name) => (/^[A-Z]/.test(name) && !isBaseValue(name) ? SOME_TYPE : SOME_VALUE),
      ownFunction: () => SOME_VALUE,
      loadPackage: (name) => new UnseenModule(name),
      moduleAt: (module, name) => {
        const value = name === "Main" ? this.table.main : this.table.lookup.find(module, name)?.valueIn();
        if (value instanceof JuliaModule) return value;
        return name === "Base" ? BASE : new UnseenModule(name, module instanceof ProgramModule ? undefined : module);
      },
    });
  }

  of(module: ProgramModule): ModuleGlobals {
    if (!this.modules.has(module)) this.modules.set(module, new ModuleGlobals(module, this));
    return this.modules.get(module)!;
  }

  /** Whether the name is in doubt in a module other than this one, which may lend it. */
  doubtElsewhere(name: string, asker: ModuleGlobals): Doubt | undefined {
    for (const other of this.modules.values()) {
      const doubt = other === asker ? undefined : other.doubtAbout(name);
      if (doubt) return doubt;
    }
    return undefined;
  }
}

/** What is known of one module's globals after the statements so far, supposing that they ran without error. */
export class ModuleGlobals {
  readonly path: string;
  readonly isBare: boolean;
  readonly doubts = new Doubts();
  /** Where each global first gets a value, if it does. */
  readonly definitions = new Map<string, Position>();
  /** The program's own macros, and any imported by name, which hide Base's. */
  readonly macros = new Set<string>();
  /** The names that a function reads, and so may take from another module at any later time. */
  readonly readLater = new Map<string, Doubt>();
  /** The table has each binding as it is if everything ran. These are the other ways that it may be. */
  private readonly others = new Map<string, { readonly states: readonly State[]; readonly doubt: Doubt }>();

  constructor(
    readonly module: ProgramModule,
    readonly program: ProgramGlobals,
  ) {
    this.path = pathOf(module);
    this.isBare = !module.usings.some((used) => used.module === BASE);
  }

  /** Whether it is `using` a module whose exports cannot be seen. */
  get usesUnseen(): boolean {
    return this.module.usings.some((used) => used.module instanceof UnseenModule);
  }

  /** The paths of the modules that lend the name: none if it is the module's own, and several if it is ambiguous. */
  originOf(name: string): string[] {
    const found = this.program.table.lookup.candidates(this.module, name, Infinity);
    const owners = this.module.bindings.get(name)?.clash ?? found.map(({ owner }) => owner);
    return owners.filter((owner) => owner !== this.module).map(pathOf);
  }

  doubtAbout(name: string): Doubt | undefined {
    return this.others.get(name)?.doubt ?? this.doubts.about(name) ?? this.program.doubts.about(name);
  }

  exists(name: string, sense: Switches["existingGlobal"]): Existence {
    const unseen = this.doubts.about(name) ?? this.program.doubts.about(name);
    const answers = this.inEachState(name, ({ era }) => {
      const isOpen = !era || era.meaning.kind === "variable";
      return this.program.table.exists(this.module, name, sense) || (isOpen && unseen) || false;
    });
    if (answers.every((answer) => answer === answers[0])) return answers[0]!;
    return answers.includes(true) ? this.others.get(name)!.doubt : unseen!;
  }

  /** Feeds the table a fact about a name. With a doubt, the code that makes it true may not run. */
  learn(name: string, fact: () => void, doubt?: Doubt): void {
    const before = this.inEachState(name, stateOf);
    const after = this.inEachState(name, (binding) => {
      try {
        fact();
        return [stateOf(binding)];
      } catch (failure) {
        if (failure instanceof Thrown) return [];
        throw failure;
      }
    }).flat();
    this.allow(name, doubt || after.length === 0 ? [...after, ...before] : after, doubt);
  }

  /** A fact for `learn`. A name borrowed from who knows where may be a type, which takes the method and stays borrowed. */
  declareFunction(target: Reference): void {
    if (this.module.binding(target.name).era === BORROWED.era) return;
    this.program.table.declareFunction(this.module, target, () => SOME_VALUE);
  }

  /** Whether an import takes effect depends on what its lender has, which may be in doubt. */
  import(name: string, apply: () => void, doubt?: Doubt): void {
    const elsewhere = this.program.doubtElsewhere(name, this);
    const unseen = this.doubts.about(name);
    this.learn(name, apply, doubt ?? elsewhere ?? (unseen?.isSpecific ? unseen : undefined));
    if (elsewhere) this.mayBorrow(name, elsewhere);
  }

  /** Until 1.11 a read ties a name to the module that lends it, so that `global` no longer takes it. */
  read(name: string, doubt?: Doubt): void {
    const { table } = this.program;
    if (table.host.regime.switches.usedNameAssignment === "shadows") return;
    const lenders = this.module.usings.filter((used) => table.lookup.isExported(used.module, name));
    const ownLenders = lenders.filter((used) => used.module instanceof ProgramModule);
    if (lenders.length === 0) return;
    // Unseen code may have made the name the module's own.
    doubt ??= this.doubts.about(name) ?? this.program.doubts.about(name);
    const elsewhere = ownLenders.length > 0 ? this.program.doubtElsewhere(name, this) : undefined;
    // Whether two lenders clash depends on their values.
    if (elsewhere || (lenders.length > 1 && ownLenders.length > 0))
      this.mayBorrow(name, elsewhere ?? doubt ?? clashDoubt(name));
    else this.learn(name, () => table.lookup.find(this.module, name), doubt);
  }

  /** Allows for the reads that may have happened by now without standing in the statements so far. */
  readEarlier(name: string): void {
    const unseen = this.doubts.about(name) ?? this.program.doubts.about(name);
    const isQuoted = this.program.quoted.has(name);
    const doubt =
      this.readLater.get(name) ??
      (isQuoted ? { reason: `other code may have used \`${name}\``, isLikely: true, isSpecific: true } : undefined);
    if (unseen?.isSpecific) this.mayBorrow(name, unseen);
    if (doubt) this.read(name, doubt);
  }

  /** The name, if it is still free, may be borrowed from now on, or be taken by a clash between lenders. */
  mayBorrow(name: string, doubt: Doubt): void {
    const states = this.inEachState(name, stateOf);
    const declared: State = { era: { since: 0, meaning: { kind: "variable" } } };
    const claimed = this.program.table.host.regime.switches.ambiguityClaimsName && this.module.usings.length > 3;
    if (states.some(({ era }) => !era)) this.allow(name, [...states, BORROWED, ...(claimed ? [declared] : [])], doubt);
  }

  private allow(name: string, possible: readonly State[], doubt = this.others.get(name)?.doubt): void {
    const sortOf = ({ era, value }: State): string =>
      `${era?.meaning.kind} ${era && "type" in era.meaning && era.meaning.type !== undefined} ${value !== undefined}`;
    const [likeliest, ...states] = possible.filter(
      (state, index) => possible.findIndex((other) => sortOf(other) === sortOf(state)) === index,
    );
    setState(this.module.binding(name), likeliest!);
    if (states.length > 0) this.others.set(name, { states, doubt: doubt! });
    else this.others.delete(name);
  }

  private inEachState<Result>(name: string, ask: (binding: Binding) => Result): Result[] {
    const binding = this.module.binding(name);
    const likeliest = stateOf(binding);
    const results = [likeliest, ...(this.others.get(name)?.states ?? [])].map((state) => ask(setState(binding, state)));
    setState(binding, likeliest);
    return results;
  }
}

function clashDoubt(name: string): Doubt {
  return { reason: `several modules export \`${name}\``, isLikely: false, isSpecific: true };
}

function stateOf({ era, value }: Binding): State {
  return { era, value };
}

function setState(binding: Binding, { era, value }: State): Binding {
  return Object.assign(binding, { era, value });
}
