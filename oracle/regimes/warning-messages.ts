import type { WarningKind } from "../outcome.js";
import type { Regime } from "./index.js";
import { isFrom } from "./releases.js";

/** The names of the modules that a warning about a global speaks of. */
export interface WarningModules {
  readonly home: string;
  /** Where an import comes from: two modules if it is ambiguous. */
  readonly sources?: readonly string[];
  /** Set where the name came by `using` a whole module, or where the one in its way is an import too. */
  readonly conflict?: "using" | "import";
}

type Wording = (name: string, modules: WarningModules, regime: Regime) => string;

const deprecated = (text: string): string => `Warning: ${text}`;

const WARNING_TEXTS: Record<WarningKind, Wording> = {
  "ambiguous-soft-scope": (x) =>
    `Warning: Assignment to \`${x}\` in soft scope is ambiguous because a global variable by the same name exists: ` +
    `\`${x}\` will be treated as a new local. Disambiguate by using \`local ${x}\` to suppress this warning or ` +
    `\`global ${x}\` to assign to the existing global variable.`,
  "constant-redefinition": (x, { home }, { release }) =>
    isFrom("1.5", release)
      ? `WARNING: redefinition of constant ${isFrom("1.10", release) ? `${home}.` : ""}${x}. This may fail, cause incorrect answers, or produce other errors.`
      : `WARNING: redefining constant ${x}`,
  "method-overwritten": (f, { home }) => `WARNING: Method definition ${f}(...) in module ${home} overwritten.`,
  "module-replaced": (name, _, { release }) => `WARNING: replacing module ${name}${isFrom("0.7", release) ? "." : ""}`,
  "import-overwritten": (x, { home }) => `WARNING: imported binding for ${x} overwritten in module ${home}`,
  "import-conflict": importConflict,
  "import-ambiguous": (x, { home, sources = [] }) =>
    `WARNING: both ${sources.join(" and ")} export "${x}"; uses of it in module ${home} must be qualified`,
  "import-missing": (x, { home, sources = [] }, { release }) =>
    isFrom("1.12", release)
      ? `WARNING: Imported binding ${sources[0]}.${x} was undeclared at import time during import to ${home}.`
      : `WARNING: could not import ${sources[0]}.${x} into ${home}`,
  "binding-too-new": (x, { home }) =>
    `WARNING: Detected access to binding \`${home}.${x}\` in a world prior to its definition world.`,
  "constructor-extended": (name, { home }) =>
    `WARNING: Constructor for type "${name}" was extended in \`${home}\` without explicit qualification or import.`,
  "static-parameter-conflict": (x) => `WARNING: local variable ${x} conflicts with a static parameter`,
  "deprecated-implicit-global": (x) =>
    deprecated(`Deprecated syntax \`implicit assignment to global variable \`${x}\`\`. Use \`global ${x}\` instead.`),
  "deprecated-loop-overwrites-global": (x) =>
    deprecated(
      `Loop variable \`${x}\` overwrites a variable in an enclosing scope. In the future the variable will be local to the loop instead.`,
    ),
  "deprecated-final-loop-value": (x) =>
    deprecated(
      `Use of final value of loop variable \`${x}\` is deprecated. In the future the variable will be local to the loop instead.`,
    ),
  "deprecated-local-const": () => deprecated("Deprecated syntax ``const` declaration on local variable`."),
  "deprecated-global-const": () => deprecated("`global const` declarations may no longer appear inside functions."),
  "deprecated-underscore-read": () => deprecated("Deprecated syntax `underscores as an rvalue`."),
};

function importConflict(name: string, { home, sources = [], conflict }: WarningModules): string {
  const imported = `${sources[0]}.${name}`;
  if (conflict === "using")
    return `WARNING: using ${imported} in module ${home} conflicts with an existing identifier.`;
  if (conflict === "import") return `WARNING: ignoring conflicting import of ${imported} into ${home}`;
  return `WARNING: import of ${imported} into ${home} conflicts with an existing identifier; ignored.`;
}

/** A warning as the regime's release words it, without its place. */
export function warningMessage(
  kind: WarningKind,
  name: string,
  modules: WarningModules | undefined,
  regime: Regime,
): string {
  return WARNING_TEXTS[kind](name, modules ?? { home: "Main" }, regime);
}
