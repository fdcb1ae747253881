const TAB = 9;
export const NEWLINE = 10;
export const RETURN = 13;
export const SPACE = 32;
export const BANG = 33;
export const DOUBLE_QUOTE = 34;
export const HASH = 35;
export const DOLLAR = 36;
export const QUOTE = 39;
export const OPEN_PAREN = 40;
export const CLOSE_PAREN = 41;
export const STAR = 42;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const DOT = 46;
export const COLON = 58;
export const EQUALS = 61;
export const BACKSLASH = 92;
export const CLOSE_BRACKET = 93;
export const UNDERSCORE = 95;
export const END_OF_INPUT = -1;

/** Unicode property classes are slow to compile, and most programs are ASCII. */
function lazyClass(members: string): (code: number) => boolean {
  let pattern: RegExp | undefined;
  return (code) => (pattern ??= new RegExp(members, "u")).test(String.fromCodePoint(code));
}

const LETTER_LIKE =
  String.raw`[\p{L}\p{Nl}\p{Sc}⅀-⅄∂∅-∇∎-∑∞-∢∫-∳∿⊤⊥⊾-⋃◸-◿♯⟀⟁⟘⟙⦛-⦴⨀-⨆⨉-⨖⨛⨜⁺-⁾₊-₎℘℮゛゜𝛁𝛛𝛻𝜕𝜵𝝏𝝯𝞉𝞩𝟃𝟎-𝟡]` +
  String.raw`|(?![←-⇿])\p{So}`;

const isWideNameStart = lazyClass(LETTER_LIKE);
const isWideNamePart = lazyClass(String.raw`${LETTER_LIKE}|[\p{M}\p{Nd}\p{No}\p{Pc}\p{Sk}′-‷⁗]`);
const isWideSuffix = lazyClass(String.raw`[\p{M}²³¹ʰʲʳʷʸˡˢˣᴬᴮᴰᴱᴳ-ᴺᴼᴾ-ᵃᵇ-ᵉᵍᵏᵐᵒᵖ-ᵘᵛᵝ-ᵪᶜᶠᶥᶦᶫᶰᶸᶻᶿ′-‷⁗⁰ⁱ⁴-₎ₐ-ₓₕ-ₜⱼⱽꜛ-ꜝ]`);

/** Characters that no release will allow in a name: separators, controls, Latin-1 punctuation and brackets. */
export const isNeverInName = lazyClass(
  String.raw`[\p{Z}\p{Cc}\p{Cf}\p{Cs}\x60⟦-⟯\u3008-\u3011\u3014-\u301b（）［］]|(?=[\0-\xfe])(?!_)\p{P}`,
);

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isHexDigit(code: number): boolean {
  return isDigit(code) || (code >= 97 && code <= 102) || (code >= 65 && code <= 70);
}

export function isAsciiLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === UNDERSCORE;
}

export function isNameStart(code: number): boolean {
  return isAsciiLetter(code) || (code > 0xa0 && isWideNameStart(code));
}

export function isNamePart(code: number): boolean {
  return isAsciiLetter(code) || isDigit(code) || code === BANG || (code > 0xa0 && isWideNamePart(code));
}

export function isQuantifier(code: number): boolean {
  return code === 0x2200 || code === 0x2203 || code === 0x2204;
}

/** Primes, subscripts, superscripts and combining marks, as in `+₁`. */
export function isOperatorSuffix(code: number): boolean {
  return code > 0xa0 && isWideSuffix(code);
}

/** White space other than a line feed. A byte order mark counts, wherever it is. */
export function isBlank(code: number): boolean {
  if (code < 0x85) return code === SPACE || (code >= TAB && code <= RETURN && code !== NEWLINE);
  return (code >= 0x2000 && code <= 0x200a) || WIDE_BLANKS.includes(code);
}

const WIDE_BLANKS = [0x85, 0xa0, 0x1680, 0x180e, 0x2028, 0x2029, 0x202f, 0x205f, 0x3000, 0xfeff];

export function isInvisible(code: number): boolean {
  return (code >= 0x200b && code <= 0x200f) || [0xad, 0x115f, 0x2060, 0x2061].includes(code);
}

/** Julia reads names in NFC, and takes two look-alikes for the Greek letters. */
export function normaliseName(name: string, lookAlikes: Readonly<Record<number, number>>): string {
  const codes = Array.from(name, (character) => character.codePointAt(0) ?? 0);
  return codes
    .map((code) => String.fromCodePoint(lookAlikes[code] ?? code))
    .join("")
    .replaceAll("\u025b", "\u03b5")
    .replaceAll("\u00b5", "\u03bc")
    .normalize("NFC");
}
