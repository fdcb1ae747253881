import { DEFAULT_LIMITS } from "../../../oracle/limits.js";
import type { Regime } from "../../../oracle/regimes/index.js";
import { syntaxOptions } from "../../../oracle/regimes/syntax-options.js";
import { parseProgram } from "../../../oracle/syntax/index.js";
import { diceFor } from "./dice.js";
import { Program } from "./program.js";
import { isTopLevel, type Idiom } from "./site.js";

/** A weight, and the text of a statement. */
type Choice = readonly [number, string | false];

const BASE_NAME = "sind";

/** The life of one global: random declarations, definitions, imports and reads of its name, in up to three modules. */
class History {
  private readonly name: string;
  private readonly alias: string;
  private readonly mainLends: boolean;
  /** Those of Main that are complete. */
  private readonly modules: string[] = [];
  /** The functions that touch the name, by their module. Main's are under "". */
  private readonly functions = new Map<string, string[]>();

  /** `guarded` is the share of the steps that cannot end the program. */
  constructor(
    private readonly program: Program,
    private readonly guarded: number,
    name = program.unique("v"),
  ) {
    this.name = name;
    this.mainLends = program.chance(0.15);
    this.alias = program.unique("alias");
  }

  statements(count: number): string[] {
    const { program, modules } = this;
    return Array.from({ length: count }, (_, index) => {
      if (modules.length < 3 && program.chance(index < 2 ? 0.6 : 0.08)) return this.module();
      const home = modules.length > 0 && program.chance(0.15) ? program.pick(modules) : "";
      return this.guard(this.step(home), home);
    });
  }

  private module(): string {
    const { program, modules } = this;
    const home = modules.length > 0 && program.chance(0.05) ? program.pick(modules) : program.unique("M");
    this.functions.delete(home);
    const body = Array.from({ length: program.below(3) }, () => this.guard(this.step(home), ""));
    if (program.chance(0.7)) body.splice(program.below(body.length + 1), 0, this.guard(this.definition(), ""));
    if (program.chance(0.7)) body.splice(program.below(body.length + 1), 0, `export ${this.name}`);
    if (!modules.includes(home)) modules.push(home);
    return [`module ${home}`, ...body, "end"].join("\n");
  }

  /** `within` names the module to evaluate it in, if that is not the one in which it is written. */
  private guard(step: string, within: string): string {
    // Only a statement of its own can start with `public`.
    const evaluated = `@eval ${within} ${step.startsWith("public ") ? this.publication : step}`;
    if (!this.program.chance(this.guarded)) return within ? evaluated : step;
    return `try\n${evaluated}\ncatch e\nprintln(typeof(e))\nend`;
  }

  private step(home: string): string {
    const kinds = [this.definition, this.definition, this.read, this.read, this.block, this.function, this.call];
    const { program } = this;
    if (this.syntax.publicNames && program.tries(0.02, "public")) return `public ${this.name}`;
    return program.pick([...kinds, this.borrowing, this.borrowing, this.fromOutside]).call(this, home);
  }

  private definition(): string {
    const { program, name, takesMethods } = this;
    const { typedGlobals } = program.shape.regime.switches;
    const value = program.chance(0.1) ? 0 : `${program.fresh()}${program.chance(0.1) ? ".5" : ""}`;
    const type = program.pick(["Int", "Int", "Float64", "Any"]);
    return this.choose([
      [6, `${name} = ${value}`],
      [1, `${name} += 1`],
      [1, `global ${name} = ${value}`],
      [3, `global ${name}`],
      [6, `const ${name} = ${value}`],
      [2, typedGlobals && `global ${name}::${type}`],
      [2, typedGlobals && `${name}::${type} = ${value}`],
      [1, typedGlobals && `const ${name}::${type} = ${value}`],
      [3, takesMethods && `${name}(${program.pick(["a", "a::Int"])}) = ${value}`],
      [1, `function ${name} end`],
      [2, `${program.pick(["", "", "mutable "])}struct ${name}\n${program.pick(["a", "a", "b", "a::Int"])}\nend`],
      [1, `abstract type ${name} end`],
    ]);
  }

  private read(): string {
    const { name, program } = this;
    return this.choose([
      [6, `println(${name})`],
      [2, `println(@isdefined(${name}))`],
      [1, `println(isconst(@__MODULE__, :${name}))`],
      [1, this.takesMethods && `println(${name}(1) isa Number)`],
      [1, this.syntax.importAs && `println(${program.pick([this.alias, `@isdefined(${this.alias})`])})`],
    ]);
  }

