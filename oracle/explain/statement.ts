import { SyntaxFailure } from "../failures.js";
import { holdsNoCode, surroundingsAt } from "../program/driver.js";
import type { Regime, Switches } from "../regimes/index.js";
import type { Lambda } from "../resolve/core.js";
import { resolve, type Surroundings } from "../resolve/index.js";
import type { FileScope } from "../resolve/proposals/file-scope.js";
import type { Route } from "../rewrite/index.js";
import type { Expr, Node } from "../syntax/ast.js";
import type { Doubt } from "./doubts.js";
import { attempt, isFailure, type Failure } from "./errors.js";
import type { Occurrence, ResolutionWarning } from "./explanation.js";
import type { Expansion, UnknownCall } from "./macros.js";
import type { ModuleGlobals } from "./module-globals.js";
import { occurrencesIn } from "./occurrences.js";
import { byPosition, positionOf } from "./positions.js";
import { resolveDespiteErrors } from "./resolve.js";
import type { SourceText } from "./source-text.js";
import { Suspects, type MacroVocabulary } from "./suspects.js";

type Exists = (name: string, sense: Switches["existingGlobal"]) => boolean;

/** Where a statement stands. */
export interface Site {
  readonly regime: Regime;
  readonly text: SourceText;
  readonly module: ModuleGlobals;
  readonly route: Route;
  readonly valueIsUsed: boolean;
  readonly fileScope: FileScope | undefined;
  readonly vocabulary: MacroVocabulary;
  /** A notebook's rewriting depends on which globals exist. */
  expand(statement: Node, exists: Exists): Expansion;
}

export interface Analysis {
  readonly site: Site;
  readonly written: Node;
  readonly lambda: Lambda;
  /** By place. */
  readonly occurrences: ReadonlyMap<string, Occurrence>;
  readonly failure: Failure | undefined;
  readonly warnings: readonly ResolutionWarning[];
  readonly unknown: readonly UnknownCall[];
  readonly suspects: Suspects;
  /** The names that it asked about, and that may or may not be globals. */
  readonly doubtful: ReadonlyMap<string, Doubt>;
}

/** Resolves a statement. One that holds no code of its own, such as a module, is only expanded. */
export function analyse(written: Node, site: Site): Analysis | { readonly statement: Expr } {
  const doubtful = new Map<string, Doubt>();
  const supposing =
    (isLikely: boolean): Exists =>
    (name, sense) => {
      const existence = site.module.exists(name, sense);
      if (typeof existence === "boolean") return existence;
      doubtful.set(name, existence);
      return existence.isLikely === isLikely;
    };
  const setting = { text: site.text, switches: site.regime.switches, moduleName: site.module.path };

  const { code, opaque, unknown } = site.expand(written, supposing(true));
  if (holdsNoCode(code)) return { statement: code };
  const warnings: ResolutionWarning[] = [];
  const surroundings = surroundingsOf(site, supposing(true));
  const { lambda, broken, failure } = resolveDespiteErrors(code, {
    ...surroundings,
    warn: (kind, name, at) => warnings.push({ kind, name, ...positionOf(at) }),
  });
  const occurrences = occurrencesIn(lambda, setting);

  const suspects = new Suspects();
  suspects.addMacroCalls(unknown, site.vocabulary);
  let isReal = failure && (unknown.length === 0 || isApartFromMacros(failure, opaque, suspects, surroundings));
  for (const part of broken) suspects.add(part, suspects.at(part) ?? `line ${part.line || written.line} has an error`);
  for (const occurrence of occurrences.values()) markUncertain(occurrence, suspects.doubtAbout(occurrence));
  // Where a file is one scope, what unseen code assigns is a local of the file.
  for (const occurrence of site.fileScope ? occurrences.values() : [])
    if (occurrence.binding === "global" || occurrence.scope.kind === "file")
      markUncertain(occurrence, site.module.doubtAbout(occurrence.name)?.reason);

  if (doubtful.size > 0) {
    const other = resolveDespiteErrors(
      site.expand(written, supposing(false)).code,
      surroundingsOf(site, supposing(false)),
    );
    isReal &&= other.failure !== undefined;
    for (const [place, otherwise] of occurrencesIn(other.lambda, setting)) {
      const [occurrence, doubt] = [occurrences.get(place), doubtful.get(otherwise.name)];
      if (!occurrence || !doubt) continue;
      const differs =
        occurrence.binding !== otherwise.binding || (doubt.isSpecific && occurrence.rule !== otherwise.rule);
      if (differs) markUncertain(occurrence, doubt.reason);
    }
  }
  return {
    site,
    written,
    lambda,
    occurrences,
    failure: isReal ? failure : undefined,
    warnings: warnings.filter(({ name }) => !doubtful.has(name) && !suspects.named(name)),
    unknown,
    suspects,
    doubtful,
  };
}

function surroundingsOf({ regime, route, module, fileScope, valueIsUsed }: Site, exists: Exists): Surroundings {
  return surroundingsAt({ module: module.module, route, valueIsUsed }, regime, {
    fileScope,
    hasGlobal: (name) => exists(name, regime.switches.existingGlobal),
    warn: () => {},
  });
}

/** Whether an error stands whether the unknown macros keep their arguments or drop them. */
function isApartFromMacros(failure: Failure, opaque: Node, suspects: Suspects, surroundings: Surroundings): boolean {
  const other = attempt(() => resolve(opaque, surroundings));
  if (!isFailure(other) || !failure.at || !other.at || suspects.at(failure.at)) return false;
  // A macro may supply the label or the variable that is missing.
  const isLack =
    failure instanceof SyntaxFailure &&
    ["label-undefined", "outer-without-local", "undeclared-assignment"].includes(failure.reason);
  return byPosition(failure.at, other.at) === 0 && !isLack;
}

function markUncertain(occurrence: Occurrence, doubt: string | undefined): void {
  if (!doubt || occurrence.uncertain) return;
  occurrence.uncertain = true;
  occurrence.doubt = doubt;
}
