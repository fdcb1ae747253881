import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import picomatch from "picomatch";
import { findRegime, REGIMES, type Regime } from "../../oracle/regimes/index.js";
import { requireRegime } from "../input/regime-name.js";
import { didYouMean } from "../input/suggest.js";
import { UserError } from "../user-error.js";
import { expectationFor, toOutcome, type Case } from "./case.js";
import type { Question } from "./judge.js";
import { isWithin } from "./load.js";
import { byRegime } from "./order.js";
import type { LeftOut, Shard, ShardedSelection } from "./results.js";
import { loadSpec } from "./spec.js";
import { knownTags, tagsOf } from "./tags.js";

/** A case must match one value of each kind that is given, and nothing in `exclude`. */
export interface Selection {
  /** Ids, folders of ids, globs over ids, or paths of case files. `rule:ID` and `tag:NAME` work here too. */
  filters?: readonly string[];
  /** Rule ids, areas such as `soft`, or globs. */
  rules?: readonly string[];
  tags?: readonly string[];
  /** As `filters`. A bare rule or tag is understood where no id matches. */
  exclude?: readonly string[];
}

type Test = (testCase: Case) => boolean;

/** Refuses an empty selection, and any word that matches nothing, since that is most often a typo. */
export function selectCases(cases: readonly Case[], selection: Selection = {}): Case[] {
  if (cases.length === 0) throw new UserError("No cases were found. A case file ends in .yaml or .yml.");
  const { filters = [], rules = [], tags = [], exclude = [] } = selection;
  const wanted = [
    filters.map((filter) => filterTest(cases, filter)),
    rules.map((rule) => ruleTest(cases, rule)),
    tags.map((tag) => tagTest(cases, tag)),
  ].filter((tests) => tests.length > 0);
  const unwanted = exclude.map((word) => exclusionTest(cases, word));
  const selected = cases.filter(
    (testCase) =>
      wanted.every((tests) => tests.some((test) => test(testCase))) && !unwanted.some((test) => test(testCase)),
  );
  if (selected.length === 0) throw new UserError("No case matches the selection: together, its filters leave none.");
  return selected;
}

function filterTest(cases: readonly Case[], filter: string): Test {
  if (filter.startsWith("rule:")) return ruleTest(cases, filter.slice("rule:".length));
  if (filter.startsWith("tag:")) return tagTest(cases, filter.slice("tag:".length));
  const test = placeTest(cases, filter);
  if (test) return test;
  const advice = existsSync(filter)
    ? " To run the cases in a file or folder of your own, pass it as --cases."
    : didYouMean(filter, [...foldersOf(cases), ...cases.map(({ id }) => id)]);
  throw new UserError(`No case matches "${filter}".${advice}`);
}

function placeTest(cases: readonly Case[], filter: string): Test | undefined {
  const matchesId = nameTest(filter.replaceAll("\\", "/").replace(/\/+$/, ""), "/");
  const tests: Test[] = [({ id }) => matchesId(id), ({ file }) => filter !== "" && isWithin(filter, file)];
  return tests.find((test) => cases.some(test));
}

