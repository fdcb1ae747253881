import type { Regime } from "./index.js";
import { isFrom } from "./releases.js";

/** How a release's library differs from the others', as far as the oracle models it. */
export interface LibraryTraits {
  /** Functions whose behaviour in this release is not the one that the oracle models. */
  readonly unmodelled: ReadonlySet<string>;
  /** Names of the oracle's library that this release's Base has, and may not export. */
  readonly unexportedNames: ReadonlySet<string>;
  /** Before the library was reworked: no named tuples or iterate, few keywords, `Void`, and functions that vectorise. */
  readonly isLegacy: boolean;
  /** Deprecated methods accept many calls that are a MethodError later. */
  readonly hasDeprecatedMethods: boolean;
  /** `init` works for `sum`, `prod`, `maximum` and `minimum`. */
  readonly reductionsTakeInit: boolean;
  /** The exception for reducing an empty collection. */
  readonly emptyReductionError: "ArgumentError" | "varies";
  /** `[nothing, 1, "a"]` built by a comprehension keeps `Nothing` apart from the other types that it joins. */
  readonly joinsAroundNothing: boolean;
  /** `<(3)` and its neighbours make functions. */
  readonly curriesComparisons: boolean;
  /** `findfirst('a', text)` exists. */
  readonly searchesForChar: boolean;
  /** `range(start, stop; length)` exists. */
  readonly rangeTakesStop: boolean;
  readonly filtersTuples: boolean;
  /** `first(vector, n)` and `last(vector, n)` exist. */
  readonly takesEndsOfVectors: boolean;
  readonly hasFieldError: boolean;
  /** The hash of integers, which decides the order of a Dict or Set. */
  readonly hashing: "through-float" | "bits" | "unmodelled";

  readonly printsNothing: boolean;
  /** `Vector{Int64}` and `Dict{String, Int64}`, rather than `Array{Int64,1}` and `Dict{String,Int64}`. */
  readonly printsTypeAliases: boolean;
  /** `Vector`, rather than `Vector{T} where T`. */
  readonly omitsFreeParameters: boolean;
  /** Which element types an array's printed form leaves out. */
  readonly implicitElementTypes: "numbers" | "basic" | "nested" | "named-tuples";
  /** An element type that was left out is not assumed when the elements are printed. */
  readonly restatesImplicitTypes: boolean;
  /** Containers print floats to six digits, and pairs without spaces. */
  readonly compactContainers: boolean;
  readonly printsBoolAsDigit: boolean;
  /** In an array of rationals, `1//1` is shown as `1`. */
  readonly omitsUnitDenominator: boolean;
  /** `Set{Int64}()`, rather than `Set(Int64[])`. */
  readonly printsEmptySetByType: boolean;
  /** `print` leaves out a function's module. */
  readonly printsBareFunctionName: boolean;
  /** A type that Main has imported is shown without its module. */
  readonly printsImportedNamesBare: boolean;
  readonly keepsLocalFunctionNames: boolean;
  readonly printsNamedTupleTypeAsMacro: boolean;

  readonly quotesUndefinedName: boolean;
  /** Fields of UndefVarError after the name. */
  readonly undefinedVariableFields: "none" | "scope" | "world-and-scope";
  readonly suggestsForUndefined: boolean;
  /** `InexactError: Int64(1.5)` */
  readonly describesInexactAsCall: boolean;
  /** The fields and wording of TypeError, BoundsError and the like are those that were recorded. */
  readonly hasRecordedWording: boolean;
  /** `Module()` is printed as a module inside Main. */
  readonly nestsAnonymousModules: boolean;
  /** A captured variable that is assigned twice is always boxed. */
  readonly hasKnownBoxing: boolean;
  /** A result of `@main` that is no exit status throws, rather than being logged. */
  readonly entryPointResultThrows: boolean;
  /** Waiting for a task that failed throws a TaskFailedException. */
  readonly wrapsTaskErrors: boolean;
  /** The summary of a test set has a column of timings. */
  readonly timesTestSets: boolean;
  /** A matrix of one column is shown as `[1; 2;;]`. */
  readonly marksSingleColumns: boolean;
  /** `eachrow` and `eachcol` give generators. */
  readonly slicesAreGenerators: boolean;
  /** `Iterators.partition` gives views and ranges rather than copies. */
  readonly partitionsIntoViews: boolean;
  /** `Channel()` and `Channel(f, size)` exist. */
  readonly hasChannelShorthands: boolean;
  /** `map!(f, values(dictionary))` exists. */
  readonly mapsValuesInPlace: boolean;
  /** Passing keywords to a function that takes none is a MethodError. */
  readonly keywordsAreMethodErrors: boolean;
  /** The main task runs on the only thread, whose number is 1. */
  readonly hasOneThread: boolean;
  /** The major and minor parts of `VERSION`. */
  readonly version: readonly number[];
  readonly immutableFieldMessage: (type: string) => string;
}

