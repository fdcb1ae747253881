import { isBaseExport, isCoreExport } from "../regimes/base-names.js";
import type { Lambda } from "../resolve/core.js";
import type { Position } from "../syntax/ast.js";
import type { Advice, Occurrence, Span } from "./explanation.js";
import { loanOf, NO_LOAN, type Loan } from "./loans.js";
import { mentionsIn, type Mention } from "./mentions.js";
import { byPosition, placeOf, spanOf } from "./positions.js";
import type { SourceText } from "./source-text.js";
import { spotAt, type Spot } from "./spots.js";
import type { Analysis } from "./statement.js";

/** An occurrence, with what advice about it needs to know. */
export interface Sighting {
  readonly occurrence: Occurrence;
  readonly statement: Analysis;
  /** Counts through the program in the order of running its statements, included files too. */
  readonly order: number;
  readonly lambda: Lambda;
  /** What a write makes of the name. */
  readonly defines: Mention["defines"];
  /** For a global, as its statement was reached. */
  readonly loan: Loan;
}

/** A name in a `using` or an `import`. */
export interface Import extends Span {
  readonly name: string;
  readonly keyword: string;
  /** The module that takes it. */
  readonly module: string;
  readonly text: SourceText;
}

/** Every name of a program, for advice that looks beyond one statement. */
export class Overview {
  readonly statements: Analysis[] = [];
  /** Some statement could not be read or resolved, so what it defines is not known. */
  hasGaps = false;
  private readonly byPlace = new Map<Analysis, Map<string, Sighting>>();
  private readonly byName = new Map<string, Sighting[]>();
  private readonly byVariable = new Map<string, Sighting[]>();
  private readonly firstWrites = new Map<string, Sighting>();
  private readonly imports = new Map<string, Import[]>();
  private readonly constants = new Set<string>();
  private count = 0;

  /** Call it before the statement's own globals are recorded. */
  add(statement: Analysis): void {
    const mentions = new Map<string, Mention>();
    for (const mention of mentionsIn(statement.lambda)) {
      const place = placeOf(mention.name);
      if (!mentions.get(place)?.defines && (mention.defines || !mentions.has(place))) mentions.set(place, mention);
    }
    const sightings = new Map<string, Sighting>();
    for (const occurrence of [...statement.occurrences.values()].sort(byPosition)) {
      const { name, binding } = occurrence;
      const { lambda = statement.lambda, defines } = mentions.get(placeOf(occurrence)) ?? {};
      const loan = binding === "global" ? loanOf(name, statement.site.module) : NO_LOAN;
      const sighting = { occurrence, statement, order: this.count++, lambda, defines, loan };
      sightings.set(placeOf(occurrence), sighting);
      append(this.byName, name, sighting);
      const key = variableKey(sighting);
      append(this.byVariable, key, sighting);
      if (defines) this.constants.add(key);
      if (binding === "global" && isWrite(sighting) && !this.firstWrites.has(key)) this.firstWrites.set(key, sighting);
    }
    this.statements.push(statement);
    this.byPlace.set(statement, sightings);
  }

  addImport(each: Import): void {
    append(this.imports, `${each.module} ${each.name}`, each);
  }

  importsOf(name: string, modulePath: string): readonly Import[] {
    return this.imports.get(`${modulePath} ${name}`) ?? [];
  }

  /** In the order of the source. */
  in(statement: Analysis): Sighting[] {
    return [...this.byPlace.get(statement)!.values()];
  }

  at(statement: Analysis, place: Position | undefined): Sighting | undefined {
    return place && this.byPlace.get(statement)!.get(placeOf(place));
  }

  named(name: string): readonly Sighting[] {
    return this.byName.get(name) ?? [];
  }

  /** The first later sighting of the same name that passes a test. */
  nextNamesake(sighting: Sighting, test: (other: Sighting) => boolean): Sighting | undefined {
    const namesakes = this.named(sighting.occurrence.name);
    for (let index = indexIn(namesakes, sighting) + 1; index < namesakes.length; index++) {
      if (test(namesakes[index]!)) return namesakes[index];
    }
    return undefined;
  }

