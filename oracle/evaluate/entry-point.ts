import { Unsupported } from "../failures.js";
import { ProgramModule } from "../program/module.js";
import { libraryTraits } from "../regimes/library-traits.js";
import { CORE, JuliaArray, STRING } from "../runtime/index.js";
import type { Session } from "./session.js";

/** After a script's last statement, Julia calls the `main` that Main sees, if `@main` marked it in its own module. */
export function runEntryPoint(session: Session): void {
  session.catchUp();
  const [main, ...others] = session.globals.lookup.candidates(session.main, "main", session.world);
  const isMarked = main?.owner instanceof ProgramModule && main.owner.ownBinding("#__main_is_entrypoint__#");
  if (!isMarked || others.length > 0 || main.valueIn() === undefined) return;
  const result = session.call(main.valueIn()!, [new JuliaArray(STRING, [])]);
  if (result === null || result === 0n) return;
  if (libraryTraits(session.regime).entryPointResultThrows) session.call(session.getGlobal(CORE, "Int32"), [result]);
  throw new Unsupported("an exit status");
}
