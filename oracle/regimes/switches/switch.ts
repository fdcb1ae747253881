import type { Release } from "../releases.js";

/** A switch's value in a file: in the oldest release, and in each one that changed it. */
type History<Value> = { readonly "0.6": Value } & { readonly [From in Release]?: Value };

export interface Switch<Values extends readonly (string | boolean)[]> {
  readonly values: Values;
  readonly about: string;
  readonly history: History<Values[number]>;
}

export function choice<const Values extends readonly string[]>(
  values: Values,
  about: string,
  history: History<NoInfer<Values[number]>>,
): Switch<Values> {
  return { values, about, history };
}

export function flag(about: string, history: History<boolean>): Switch<readonly [false, true]> {
  return { values: [false, true], about, history };
}