  ofVariable(sighting: Sighting): readonly Sighting[] {
    return this.byVariable.get(variableKey(sighting))!;
  }

  makerOf(local: Sighting): Sighting | undefined {
    return this.at(local.statement, local.occurrence.madeAt);
  }

  ofGlobal(name: string, modulePath: string): readonly Sighting[] {
    return this.byVariable.get(`${modulePath} ${name}`) ?? [];
  }

  /** What first gives a value to the global of this name, in the module that the sighting is in. */
  globalDefinition({ occurrence, statement }: Sighting): Sighting | undefined {
    return this.firstWrites.get(`${statement.site.module.path} ${occurrence.name}`);
  }

  /** Whether the global of this name, in the sighting's module, can be assigned. Constants and imports cannot. */
  isAssignable(sighting: Sighting): boolean {
    const { path } = sighting.statement.site.module;
    return (this.globalHome(sighting) ?? path) === path && !this.constants.has(`${path} ${sighting.occurrence.name}`);
  }

  /** Where a global's name comes from when the code runs. For a function, that is taken to be at the program's end. */
  loanOf(sighting: Sighting): Loan {
    const { occurrence, statement, loan } = sighting;
    if (occurrence.binding === "local") return NO_LOAN;
    const isDecidedLater =
      runsLater(sighting) || isWrite(sighting) || this.globalDefinition(sighting)?.statement === statement;
    return isDecidedLater ? loanOf(occurrence.name, statement.site.module) : loan;
  }

  /** The module whose global of this name the sighting's code could read, if any. */
  globalHome({ occurrence: { name }, statement: { site } }: Sighting): string | undefined {
    return site.module.originOf(name)[0] ?? (site.module.definitions.has(name) ? site.module.path : undefined);
  }
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** Where a sighting stands in a list that is in order. */
export function indexIn(sightings: readonly Sighting[], { order }: Sighting): number {
  let [low, high] = [0, sightings.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sightings[middle]!.order < order) low = middle + 1;
    else high = middle;
  }
  return low;
}

function variableKey({ occurrence: { name, madeAt }, statement: { site } }: Sighting): string {
  return madeAt ? `${site.text.path}:${placeOf(madeAt)} ${name}` : `${site.module.path} ${name}`;
}

export function isWrite({ occurrence }: Sighting): boolean {
  return occurrence.use === "write" || occurrence.use === "update";
}

export function isRead({ occurrence }: Sighting): boolean {
  return occurrence.use === "read" || occurrence.use === "update";
}

/** No macro and no error could change what the name means. */
export function isCertain({ occurrence, statement }: Sighting): boolean {
  return !occurrence.uncertain && !statement.suspects.named(occurrence.name);
}

/** It is in a function, and not evaluated as its statement runs. */
export function runsLater({ lambda }: Sighting): boolean {
  return lambda.role === "method";
}

export function isBasesName({ occurrence: { name }, statement: { site } }: Sighting): boolean {
  return isCoreExport(name, site.regime) || (!site.module.isBare && isBaseExport(name, site.regime));
}

export function spotOf({ statement, occurrence }: Sighting): Spot | undefined {
  return spotAt(statement.written, occurrence);
}

/** The part of some advice that says where it is. */
export function about({ occurrence }: Sighting): Pick<Advice, "name" | "line" | "column" | "length"> {
  return { name: occurrence.name, ...spanOf(occurrence) };
}

/** A label for advice about `subject`. There is none for the subject itself, or for a place in another file. */
export function pointTo(other: Sighting | undefined, label: string, subject: Sighting | Analysis): Advice["related"] {
  const { site } = "statement" in subject ? subject.statement : subject;
  const isShown = other && other !== subject && other.statement.site.text === site.text;
  return isShown ? [{ ...spanOf(other.occurrence), label }] : [];
}
