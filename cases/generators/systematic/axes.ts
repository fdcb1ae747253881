import type { Block, Declaration, Write } from "./model.js";

/** Puts lines of Julia inside a construct. `depth` keeps the names of nested constructs apart. */
type Wrap = (body: string[], depth: number) => string[];

function around(opening: string[], body: string[], ...closing: string[]): string[] {
  return [...opening, ...body.map((line) => `    ${line}`), ...closing];
}

const PRINT = "println(x)";
/** Engines print what they have caught in many ways, so these programs only ask whether `x` has its first value. */
const PRINT_IF_UNCHANGED = "println(x === 1)";

export interface DeclarationAxis extends Declaration {
  /** Follows "`x` is". */
  words: string;
  wrap: (body: string[]) => string[];
}

/** Where `x` is declared, always with the value 1. */
export const DECLARATIONS: Record<string, DeclarationAxis> = {
  nowhere: { words: "declared nowhere", place: "nowhere", wrap: (body) => body },
  global: { words: "a global", place: "earlier-statement", isImplicit: true, wrap: (body) => ["x = 1", ...body] },
  "same-statement": {
    words: "a global of the same statement",
    place: "same-statement",
    isImplicit: true,
    wrap: (body) => around(["begin"], ["x = 1", ...body], "end"),
  },
  "top-level-local": {
    words: "a top-level local",
    place: "local",
    wrap: (body) => around(["begin"], ["local x = 1", ...body], "end"),
  },
  "let-binding": {
    words: "a `let` binding",
    place: "local",
    block: "let",
    wrap: (body) => around(["let x = 1"], body, "end"),
  },
  "function-local": {
    words: "a function's local",
    place: "local",
    block: "function",
    isImplicit: true,
    wrap: (body) => around(["function f()"], ["x = 1", ...body], "end", "f()"),
  },
  argument: {
    words: "an argument",
    place: "local",
    block: "function",
    wrap: (body) => around(["function f(x)"], body, "end", "f(1)"),
  },
  "function-global": {
    words: "declared `global` in a function",
    place: "declared-global",
    block: "function",
    wrap: (body) => around(["function f()"], ["global x = 1", ...body], "end", "f()"),
  },
};

export interface Construct {
  id: string;
  words: string;
  block: Block;
  /** Each runs its body exactly once, and lets an error through. */
  wrap: Wrap;
}

const FOR: Construct = {
  id: "for",
  words: "a `for`",
  block: "soft",
  wrap: (body, depth) => around([`for i${depth} in 1:1`], body, "end"),
};
const WHILE: Construct = {
  id: "while",
  words: "a `while`",
  block: "soft",
  wrap: (body) => around(["while true"], [...body, "break"], "end"),
};
const TRY: Construct = {
  id: "try",
  words: "a `try`",
  block: "soft",
  wrap: (body) => around(["try"], body, "finally", "end"),
};
const LET: Construct = { id: "let", words: "a `let`", block: "let", wrap: (body) => around(["let"], body, "end") };
const FUNCTION: Construct = {
  id: "function",
  words: "a function",
  block: "function",
  wrap: (body, depth) => around([`function g${depth}()`], body, "end", `g${depth}()`),
};
const COMPREHENSION: Construct = {
  id: "comprehension",
  words: "a comprehension",
  block: "function",
  wrap: (body, depth) => around(["[begin"], [...body, "0"], `end for i${depth} in 1:1]`),
};

/** The scopes between the declaration and the assignment, outermost first. */
export const NESTS: Construct[][] = [
  [FOR],
  [WHILE],
  [TRY],
  [LET],
  [FUNCTION],
  [COMPREHENSION],
  [FOR, LET],
  [LET, FOR],
  [FOR, FUNCTION],
  [FUNCTION, FOR],
];

export interface WriteAxis extends Write {
  /** Is followed by "in a `for`" or the like. */
  words: string;
  /** They give `x` the value 2, if they run, and print it. */
  lines: string[];
}

/** How `x` is assigned. */
export const WRITES: Record<string, WriteAxis> = {
  assign: { words: "assigned", form: "plain", lines: ["x = 2", PRINT] },
  update: { words: "updated", form: "plain", effect: "increments", lines: ["x += 1", PRINT] },
  destructure: { words: "assigned by destructuring", form: "plain", hasSpareName: true, lines: ["x, y = 2, 3", PRINT] },
  unreached: {
    words: "assigned by code that never runs",
    form: "plain",
    effect: "none",
    lines: [...around(["if false"], ["x = 2"], "end"), PRINT],
  },
  local: { words: "assigned with `local`", form: "local", lines: ["local x = 2", PRINT] },
  global: { words: "assigned with `global`", form: "global", lines: ["global x = 2", PRINT] },
  "loop-variable": {
    words: "used as a loop variable",
    form: "loop-variable",
    lines: around(["for x in 2:2"], [PRINT], "end"),
  },
  outer: { words: "used with `for outer`", form: "outer", lines: around(["for outer x in 2:2"], [PRINT], "end") },
  catch: {
    words: "used as a catch variable",
    form: "catch-variable",
    lines: [...around(["try"], ["throw(2)"]), ...around(["catch x"], [PRINT_IF_UNCHANGED], "end")],
  },
};

/** Prints `x` after the assignment, again where it was declared, and last the global if it is another variable. */
export function sourceOf(declaration: DeclarationAxis, nest: Construct[], write: WriteAxis): string {
  const nested = nest.reduceRight((body, construct, index) => construct.wrap(body, index + 1), write.lines);
  const print = write.form === "catch-variable" ? PRINT_IF_UNCHANGED : PRINT;
  const last = declaration.place === "local" && write.form === "global" ? [print] : [];
  return [...declaration.wrap([...nested, print]), ...last].map((line) => `${line}\n`).join("");
}