const UNMODELLED_IN_LEGACY = new Set(
  `argmax argmin chomp chop contains endswith findfirst findlast findmax findmin foldl foldr get! getglobal isascii isdigit
  isletter islowercase isspace isuppercase lpad mapfoldl pairs range replace  rpad similar split  take!
   transpose adjoint tryparse unique union intersect setdiff fieldnames  accumulate digits
   sizeof startswith  Iterators.reverse ismutable`.split(/\s+/),
);

const UNEXPORTED_IN_LEGACY = new Set(
  `@invokelatest @kwdef @locals @propagate_inbounds Generator OneTo RefValue front invokelatest remove_linenums! tail
  typed_hcat typed_hvcat typed_vcat vect`.split(/\s+/),
);
const UNEXPORTED = new Set([
  ...UNEXPORTED_IN_LEGACY,
  ...`HasLength IsInfinite IteratorSize SizeUnknown binding_module isexported materialize materialize!
    broadcasted`.split(/\s+/),
]);

function traitsFor(release: string, context: Regime["context"]): LibraryTraits {
  const from = (first: string): boolean => isFrom(first, release);
  return {
    unmodelled: from("0.7") ? new Set() : UNMODELLED_IN_LEGACY,
    unexportedNames: from("1.11")
      ? new Set([...UNEXPORTED, "ScopedValues"])
      : from("0.7")
        ? UNEXPORTED
        : UNEXPORTED_IN_LEGACY,
    isLegacy: !from("0.7"),
    hasDeprecatedMethods: !from("1.0"),
    reductionsTakeInit: from("1.6"),
    emptyReductionError: from("1.8") ? "varies" : "ArgumentError",
    joinsAroundNothing: from("1.6"),
    curriesComparisons: from("1.2"),
    searchesForChar: from("1.3"),
    rangeTakesStop: from("1.1"),
    filtersTuples: from("1.4"),
    takesEndsOfVectors: from("1.6"),
    hasFieldError: from("1.12"),
    hashing: !from("0.7") || from("1.13") ? "unmodelled" : from("1.6") ? "bits" : "through-float",

    printsNothing: !from("1.0") || from("1.3"),
    printsTypeAliases: from("1.6"),
    omitsFreeParameters: from("1.7"),
    implicitElementTypes: from("1.12") ? "named-tuples" : from("1.4") ? "nested" : from("0.7") ? "basic" : "numbers",
    restatesImplicitTypes: from("1.5"),
    compactContainers: !from("1.2"),
    printsBoolAsDigit: from("1.2"),
    omitsUnitDenominator: from("1.10"),
    printsEmptySetByType: !from("0.7") || from("1.5"),
    printsBareFunctionName: from("1.3"),
    printsImportedNamesBare: from("0.7"),
    keepsLocalFunctionNames: from("1.3") && !from("1.12"),
    printsNamedTupleTypeAsMacro: from("1.10"),

    quotesUndefinedName: from("1.9"),
    undefinedVariableFields: from("1.12") ? "world-and-scope" : from("1.11") ? "scope" : "none",
    suggestsForUndefined: from(context === "file" ? "1.12" : "1.11"),
    describesInexactAsCall: from("1.1"),
    hasRecordedWording: from("1.5") && !from("1.6"),
    nestsAnonymousModules: from("1.0"),
    hasKnownBoxing: !from("1.13"),
    entryPointResultThrows: !from("1.13"),
    wrapsTaskErrors: from("1.3"),
    timesTestSets: from("1.8"),
    marksSingleColumns: from("1.7"),
    slicesAreGenerators: !from("1.9"),
    partitionsIntoViews: from("1.4"),
    hasChannelShorthands: from("1.3"),
    mapsValuesInPlace: from("1.2"),
    keywordsAreMethodErrors: from("1.5"),
    hasOneThread: !from("1.12"),
    version: release.split(".").map(Number),
    immutableFieldMessage: (type) =>
      from("1.1")
        ? `setfield!${from("1.7") ? ":" : ""} immutable struct of type ${type} cannot be changed`
        : `type ${type} is immutable`,
  };
}

const BY_REGIME = new WeakMap<Regime["switches"], LibraryTraits>();

export function libraryTraits(regime: Regime): LibraryTraits {
  let traits = BY_REGIME.get(regime.switches);
  if (!traits) BY_REGIME.set(regime.switches, (traits = traitsFor(regime.release, regime.context)));
  return traits;
}
