import { interactiveExports } from "../regimes/base-names.js";
import type { Regime } from "../regimes/index.js";
import { ANY, BASE, LibraryModule, type Value } from "../runtime/index.js";
import type { Globals } from "./globals.js";
import { ProgramModule } from "./module.js";

const INTERACTIVE_UTILS = new Map<string, LibraryModule | undefined>();

/** None where Base itself has those names. */
function interactiveUtils(regime: Regime): LibraryModule | undefined {
  if (!INTERACTIVE_UTILS.has(regime.release)) {
    const names = interactiveExports(regime);
    INTERACTIVE_UTILS.set(regime.release, names ? new LibraryModule("InteractiveUtils", undefined, names) : undefined);
  }
  return INTERACTIVE_UTILS.get(regime.release);
}

/** The names that Main has before a program starts, apart from Base's, and those that a prompt keeps up to date. */
export class MainNames {
  private readonly lender: ProgramModule | undefined;

  constructor(private readonly globals: Globals) {
    const { main, host } = globals;
    if (host.regime.switches.mainSeesAns) {
      this.lender = new ProgramModule("MainInclude", BASE);
      for (const name of ["ans", "err"])
        Object.assign(this.lender.binding(name).become({ kind: "variable", type: ANY }), {
          value: null,
          exportedSince: 0,
        });
      main.usings.unshift({ module: this.lender, since: 0 });
    }
    const tools = host.regime.switches.isInteractive && interactiveUtils(host.regime);
    if (tools) main.usings.unshift({ module: tools, since: 0 });
  }

  /** After an entry. Where `ans` is lent to Main, the program can hide it; elsewhere it is Main's own. */
  setAns(value: Value): void {
    const binding = (this.lender ?? this.globals.main).binding("ans");
    if (!binding.era) binding.become({ kind: "variable", type: ANY });
    binding.value = value;
  }

  setErr(value: Value): void {
    if (this.lender) this.lender.binding("err").value = value;
  }
}
