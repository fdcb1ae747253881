import { Unsupported } from "../failures.js";
import { libraryMember, libraryPackage } from "../library/index.js";
import { valueToNode } from "../library/metaprogramming/syntax-values.js";
import type { Host } from "../program/host.js";
import { BASE, CORE, errorException, JuliaModule, methodError, type Value } from "../runtime/index.js";
import { ProgramFunction } from "./functions.js";
import type { Session } from "./session.js";

/** Feeds the table of globals from a running program. */
export function hostOf(session: Session): Host {
  const { regime } = session;
  return {
    regime,
    // Not a getter: V8 keeps those among old objects, and every finished session would linger with it.
    world: () => session.world,
    newWorld: () => session.newWorld(),
    warn: (kind, name, at, modules) => session.warn(kind, name, at, modules),
    libraryValue: (module, name) =>
      name === "Main" && (module === BASE || module === CORE) ? session.main : libraryMember(module, name, regime),
    ownFunction(module, name) {
      const own: ProgramFunction = new ProgramFunction(name, module, (_, args, keywords) => {
        if (name === "include" && args.length !== 1) throw new Unsupported("this form of include");
        if (args.length !== 1 || keywords) throw methodError(own, args);
        if (name === "include")
          return session.includes.include(args[0]!, (source) => session.includeString(module, source));
        return session.evaluate(module, valueToNode(session, args[0] as Value));
      });
      return own;
    },
    loadPackage(name, at) {
      const found = libraryPackage(name, regime);
      if (found) return found;
      throw new Unsupported(`loading the package ${name}`, at);
    },
    moduleAt(module, name) {
      const value = session.getGlobal(module, name);
      if (value instanceof JuliaModule) return value;
      throw errorException(`invalid path: "${name}" does not name a module`, false);
    },
    notModelled(what) {
      throw new Unsupported(what);
    },
  };
}
