import { groupBy } from "../../../harness/collections.js";
import { generateTree } from "../../../harness/fuzz/generator/index.js";
import { shrink, sourceOf, type Specimen } from "../../../harness/fuzz/shrink/index.js";
import { featuresOf } from "../../../harness/suite/features.js";
import { bugsThatChange, evaluate } from "../../../oracle/index.js";
import { REGIMES, type Regime } from "../../../oracle/regimes/index.js";
import { printProgram } from "../../../oracle/syntax/print/index.js";
import { grafts } from "./graft.js";
import { bearingOn, mistakenOutcome, type NarrowMistake } from "./mistakes.js";

const SEED = 1;
const SIZE = 40;
/** What a young engine may lack, and no narrow mistake needs. */
const SCAFFOLDING = ["module", "import", "eval", "quote", "goto", "float", "broadcast", "splat", "scope-macro"];
/** What only a few need. Programs take turns at going without. */
const SOMETIMES = [["string", "array"], ["string", "array", "isdefined"], ["string"], []];
/** Shrinking ends at a program that is only nearly the smallest, so each mistake gets a few tries. */
const TRIES = 2;
const MOST_DONORS = 6;
const MOST_STEPS = 1000;

/** What shrinking can leave: a loop that only an error ends, and a static parameter that nothing gives a value. */
function isTidy(source: string): boolean {
  if (source.includes("while true") && !source.includes("break")) return false;
  const parameters = [...source.matchAll(/where (\w+)/g)];
  return (
    !/while [^n\n]*<= [^0]|while [^n\n]*< [^0]/.test(source) &&
    parameters.every(([, name]) => source.includes(`::${name}`))
  );
}

/** What a program prints, if it is a fair case: it prints plain values, and ends well or at a variable without a value. */
function fairOutput(source: string, regime: Regime): string | undefined {
  const evaluation = evaluate(source, { regime, limits: { steps: 50_000, callDepth: 100 } });
  if (evaluation.status !== "finished") return undefined;
  const { stdout, error } = evaluation.outcome;
  const isSetSomewhere = (name = ""): boolean => source.split(/\W+/).filter((word) => word === name).length > 1;
  const endsWell = error ? error.kind === "UndefVarError" && isSetSomewhere(error.name) : stdout !== "";
  return endsWell && !/nothing|Any|Union/.test(stdout) ? stdout : undefined;
}

/** The mistake must show in the output, as not every engine tells its errors apart or gives warnings. */
function shows(mistake: NarrowMistake, source: string, right: string | undefined): boolean {
  const wrong = right === undefined ? undefined : mistakenOutcome(mistake, source);
  return wrong !== undefined && wrong.stdout !== right && wrong.error?.kind !== "syntax";
}

/** Most mistakes that a program gives a chance to change nothing, so a slip is first tried in all their forms at once. */
function shownBy(source: string, mistakes: readonly NarrowMistake[]): NarrowMistake[] {
  return [...groupBy(mistakes, ({ base }) => base)].flatMap(([base, its]) => {
    const right = fairOutput(source, base);
    if (right === undefined) return [];
    return [...groupBy(bearingOn(source, its), ({ slip }) => slip).values()].flatMap((alike) => {
      const forms = alike.map(({ form }) => form);
      if (alike.length > 1 && mistakenOutcome(alike[0], source, forms)?.stdout === right) return [];
      return alike.filter((mistake) => shows(mistake, source, right));
    });
  });
}

function meetsKnownBug(source: string): boolean {
  const releases = REGIMES.filter(({ family, context }) => family === "release" && context === "file");
  return releases.some((regime) => bugsThatChange(source, { regime }, evaluate(source, { regime })));
}

async function smallest(start: Specimen, mistake: NarrowMistake): Promise<string> {
  let steps = MOST_STEPS;
  const test = (source: string): true | undefined =>
    (steps-- > 0 && isTidy(source) && shows(mistake, source, fairOutput(source, mistake.base))) || undefined;
  return (await shrink({ ...start, witness: true }, { mayContinue: () => steps > 0, test })).source;
}

/** A feature weighs as much as two lines or so. */
const weight = (source: string): number => source.replace(/^ +/gm, "").length + 20 * featuresOf(source).length;

/** Looks through random programs for some that show each mistake, and gives the smallest that they shrink to. */
export async function smallestPrograms(
  mistakes: readonly NarrowMistake[],
  [start, end]: [number, number],
): Promise<[NarrowMistake, string][]> {
  const found = new Map(mistakes.map((mistake): [NarrowMistake, string[]] => [mistake, []]));
  for (let index = start; index < end; index++) {
    const wanted = mistakes.filter((mistake) => found.get(mistake)!.length < TRIES);
    if (wanted.length === 0) break;
    const tree = generateTree(SEED, index, {
      size: SIZE,
      without: [...SCAFFOLDING, ...SOMETIMES[index % SOMETIMES.length]!],
    });
    const source = printProgram(tree);
    for (const mistake of shownBy(source, wanted)) {
      const small = await smallest({ tree, source }, mistake);
      if (isTidy(small) && !meetsKnownBug(small)) found.get(mistake)!.push(small);
    }
  }
  return [...found].flatMap(([mistake, sources]) =>
    sources
      .toSorted((a, b) => weight(a) - weight(b))
      .slice(0, 1)
      .map((source): [NarrowMistake, string] => [mistake, source]),
  );
}

/** The same from programs that show the slip in other forms, if one of them can be made to. */
export async function smallestGraft(mistake: NarrowMistake, donors: readonly string[]): Promise<string | undefined> {
  const plain = donors.filter((source) => !featuresOf(source).some((feature) => SCAFFOLDING.includes(feature)));
  for (const donor of plain.toSorted((a, b) => weight(a) - weight(b)).slice(0, MOST_DONORS)) {
    for (const tree of grafts(donor, mistake.form)) {
      const source = sourceOf(tree);
      if (source === undefined || !shows(mistake, source, fairOutput(source, mistake.base))) continue;
      const small = await smallest({ tree, source }, mistake);
      if (isTidy(small) && !meetsKnownBug(small)) return small;
    }
  }
  return undefined;
}
