import type { EngineInfo } from "../protocol/engine.js";
import { didYouMean } from "../input/suggest.js";
import { UserError } from "../user-error.js";
import type { Case } from "./case.js";
import { FEATURES, featuresOf } from "./features.js";
import { QUICK_IDS } from "./quick-ids.js";

const computed = new WeakMap<Case, string[]>();

/** A case's authored tags, then `generated` and `quick` if it is, then its features. */
export function tagsOf(testCase: Case): string[] {
  let tags = computed.get(testCase);
  if (!tags) {
    tags = [
      ...new Set([
        ...testCase.tags,
        ...(testCase.generated ? ["generated"] : []),
        ...(QUICK_IDS.has(testCase.id) ? ["quick"] : []),
        ...featuresOf(testCase.source),
      ]),
    ];
    computed.set(testCase, tags);
  }
  return tags;
}

export function rememberTags(testCase: Case, tags: string[]): void {
  computed.set(testCase, tags);
}

export function knownTags(cases: readonly Case[]): Set<string> {
  return new Set([...cases.flatMap(({ tags }) => tags), "generated", "quick", ...Object.keys(FEATURES)]);
}

export function featuresLacked(testCase: Case, { lacks }: EngineInfo): string[] {
  return lacks.length === 0 ? [] : tagsOf(testCase).filter((tag) => lacks.includes(tag));
}

/** A mistyped lack would excuse nothing, and say nothing. */
export function checkLacks({ name, lacks }: EngineInfo, cases: readonly Case[]): void {
  const known = knownTags(cases);
  const unknown = lacks.find((tag) => !known.has(tag));
  if (unknown === undefined) return;
  throw new UserError(`Engine ${name} is said to lack "${unknown}", which is no tag.${didYouMean(unknown, known)}`);
}
