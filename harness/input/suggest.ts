import { distance } from "fastest-levenshtein";

const MOST_LISTED = 12;
const LONGEST_QUOTED = 200;

/** Text from a file, short enough to stand in a message. */
export function abridged(text: string): string {
  return text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}...` : text;
}

/** The choice that `word` most likely misspells, if any is close. */
export function closest(word: string, choices: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const choice of choices) {
    const edits = distance(typed, choice.toLowerCase());
    if (edits < bestDistance && edits < choice.length) [best, bestDistance] = [choice, edits];
  }
  return best;
}

/** A sentence to end a message with, leading space included: a suggestion, the choices if they are few, or nothing. */
export function didYouMean(word: string, choices: Iterable<string>): string {
  const all = [...choices];
  const match = closest(word, all) ?? all.find((choice) => word.length > 2 && choice.includes(word));
  if (match !== undefined) return ` Did you mean "${match}"?`;
  return all.length > 0 && all.length <= MOST_LISTED ? ` Choose from: ${all.join(", ")}.` : "";
}
