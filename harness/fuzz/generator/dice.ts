function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}

/** Gives a whole number from zero to just under `bound`. */
export type Dice = (bound: number) => number;

/** The dice for one program. They are our own, since a library's may change with a version that nobody has pinned. */
export function diceFor(seed: number, index: number): Dice {
  const key = scramble(scramble(scramble(seed) ^ Math.floor(seed / 2 ** 32)) + index);
  let throws = 0;
  return (bound) => Math.floor(((scramble(key ^ scramble(++throws)) >>> 0) / 2 ** 32) * bound);
}
