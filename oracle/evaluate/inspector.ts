import { libraryValue } from "../library/index.js";
import type { Core } from "../resolve/core.js";
import { forEachChild } from "../resolve/walk.js";
import { acceptsTypes, ANY, BASE, JuliaFunction, LOCAL, matchSignature } from "../runtime/index.js";
import type { Inspector, Value } from "../runtime/index.js";
import { programMethods } from "./calls.js";
import { storageOf } from "./capture-storage.js";
import { Frame } from "./frame.js";
import { ClosureFunction, mostSpecific, ProgramFunction, type DefinedMethod } from "./functions.js";
import { ProgramModule } from "../program/module.js";
import type { Session } from "./session.js";

export function inspectorFor(session: Session): Inspector {
  return {
    createModule: (name, usesBase) => session.globals.createModule(name, session.main, usesBase ? "anonymous" : "bare"),
    isExported: (module, name) => session.globals.lookup.isExported(module, name, session.world),
    namesOf(module, all) {
      if (!(module instanceof ProgramModule)) return undefined;
      const listed = [...module.bindings.values()].filter(
        ({ name, isPublic }) => isPublic || (all && module.ownBinding(name)),
      );
      return listed.map(({ name }) => name);
    },
    ownerOf(module, name) {
      const found = session.globals.lookup.candidates(module, name, session.world);
      return found.length === 1 ? found[0]!.owner : undefined;
    },
    latestValueOf: (module, name) => (module instanceof ProgramModule ? module.ownBinding(name)?.valueIn() : undefined),
    homeOfMethod: (f, args) => mostSpecific(programMethods(session, f, args, false))?.method.module,
    signaturesOf: (f) => methodsOf(f)?.map(({ signature }) => signature),
    invoke(f, types, args) {
      const candidates = methodsOf(f)?.filter(({ signature }) => acceptsTypes(signature, types)) ?? [];
      const method = mostSpecific(candidates.map((each) => ({ method: each, staticValues: [] })))?.method;
      const staticValues = method && matchSignature(method.signature, args);
      if (!method || !staticValues || !session.hasProgramMethod(f, args)) return undefined;
      const invocation = { callee: f, args, keywords: undefined, match: { method, staticValues } };
      const cells = method.cells ?? (f as ClosureFunction).cells;
      return session.machine.run(
        new Frame(method.lambda, session.codeOf(method.lambda), method.module, cells, invocation),
      );
    },
    operationsOf(f) {
      const [method, ...others] = methodsOf(f) ?? [];
      const isSimple = others.length === 0 && method?.lambda.captures.length === 0 && !method.acceptsKeywords;
      const takesAnything =
        isSimple && method.signature.parameters.length === 1 && method.signature.parameters[0] === ANY;
      return takesAnything && !method.lambda.returnType ? operationsIn(method, session) : undefined;
    },
    capturesOf(f) {
      if (!(f instanceof ClosureFunction)) return undefined;
      const variables = f.table.methods()[0]?.lambda.captures;
      // A static parameter is part of the closure's type instead.
      return variables
        ?.map((variable, index) => ({ name: variable.name, cell: f.cells[index]!, storage: storageOf(variable) }))
        .filter((_, index) => variables[index]!.origin !== "function.static-parameter");
    },
  };
}

function methodsOf(f: JuliaFunction): DefinedMethod[] | undefined {
  return f instanceof ProgramFunction && !f.native ? f.table.currentMethods() : undefined;
}

function operationsIn({ lambda, module }: DefinedMethod, session: Session): (Value | undefined)[] {
  const operations: (Value | undefined)[] = [];
  // Looking a name up would fix its meaning in the module, as only running the code may.
  const libraryOperation = (name: string): Value | undefined => {
    const isBases = session.globals.lookup.candidates(module, name, session.world).every(({ owner }) => owner === BASE);
    const value = isBases && module.usings.some((used) => used.module === BASE) ? libraryValue(name) : undefined;
    return value instanceof JuliaFunction && !session.extensions.has(value) ? value : undefined;
  };
  function visit(node: Core): void {
    if (node.kind === "name") operations.push(node.variable ? LOCAL : libraryOperation(node.name));
    else if (node.kind === "builtin") operations.push(libraryValue(node.name));
    else if (node.kind === "constant") operations.push(node.value);
    else if (!["scope", "block", "return", "call", "temp", "assign", "declare-local"].includes(node.kind))
      operations.push(undefined);
    else if (
      node.kind === "assign" &&
      node.target.kind !== "temp" &&
      !(node.target.kind === "name" && node.target.variable)
    )
      operations.push(undefined);
    forEachChild(node, visit);
  }
  visit(lambda.scope);
  return operations;
}