/** The name itself, anything under it, or what it matches as a glob. */
function nameTest(pattern: string, separator: string): (name: string) => boolean {
  const glob = /[*?[{]/.test(pattern) && picomatch([pattern, `${pattern}/**`]);
  return (name) => name === pattern || name.startsWith(pattern + separator) || (glob && glob(name));
}

function foldersOf(cases: readonly Case[]): Set<string> {
  return new Set(cases.filter(({ id }) => id.includes("/")).map(({ id }) => id.slice(0, id.lastIndexOf("/"))));
}

function knownRules(cases: readonly Case[]): string[] {
  return [...new Set([...cases.flatMap(({ rules }) => rules), ...loadSpec().rules.keys()])];
}

function ruleTest(cases: readonly Case[], rule: string): Test {
  const matchesRule = nameTest(rule, ".");
  const known = knownRules(cases);
  if (!known.some(matchesRule)) throw new UserError(`Unknown rule "${rule}".${didYouMean(rule, known)}`);
  return ({ rules }) => rules.some(matchesRule);
}

function tagTest(cases: readonly Case[], tag: string): Test {
  const known = knownTags(cases);
  if (!known.has(tag)) throw new UserError(`Unknown tag "${tag}".${didYouMean(tag, known)}`);
  return (testCase) => testCase.tags.includes(tag) || tagsOf(testCase).includes(tag);
}

function exclusionTest(cases: readonly Case[], word: string): Test {
  if (/^(rule|tag):/.test(word)) return filterTest(cases, word);
  const place = placeTest(cases, word);
  if (place) return place;
  const [tags, rules] = [knownTags(cases), knownRules(cases)];
  if (tags.has(word)) return tagTest(cases, word);
  if (rules.some(nameTest(word, "."))) return ruleTest(cases, word);
  const known = [...foldersOf(cases), ...tags, ...rules, ...cases.map(({ id }) => id)];
  throw new UserError(`Cannot exclude "${word}": it is no case, folder, rule or tag.${didYouMean(word, known)}`);
}

/** Regimes by name, by a glob such as `proposal-*`, or `all`. */
export function selectRegimes(names: readonly string[]): Regime[] {
  const regimes = names.flatMap((name) => {
    const pattern = name.toLowerCase() === "all" ? "*" : name.toLowerCase();
    if (findRegime(name) || !pattern.includes("*")) return [requireRegime(name)];
    const matching = REGIMES.filter((regime) => picomatch.isMatch(regime.name, pattern));
    return matching.length > 0 ? matching : [requireRegime(name)];
  });
  return [...new Set(regimes)].sort((a, b) => byRegime(a.name, b.name));
}

/** A case's shard depends on its id alone, so adding cases moves none. */
export function inShard(id: string, { index, count }: Shard): boolean {
  return createHash("sha256").update(id).digest().readUInt32BE() % count === index - 1;
}

export function describeSelection(cases: readonly Case[]): ShardedSelection {
  const ids = cases.map(({ id }) => id).sort();
  return { digest: createHash("sha256").update(JSON.stringify(ids)).digest("hex").slice(0, 12), cases: ids.length };
}

export interface Plan {
  questions: Question<Case>[];
  leftOut: LeftOut[];
}

/** Pairs cases with regimes. A shard may be empty, but not the whole. */
export function planRun(cases: readonly Case[], regimes: readonly Regime[], shard?: Shard): Plan {
  const plan: Plan = { questions: [], leftOut: [] };
  const reached = new Set(shard ? cases.filter(({ id }) => inShard(id, shard)) : cases);
  let answered = false;
  for (const regime of regimes) {
    for (const testCase of cases) {
      const entry = expectationFor(testCase, regime);
      const expected = entry && entry.none === undefined && toOutcome(entry);
      if (expected) answered = true;
      if (!reached.has(testCase)) continue;
      if (expected) plan.questions.push({ testCase, regime, expected });
      else plan.leftOut.push({ id: testCase.id, regime: regime.name, reason: entry?.none });
    }
  }
  if (!answered) throw new UserError(describeNoAnswers(cases, regimes));
  return plan;
}

function describeNoAnswers(cases: readonly Case[], regimes: readonly Regime[]): string {
  const entries = (regime: Regime): ReturnType<typeof expectationFor>[] =>
    cases.map((each) => expectationFor(each, regime));
  const reason = regimes.flatMap(entries).find((entry) => entry?.none)?.none;
  const other = REGIMES.find((regime) => entries(regime).some((entry) => entry && entry.none === undefined));
  const names = regimes.map(({ name }) => name).join(", ");
  const why = reason ? ` (${reason.trim().replace(/\.$/, "")})` : "";
  return `No selected case has an answer for ${names}${why}.${other ? ` Try --regime ${other.name}.` : ""}`;
}
