import { JuliaModule, type Type, type Value } from "../runtime/index.js";

/** `implicit`: found through `using M`. `named`: `using M: name`. `imported`: `import M: name`, which allows methods. */
export type ImportRoute = "implicit" | "named" | "imported";

/** What a module has made of a name. A global that is only declared is a variable without a type. */
export type Meaning =
  | { readonly kind: "variable"; readonly type?: Type }
  | { readonly kind: "constant"; readonly type?: Type; readonly value?: Value; readonly isBackdated?: true }
  | { readonly kind: "import"; readonly from: JuliaModule; readonly name: string; readonly route: ImportRoute };

/** A meaning, the first world that has it, and what the worlds before that have. */
export interface Era {
  readonly meaning: Meaning;
  readonly since: number;
  readonly earlier?: Era;
}

/** One name of one module. */
export class Binding {
  era: Era | undefined;
  /** A variable's value, which every world shares. */
  value: Value | undefined;
  exportedSince: number | undefined;
  isPublic = false;
  /** The owners of the exports that have been found to clash on this name. */
  clash: readonly JuliaModule[] | undefined;
  /** Julia warns only once about a read that comes too early, and about a constructor that is not imported. */
  hasWarned = false;

  constructor(
    readonly name: string,
    readonly owner: JuliaModule,
  ) {}

  meaningIn(world = Infinity): Meaning | undefined {
    let { era } = this;
    while (era && era.since > world) era = era.earlier;
    return era?.meaning;
  }

  valueIn(world = Infinity): Value | undefined {
    const meaning = this.meaningIn(world);
    return meaning?.kind === "constant" ? meaning.value : meaning?.kind === "variable" ? this.value : undefined;
  }

  /** From world 0, it replaces all that went before. */
  become(meaning: Meaning, since = 0): this {
    this.era = { meaning, since, earlier: since > 0 ? this.era : undefined };
    return this;
  }
}

export class ProgramModule extends JuliaModule {
  readonly bindings = new Map<string, Binding>();
  /** The latest first, which is the order in which Julia searches them. */
  readonly usings: { readonly module: JuliaModule; readonly since: number }[] = [];

  binding(name: string): Binding {
    let binding = this.bindings.get(name);
    if (!binding) this.bindings.set(name, (binding = new Binding(name, this)));
    return binding;
  }

  ownBinding(name: string): Binding | undefined {
    const binding = this.bindings.get(name);
    return binding?.era && binding.era.meaning.kind !== "import" ? binding : undefined;
  }
}

/** Such as `Main.Shapes`. */
export function pathOf({ name, parent }: JuliaModule): string {
  return parent ? `${pathOf(parent)}.${name}` : name;
}
