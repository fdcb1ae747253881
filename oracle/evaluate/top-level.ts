import { SyntaxFailure, Unsupported } from "../failures.js";
import { expandMacros } from "../macros/index.js";
import { syntaxOptions } from "../regimes/syntax-options.js";
import { hookOf, resolve } from "../resolve/index.js";
import { blockAssignmentFor, rewrite, type Route } from "../rewrite/index.js";
import { Thrown, type Value } from "../runtime/index.js";
import { isExpr, type Expr, type Node } from "../syntax/ast.js";
import { StatementReader } from "../syntax/index.js";
import { compile } from "./compile.js";
import { bindModule, createModule } from "./create-module.js";
import { FileLocals } from "./file-locals.js";
import { Frame } from "./frame.js";
import { runExport, runImport } from "./imports.js";
import type { ProgramModule } from "./module.js";
import type { Session } from "./session.js";
import { asException } from "./syntax-exception.js";

/** Runs source text. A statement that cannot be parsed fails only after those before it have run. */
export function runSource(source: string, module: ProgramModule, route: Route, session: Session): Value {
  const reader = new StatementReader(source, syntaxOptions(session.regime, session.limits));
  let failure: unknown;
  const readNext = (): Node | undefined => {
    try {
      return reader.next();
    } catch (error) {
      failure = error;
      return undefined;
    }
  };

  if (route === "program" && session.switches.fileIsLocalScope) session.file = new FileLocals(source, session);
  let value: Value = null;
  for (let statement = readNext(); statement;) {
    const next = readNext();
    const isLast = !next && !failure;
    value = runStatement(statement, module, route, isLast || !session.switches.statementValuesUnused, session);
    statement = next;
  }
  if (failure) throw asException(failure, module);
  return value;
}

export function runStatement(
  written: Node,
  module: ProgramModule,
  route: Route,
  valueIsUsed: boolean,
  session: Session,
): Value {
  session.catchUp();
  session.step(1);
  try {
    const rewritten = rewrite(written, route, session.switches, (name) => module.ownBinding(name) !== undefined);
    const statement = expandMacros(session, module, hookOf(session.regime)?.written?.(rewritten) ?? rewritten, route);
    session.catchUp();
    if (statement.kind !== "expr") return runCode(statement, module, route, valueIsUsed, session);
    switch (statement.head) {
      case "toplevel": {
        const innerRoute = route === "program" && isExpr(written, "toplevel") ? route : "eval";
        return statement.args.reduce<Value>(
          (value, inner) => (inner.kind === "line" ? value : runStatement(inner, module, innerRoute, true, session)),
          null,
        );
      }
      case "module":
        return runModule(statement, module, session);
      case "using":
      case "import":
        runImport(statement, module, session);
        return null;
      case "export":
      case "public":
        runExport(statement, module);
        return null;
      default:
        return runCode(statement, module, route, valueIsUsed, session);
    }
  } catch (failure) {
    throw asException(failure, module);
  }
}

function runCode(statement: Node, module: ProgramModule, route: Route, valueIsUsed: boolean, session: Session): Value {
  const { switches, globals } = session;
  const lambda = resolve(statement, {
    switches,
    hook: hookOf(session.regime),
    blockAssignment: blockAssignmentFor(route, switches, module === session.main),
    fileScope: route === "program" ? session.file?.scope : undefined,
    valueIsUsed,
    hasGlobal: (name) => globals.exists(module, name),
    warn: (kind, name, at) => session.warn(kind, name, at),
  });
  session.observer?.(lambda);
  return session.machine.run(
    new Frame(lambda, compile(lambda, session, valueIsUsed), module, session.file?.cellsOf(lambda) ?? [], null),
  );
}

function runModule(statement: Expr, parent: ProgramModule, session: Session): Value {
  const [hasBase, name, body] = statement.args;
  if (hasBase?.kind !== "literal" || name?.kind !== "symbol" || !isExpr(body, "block")) {
    throw new SyntaxFailure("invalid-form", "malformed module expression", statement);
  }
  const module = createModule(name.name, parent, hasBase.value !== true, session);
  bindModule(module, name, parent, session);

  // A module's `__init__` waits until the outermost module is complete.
  const isOutermost = session.uninitialised === null;
  const waiting = (session.uninitialised ??= []);
  try {
    for (const inner of body.args) if (inner.kind !== "line") runStatement(inner, module, "module", false, session);
    waiting.push(module);
  } finally {
    if (isOutermost) session.uninitialised = null;
  }
  for (const finished of isOutermost ? waiting : []) {
    const initialiser = finished.ownBinding("__init__")?.value;
    if (initialiser !== undefined) initialise(initialiser, session);
  }
  return module;
}

function initialise(initialiser: Value, session: Session): void {
  try {
    session.callLatest(initialiser, []);
  } catch (failure) {
    throw failure instanceof Thrown ? new Unsupported("an error in __init__") : failure;
  }
}
