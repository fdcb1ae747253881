import { SyntaxFailure } from "../failures.js";
import type { Regime } from "../regimes/index.js";
import { hookOf, type Surroundings } from "../resolve/index.js";
import { blockAssignmentFor, type Route } from "../rewrite/index.js";
import type { Value } from "../runtime/index.js";
import { isExpr, type Expr, type Node, type Sym } from "../syntax/ast.js";
import type { Globals } from "./globals.js";
import { itemsOf, type Item } from "./imports.js";
import { MainNames } from "./main-names.js";
import type { ProgramModule } from "./module.js";

/** Where a top-level statement stands. */
export interface Place {
  readonly module: ProgramModule;
  readonly route: Route;
  readonly valueIsUsed: boolean;
}

const NOT_CODE = new Set(["toplevel", "module", "using", "import", "export", "public"]);

/** Such a statement is not resolved: it holds other statements, or only changes the table of globals. */
export function holdsNoCode(statement: Node): statement is Expr {
  return statement.kind === "expr" && NOT_CODE.has(statement.head);
}

/** What a statement's place means for its resolution. */
export function surroundingsAt(
  { module, route, valueIsUsed }: Place,
  regime: Regime,
  { fileScope, hasGlobal, warn }: Pick<Surroundings, "fileScope" | "hasGlobal" | "warn">,
): Surroundings {
  const { switches } = regime;
  const blockAssignment = blockAssignmentFor(route, switches, !module.parent);
  return {
    switches,
    hook: hookOf(regime),
    blockAssignment,
    fileScope: route === "program" ? fileScope : undefined,
    valueIsUsed,
    hasGlobal,
    warn,
  };
}

/** Goes through a program's top-level statements and modules. The evaluator runs their code, and `explain` reads it. */
export abstract class Driver<At extends Place> {
  readonly mainNames: MainNames;
  /** At a prompt each statement is taken to be an entry, unless the entries are known. */
  setsAns: boolean;

  constructor(protected readonly globals: Globals) {
    this.mainNames = new MainNames(globals);
    this.setsAns = globals.host.regime.switches.isInteractive;
  }

  /** Expands a statement and deals with its code. One that holds none is given back. */
  protected abstract code(written: Node, place: At): { readonly value: Value } | Expr;

  /** A statement that cannot be read fails only after those before it have had their turn. */
  statements(read: () => Node | undefined, place: At): Value {
    const { statementValuesUnused, isInteractive } = this.globals.host.regime.switches;
    const needsEveryValue = !statementValuesUnused || (isInteractive && place.route === "program");
    let value: Value = null;
    for (let next = read(); next;) {
      const current = next;
      try {
        next = read();
      } finally {
        value = this.statement(current, { ...place, valueIsUsed: !next || needsEveryValue });
        if (this.setsAns && place.route === "program") this.mainNames.setAns(value);
      }
    }
    return value;
  }

  statement(written: Node, place: At): Value {
    const statement = this.code(written, place);
    if ("value" in statement) return statement.value;
    if (statement.head === "toplevel") {
      const route = place.route === "program" && isExpr(written, "toplevel") ? "program" : "eval";
      return this.series(statement, { ...place, route, valueIsUsed: true });
    }
    if (statement.head !== "module") {
      for (const item of itemsOf(statement, place.module, this.globals)) this.item(item, statement, place);
      return null;
    }
    const [hasBase, name, body] = statement.args;
    if (hasBase?.kind !== "literal" || name?.kind !== "symbol" || !isExpr(body, "block")) {
      throw new SyntaxFailure("invalid-form", "malformed module expression", statement);
    }
    const { switches } = this.globals.host.regime;
    const module = this.globals.createModule(name.name, place.module, hasBase.value === true ? "standard" : "bare");
    this.module(module, name, place, () =>
      this.series(body, { ...place, module, route: "module", valueIsUsed: !switches.moduleValuesUnused }),
    );
    return module;
  }

  protected abstract item(item: Item, statement: Expr, place: At): void;

  /** Binds a new module's name, and calls `enter` to go through its body. */
  protected abstract module(module: ProgramModule, name: Sym, place: At, enter: () => void): void;

  private series({ args }: Expr, place: At): Value {
    return args.reduce<Value>((value, inner) => (inner.kind === "line" ? value : this.statement(inner, place)), null);
  }
}
