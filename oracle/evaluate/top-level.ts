import { Unsupported } from "../failures.js";
import { expandMacros } from "../macros/index.js";
import { Driver, holdsNoCode, surroundingsAt, type Place } from "../program/driver.js";
import type { Item } from "../program/imports.js";
import type { ProgramModule } from "../program/module.js";
import { syntaxOptions } from "../regimes/syntax-options.js";
import { hookOf, resolve } from "../resolve/index.js";
import { rewrite, type Route } from "../rewrite/index.js";
import { Thrown, type Value } from "../runtime/index.js";
import type { Expr, Node, Sym } from "../syntax/ast.js";
import { StatementReader } from "../syntax/index.js";
import { compile } from "./compile.js";
import { Frame } from "./frame.js";
import type { Session } from "./session.js";
import { asException } from "./syntax-exception.js";

/** Runs top-level statements. */
export class TopLevel extends Driver<Place> {
  /** While a module is being defined: the finished modules within it. */
  private uninitialised: ProgramModule[] | null = null;

  constructor(private readonly session: Session) {
    super(session.globals);
  }

  source(text: string, module: ProgramModule, route: Route, firstLine = 1): Value {
    const reader = new StatementReader(text, syntaxOptions(this.session.regime, this.session.limits), firstLine);
    try {
      return this.statements(() => reader.next(), { module, route, valueIsUsed: true });
    } catch (failure) {
      throw asException(failure, module);
    }
  }

  override statement(written: Node, place: Place): Value {
    this.session.catchUp();
    this.session.step(1);
    this.session.unfinishedType = undefined;
    try {
      return super.statement(written, place);
    } catch (failure) {
      throw asException(failure, place.module);
    }
  }

  protected code(written: Node, place: Place): { value: Value } | Expr {
    const { session, globals } = this;
    const { module, route, valueIsUsed } = place;
    const rewritten = rewrite(written, route, session.switches, (name) => globals.exists(module, name, "owned"));
    const statement = expandMacros(session, module, hookOf(session.regime)?.written?.(rewritten) ?? rewritten, route);
    session.catchUp();
    if (holdsNoCode(statement)) return statement;
    const surroundings = surroundingsAt(place, session.regime, {
      fileScope: session.file?.scope,
      hasGlobal: (name) => globals.exists(module, name),
      warn: (kind, name, at) => session.warn(kind, name, at),
    });
    const lambda = resolve(statement, surroundings);
    session.observer?.(lambda);
    const code = compile(lambda, session, valueIsUsed);
    return { value: session.machine.run(new Frame(lambda, code, module, session.file?.cellsOf(lambda) ?? [], null)) };
  }

  protected item({ apply }: Item): void {
    this.session.catchUp();
    apply();
  }

  /** A module's `__init__` waits until the outermost module is complete. */
  protected module(module: ProgramModule, name: Sym, place: Place, enter: () => void): void {
    this.globals.bindModule(module, name, place.module);
    const isOutermost = this.uninitialised === null;
    const waiting = (this.uninitialised ??= []);
    try {
      enter();
      waiting.push(module);
    } finally {
      if (isOutermost) this.uninitialised = null;
    }
    for (const finished of isOutermost ? waiting : []) {
      const initialiser = finished.ownBinding("__init__")?.valueIn();
      try {
        if (initialiser !== undefined) this.session.callLatest(initialiser, []);
      } catch (failure) {
        throw failure instanceof Thrown ? new Unsupported("an error in __init__") : failure;
      }
    }
  }
}
