import { DEFAULT_LIMITS } from "../limits.js";

/** Syntax that only some releases have. */
export interface SyntaxFeatures {
  /** `type`, `a?b:c`, `try` without `catch`, and the other spellings that 1.0 removed. */
  readonly oldSpellings: "accepted" | "deprecated" | "removed";
  /** Operators and operator suffixes that only later releases have. The dotted form of one is missing too. */
  readonly missingOperators: readonly string[];
  /** Characters that stand for others, such as the minus sign for the hyphen. */
  readonly lookAlikes: Readonly<Record<number, number>>;
  /** `for outer i = ...` */
  readonly forOuter: boolean;
  /** `for outer (a, b) = ...` */
  readonly outerPatterns: boolean;
  /** `try ... catch ... else ... end` */
  readonly tryElse: boolean;
  /** `var"any name"` is a name rather than a string macro. */
  readonly varStrings: boolean;
  /** `a[begin]` */
  readonly indexBegin: boolean;
  /** `(;)` is a named tuple rather than a block. */
  readonly emptyNamedTuple: boolean;
  /** `import A as B` */
  readonly importAs: boolean;
  /** `.+` on its own is a function. */
  readonly dottedOperatorValues: boolean;
  /** `-->` is a name too. */
  readonly arrowIsName: boolean;
  /** `a'ᵀ` */
  readonly adjointSuffixes: boolean;
  /** A quote after a space starts a character, as in `if a 'b' end`. */
  readonly characterAfterSpace: boolean;
  /** An unsigned literal of more than 128 bits is a `BigInt`. */
  readonly bigUnsigned: boolean;
  /** A `#= =#` comment separates as a space does. */
  readonly commentsAreSpace: boolean;
  /** `[a;; b]` concatenates along a further dimension. */
  readonly ncat: boolean;
  /** `[;;]` */
  readonly emptyNcat: boolean;
  /** `2√x` */
  readonly radicalFactors: boolean;
  /** A backslash at the end of a line in a string joins the lines. */
  readonly stringContinuation: boolean;
  /** Where the parser lets `const x` go without a value. Only a field of a struct can be lowered so. */
  readonly bareConst: "nowhere" | "anywhere" | "fields";
  /** `function (::Vector{T}) ... end` */
  readonly loneTypeArgument: boolean;
  /** `∀`, `∃` and `∄` are letters. */
  readonly quantifierNames: boolean;
  /** JuliaSyntax has replaced the first parser, and its accidents with malformed literals. */
  readonly juliaSyntax: boolean;
  /** A whole statement with stray text after it is given out, and the error comes with the next. */
  readonly runsBeforeExtraTokens: boolean;
  /** `function @main(args) ... end` */
  readonly macroSignatures: boolean;
  /** No line number stands between a field and its docstring, or before the default in `f(::T(x) = v)`. */
  readonly sparesLineNumbers: boolean;
  /** `public a, b` */
  readonly publicNames: boolean;
}

export interface SyntaxOptions extends SyntaxFeatures {
  /** Levels of nesting past which the parser throws `LimitExceeded`. */
  readonly nesting: number;
}

/** What `Meta.parse` accepts in 1.5, whose trees this parser yields up to 1.9. */
export const REFERENCE_SYNTAX: SyntaxOptions = {
  nesting: DEFAULT_LIMITS.nesting,
  oldSpellings: "removed",
  missingOperators: ["<--", ".--", "¦", "⌿", "ꜛ", "ꜜ", "ꜝ", ".&&", ".||", "⫪", "⫫", "⥷", "⥺", "⟇"],
  lookAlikes: {},
  forOuter: true,
  outerPatterns: false,
  tryElse: false,
  varStrings: true,
  indexBegin: true,
  emptyNamedTuple: true,
  importAs: false,
  dottedOperatorValues: false,
  arrowIsName: false,
  adjointSuffixes: false,
  characterAfterSpace: false,
  bigUnsigned: false,
  commentsAreSpace: false,
  ncat: false,
  emptyNcat: false,
  radicalFactors: false,
  stringContinuation: false,
  bareConst: "nowhere",
  loneTypeArgument: false,
  quantifierNames: false,
  juliaSyntax: false,
  runsBeforeExtraTokens: false,
  macroSignatures: false,
  sparesLineNumbers: false,
  publicNames: false,
};
