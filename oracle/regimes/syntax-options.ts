import type { Limits } from "../limits.js";
import type { SyntaxOptions } from "../syntax/options.js";
import type { Regime } from "./index.js";
import { isFrom } from "./releases.js";

/** The release whose trees the parser yields for every release before JuliaSyntax. */
export const REFERENCE_RELEASE = "1.5";

const NEW_OPERATORS: readonly (readonly [release: string, operators: string])[] = [
  ["0.7", ".=> ≔ ≕ ⩴ ⟂ … ⁝ ⋮ ⋯ ⋰ ⋱ ↜ ↝ ↞ ↢ ↤ ↩ ↪ ↫ ↬ ↶ ↷ ↺ ↻ ↼ ↽ ⇀ ⇁ ⇄ ⇆ ⇇ ⇉ ⇋ ⇌ ⇍ ⇐ ⇚ ⇛ ⇜ ⇝ ⇠ ⇢"],
  ["1.5", ".<: .>: ⨟"],
  ["1.6", "<-- .-- ¦ ⌿ ꜛ ꜜ ꜝ"],
  ["1.7", ".&& .|| ⫪ ⫫"],
  ["1.10", "⥷ ⥺ ⟇"],
];

const DOT_AND_MINUS = { 0x2212: 0x2d, 0xb7: 0x22c5, 0x387: 0x22c5 };
const H_BAR = { 0x210f: 0x127 };

function buildOptions({ release, context, switches }: Regime, nesting: number): SyntaxOptions {
  const from = (first: string): boolean => isFrom(first, release);
  return {
    nesting,
    oldSpellings: from("1.0") ? "removed" : from("0.7") ? "deprecated" : "accepted",
    missingOperators: NEW_OPERATORS.flatMap(([first, operators]) => (from(first) ? [] : operators.split(" "))),
    lookAlikes: from("1.10") ? { ...DOT_AND_MINUS, ...H_BAR } : from("1.7") ? DOT_AND_MINUS : {},
    forOuter: switches.forOuter,
    outerPatterns: from("1.6"),
    tryElse: switches.tryElse !== "absent",
    varStrings: from("1.3"),
    indexBegin: from("1.4"),
    emptyNamedTuple: from("1.5"),
    importAs: from("1.6"),
    dottedOperatorValues: from("1.6"),
    arrowIsName: from("1.6"),
    adjointSuffixes: from("1.6"),
    characterAfterSpace: from("1.6"),
    bigUnsigned: from("1.6"),
    commentsAreSpace: from("1.6"),
    ncat: from("1.7"),
    emptyNcat: from("1.8"),
    radicalFactors: from("1.7"),
    stringContinuation: from("1.7"),
    bareConst: from("1.10") ? "fields" : from("1.8") ? "anywhere" : "nowhere",
    loneTypeArgument: from("1.8"),
    quantifierNames: from("1.8"),
    juliaSyntax: from("1.10"),
    runsBeforeExtraTokens: from("1.10") && context !== "repl",
    macroSignatures: from("1.12"),
    sparesLineNumbers: from("1.12"),
    publicNames: from("1.11"),
  };
}

const lastUsed = new WeakMap<Regime["switches"], SyntaxOptions>();

/** What the parser accepts under a regime. */
export function syntaxOptions(regime: Regime, { nesting }: Pick<Limits, "nesting">): SyntaxOptions {
  let options = lastUsed.get(regime.switches);
  if (options?.nesting !== nesting) {
    options = buildOptions(regime, nesting);
    lastUsed.set(regime.switches, options);
  }
  return options;
}
