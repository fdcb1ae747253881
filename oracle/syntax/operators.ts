import { ARROWS, COMPARISONS, ELLIPSES, POWERS, PRODUCTS, SUMS } from "./unicode-operators.js";

// Precedence levels, loosest first.
export const NOT_INFIX = 0;
export const ASSIGNMENT = 1;
export const PAIR = 2;
export const CONDITIONAL = 3;
export const ARROW = 4;
export const LAZY_OR = 5;
export const LAZY_AND = 6;
export const COMPARISON = 7;
export const PIPE_LEFT = 8;
const PIPE_RIGHT = 9;
export const RANGE = 10;
export const SUM = 11;
export const PRODUCT = 12;
const RATIONAL = 13;
export const SHIFT = 14;
export const POWER = 15;

export interface Operator {
  readonly text: string;
  readonly level: number;
  /** It is the head of its expression rather than a function, and so cannot be a name. */
  readonly syntactic: boolean;
  /** It can be a prefix call, as in `-x`. */
  readonly unary: boolean;
  /** Where spaces separate, `a -b` is two expressions. */
  readonly startsElement: boolean;
  readonly takesSuffix: boolean;
}

/** Each row is a level, the spellings that also have a dotted form, and those that do not. */
const ASCII_ROWS: readonly (readonly [level: number, dottable: string, plain?: string])[] = [
  [ASSIGNMENT, "= += -= *= /= //= \\= ^= %= <<= >>= >>>= |= &= ÷= ⊻= ~", ":= $="],
  [PAIR, "=>"],
  [CONDITIONAL, "", "?"],
  [ARROW, "-->"],
  [LAZY_OR, "||"],
  [LAZY_AND, "&&"],
  [COMPARISON, "< > <= >= == === != !== <: >:"],
  [PIPE_LEFT, "<|"],
  [PIPE_RIGHT, "|>"],
  [RANGE, "", ": .. ..."],
  [SUM, "+ - | ++", "$"],
  [PRODUCT, "* / % & \\"],
  [RATIONAL, "//"],
  [SHIFT, "<< >> >>>"],
  [POWER, "^"],
  [NOT_INFIX, "! ' --", ":: . ->"],
];

const UNICODE_ROWS: readonly (readonly [level: number, characters: string])[] = [
  [ASSIGNMENT, "≔≕⩴"],
  [ARROW, ARROWS],
  [COMPARISON, COMPARISONS],
  [RANGE, ELLIPSES],
  [SUM, SUMS],
  [PRODUCT, PRODUCTS],
  [POWER, POWERS],
  [NOT_INFIX, "¬√∛∜"],
];

const SYNTACTIC = ["&&", "||", ".", "...", "->"];
const UNARY = ["+", "-", "!", "~", "¬", "√", "∛", "∜", "⋆", "±", "∓"];
const ELEMENT_STARTERS = ["+", "-", "~", "⋆", "±", "∓"];
const SUFFIXLESS = ["?", "||", "&&", "-->", "--", "->", "<:", ">:", "$", "::", ".", "'"];

function describe(base: string, level: number, dotted: boolean): Operator {
  return {
    text: dotted ? `.${base}` : base,
    level,
    syntactic: SYNTACTIC.includes(base) || (level === ASSIGNMENT && base.endsWith("=")),
    unary: UNARY.includes(base) || (!dotted && (base === "<:" || base === ">:")),
    startsElement: ELEMENT_STARTERS.includes(base) || (!dotted && (base === "$" || base === "&")),
    takesSuffix:
      level !== ASSIGNMENT && level !== RANGE && (!SUFFIXLESS.includes(base) || (dotted && level === COMPARISON)),
  };
}

/** `<--` and `<-->` are not in the trie, because `<-` is not an operator. */
export function leftArrow(dotted: boolean, twoHeaded: boolean): Operator {
  return describe(twoHeaded ? "<-->" : "<--", ARROW, dotted);
}

/** A trie of spellings. Every prefix of an operator is itself one, so reading is greedy with no way back. */
export interface Spelling {
  readonly operator: Operator;
  readonly longer: Map<number, Spelling>;
}

const roots = new Map<number, Spelling>();

function insert(operator: Operator): Spelling {
  const { text } = operator;
  let siblings = roots;
  for (let index = 0; index < text.length - 1; index++) {
    siblings = siblings.get(text.charCodeAt(index))?.longer ?? siblings;
  }
  const spelling = { operator, longer: new Map<number, Spelling>() };
  siblings.set(text.charCodeAt(text.length - 1), spelling);
  return spelling;
}

function expand(level: number, dottable: readonly string[], plain: readonly string[] = []): Operator[] {
  return [
    ...[...dottable, ...plain].map((base) => describe(base, level, false)),
    ...dottable.map((base) => describe(base, level, true)),
  ];
}

function insertAll(operators: Operator[]): void {
  operators.sort((a, b) => a.text.length - b.text.length).forEach(insert);
}

const words = (list = ""): string[] => list.split(" ").filter(Boolean);

function fillAscii(): void {
  insertAll([
    ...expand(PRODUCT, ["÷"]),
    ...expand(SUM, ["⊻"]),
    ...ASCII_ROWS.flatMap(([level, dottable, plain]) => expand(level, words(dottable), words(plain))),
  ]);
}

/** The several hundred Unicode operators enter the trie one by one, as they are met. */
function learnUnicode(code: number): Spelling | undefined {
  const character = String.fromCodePoint(code);
  const row = UNICODE_ROWS.find(([, characters]) => characters.includes(character));
  if (!row) return undefined;
  insert(describe(character, row[0], true));
  return insert(describe(character, row[0], false));
}

/** The operator that a character is by itself, and the way to the longer ones that start with it. */
export function spellingOf(code: number): Spelling | undefined {
  if (roots.size === 0) fillAscii();
  return roots.get(code) ?? (code > 127 ? learnUnicode(code) : undefined);
}

/** The operator that a whole name spells, ignoring any suffix. `in` and `isa` are not among them. */
export function operatorNamed(name: string): Operator | undefined {
  let spelling = spellingOf(name.codePointAt(0) ?? 0);
  for (let index = 1; spelling && index < name.length; index++) {
    const code = name.charCodeAt(index);
    if (code > 127 && !spellingOf(code)) return spelling.operator.takesSuffix ? spelling.operator : undefined;
    spelling = spelling.longer.get(code);
  }
  return spelling?.operator;
}