  private block(): string {
    const { name, program } = this;
    const value = program.fresh();
    const inner = this.choose([
      [5, `${name} = ${value}`],
      [2, `global ${name} = ${value}`],
      [1, `global ${name}\nprintln(@isdefined(${name}))`],
      [1, `println(${name})`],
      [1, `eval(:(${this.definition()}))\nprintln(${name})`],
      [1, `if false\nglobal ${name} = ${value}\nend`],
    ]);
    return this.choose([
      [4, `for i in 1:${program.pick([0, 1, 1, 2])}\n${inner}\nend`],
      [1, `let\n${inner}\nend`],
      [2, `try\n${program.chance(0.5) ? inner : this.read()}\ncatch e\nprintln(typeof(e))\nend`],
      [1, `if ${program.pick(["true", "false"])}\n${this.definition()}\n0\nend`],
      [1, `begin\n${this.definition()}\n${this.definition()}\n${this.read()}\nend`],
    ]);
  }

  private function(home: string): string {
    const { name, program } = this;
    const body = this.choose([
      [4, name],
      [4, `global ${name} = ${program.fresh()}`],
      [1, `global ${name}\n${name}`],
      [1, `global ${name} += 1`],
      [1, `@isdefined(${name})`],
      [3, `@eval ${program.chance(0.7) ? this.definition() : this.borrowing(home)}\n${name}`],
    ]);
    const callee = program.unique("touch");
    this.functions.set(home, [...(this.functions.get(home) ?? []), callee]);
    return `function ${callee}()\n${body}\nend`;
  }

  private call(home: string): string {
    const others = home
      ? []
      : this.modules.flatMap((each) => this.functions.get(each)?.map((f) => `${each}.${f}`) ?? []);
    const callees = [...(this.functions.get(home) ?? []), ...others];
    return callees.length > 0 ? `println(${this.program.pick(callees)}())` : this.function(home);
  }

  private borrowing(home: string): string {
    const { name, alias, program, syntax } = this;
    // Imports by name that form a circle hang Julia 1.12, so they all point one way.
    const lenders = this.modules.includes(home) ? this.modules.slice(0, this.modules.indexOf(home)) : this.modules;
    const importsName = home !== "" || !this.mainLends;
    const from = lenders.length > 0 && `${home ? ".." : "."}${program.pick(lenders)}`;
    const keyword = program.pick(["import", "using"]);
    return this.choose([
      [8, from && `using ${from}`],
      [6, importsName && from && `${keyword} ${from}: ${name}`],
      [1, importsName && from && `import ${from}.${name}`],
      [1, from && syntax.importAs && `${keyword} ${from}: ${name} as ${alias}`],
      [6, home !== "" && this.mainLends && `import ..${name}`],
      [2, `export ${name}`],
      [1, syntax.publicNames && this.publication],
    ]);
  }

  private get publication(): string {
    return `eval(Expr(:public, :${this.name}))`;
  }

  private fromOutside(home: string): string {
    const { name, program } = this;
    const other = !home && this.modules.length > 0 ? program.pick(this.modules) : "(@__MODULE__)";
    const canAssign = program.shape.regime.switches.moduleAssignment !== "error";
    return this.choose([
      [4, `println(${other}.${name})`],
      [1, `println(isdefined(${other}, :${name}))`],
      [canAssign ? 3 : 1, `${other}.${name} = ${program.fresh()}`],
      [1, canAssign && `setglobal!(${other}, :${name}, ${program.fresh()})`],
      [
        1,
        this.takesMethods &&
          other !== "(@__MODULE__)" &&
          `if ${other}.${name} isa Function\n${other}.${name}(a::Int) = ${program.fresh()}\nend`,
      ],
    ]);
  }

  /** A method of Base's would outlast the program in a Julia that runs many. */
  private get takesMethods(): boolean {
    return this.name !== BASE_NAME;
  }

  private get syntax(): ReturnType<typeof syntaxOptions> {
    return syntaxOptions(this.program.shape.regime, DEFAULT_LIMITS);
  }

  private choose(choices: readonly Choice[]): string {
    const open = choices.filter(([, text]) => text !== false);
    let roll = this.program.below(open.reduce((total, [weight]) => total + weight, 0));
    return open.find(([weight]) => (roll -= weight) < 0)![1] as string;
  }
}

/** History `index` of a seed, as top-level statements. Some are about a name that Base exports. */
export function generateHistory(seed: number, index: number, regime: Regime): string[] {
  const program = new Program(diceFor(seed, index), { regime, size: 0, depth: 0, banned: new Set() });
  const history = new History(program, program.pick([0, 0, 0.5, 1]), program.chance(0.1) ? BASE_NAME : "x");
  return history.statements(4 + program.below(10));
}

export const HISTORIES: readonly Idiom[] = [
  {
    weight: 2,
    // prettier-ignore
    needs: ["module", "import", "eval", "quote", "macro-call", "isdefined", "try", "for", "let", "if", "global", "const",
      "struct", "function", "type-annotation", "field", "float"],
    fits: (site) => isTopLevel(site) && !site.inModule && site.program.hasModernTuples,
    make({ program }) {
      const source = new History(program, 1).statements(3 + program.below(3)).join("\n");
      program.room -= source.split("\n").length;
      return parseProgram(source, syntaxOptions(program.shape.regime, DEFAULT_LIMITS));
    },
  },
];
