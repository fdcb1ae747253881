import { groupBy } from "../collections.js";
import { outcomeKey } from "../protocol/outcome-key.js";
import type { Observation } from "./observations.js";

// What can be told of a wrong answer without running anything.

/** Errors that a mistake of scope leads to, whether or not a case expects one. */
const COMMON_ERRORS = ["UndefVarError", "MethodError", "TypeError", "ErrorException", "syntax"];
/** Words that a program prints without having them in its text. */
const COMMON_WORDS = new Set(["nothing", "true", "false", "Any"]);

/**
 * The failures whose answers are foreign to their programs: an error of a kind that no case has, or a word from nowhere.
 * It is not worth looking for a mistake of scope behind them.
 */
export function foreignAnswers(observations: readonly Observation[]): Set<Observation> {
  const kinds = new Set([...COMMON_ERRORS, ...observations.map(({ expected }) => expected.error?.kind)]);
  return new Set(
    observations.filter(({ source, expected, wrong }) => {
      if (!wrong) return false;
      if (wrong.error && wrong.error.reason === "parse") return true;
      const words = wrong.stdout.match(/\p{L}+/gu) ?? [];
      const isNative = (word: string): boolean =>
        source.includes(word) ||
        expected.stdout.includes(word) ||
        word.split(/(?<=nothing|true|false)/).every((part) => COMMON_WORDS.has(part));
      return !words.every(isNative) || (!!wrong.error && !kinds.has(wrong.error.kind));
    }),
  );
}

/** Keeps a handful of cases from making any answer look common. */
const FEW = 20;

/**
 * How much it says for a mistake to reproduce each failure, from 0 to 1. An answer that the engine gives to half of all
 * programs is matched by chance, and says nothing. One that it gives to a twentieth or fewer counts in full.
 */
export function weighAnswers(observations: readonly Observation[]): Map<Observation, number> {
  const failures = observations.filter(({ wrong }) => wrong);
  return new Map(
    [...groupBy(failures, ({ wrong }) => outcomeKey(wrong!)).values()].flatMap((alike) => {
      const share = (alike.length - 1) / (observations.length + FEW);
      const weight = Math.min(1, Math.max(0, Math.log10(0.5 / share)));
      return alike.map((failure) => [failure, weight] as const);
    }),
  );
}
