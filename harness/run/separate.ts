import type { Regime } from "../../oracle/regimes/index.js";
import { groupBy } from "../collections.js";
import type { Relaxation } from "../protocol/engine.js";
import { expectationFor, toOutcome, type Case } from "../suite/case.js";
import { sameOutcome } from "../suite/judge.js";

/** How many cases should tell each two regimes apart, so that one slip of an engine's does not decide its place. */
const WITNESSES = 2;

/** Any engine can run a `core` case, while a true engine of some regime may answer a `doubtful` one otherwise. */
type Tier = "core" | "ordinary" | "doubtful";

/** Cases of one tier that tell the same pairs of regimes apart, the shortest first. */
interface Kind {
  tier: Tier;
  pairs: number[];
  cases: Case[];
}

/** Chooses few cases that tell regimes apart wherever any case does, judging by their expectations alone. */
export class Separator {
  private readonly kinds: Kind[];
  private readonly pairsOf = new Map<Case, number[]>();
  /** For each ordered pair of regimes, the witnesses still wanted. */
  private readonly wanted: number[];

  constructor(cases: readonly Case[], regimes: readonly Regime[], relaxed: readonly Relaxation[]) {
    this.wanted = new Array<number>(regimes.length ** 2).fill(WITNESSES);
    const shortestFirst = cases.toSorted((a, b) => a.source.length - b.source.length);
    const patterns = new Map(shortestFirst.map((testCase) => [testCase, patternOf(testCase, regimes, relaxed)]));
    const alike = groupBy(patterns, ([testCase, pattern]) => JSON.stringify([tierOf(testCase), pattern]));
    this.kinds = [...alike.values()].map((group) => ({
      tier: tierOf(group[0][0]),
      pairs: separatedPairs(group[0][1]),
      cases: group.map(([testCase]) => testCase),
    }));
  }

  /** Cases not chosen before, enough for the pairs that still want witnesses. None once no case can help. */
  choose(): Case[] {
    const chosen: Case[] = [];
    for (let kind = this.mostTelling(); kind; kind = this.mostTelling()) {
      const [testCase] = kind.cases.splice(0, 1) as [Case];
      chosen.push(testCase);
      this.pairsOf.set(testCase, kind.pairs);
      this.adjust(kind.pairs, -1);
    }
    return chosen;
  }

  /** The engine gave no outcome for a chosen case, so its pairs want another witness. */
  withdraw(testCase: Case): void {
    this.adjust(this.pairsOf.get(testCase) ?? [], 1);
  }

  private adjust(pairs: readonly number[], change: number): void {
    for (const pair of pairs) this.wanted[pair] = (this.wanted[pair] ?? 0) + change;
  }

  /** A doubtful case is a last resort, taken only for a pair that has no witness at all. */
  private mostTelling(): Kind | undefined {
    return this.best("core", 1) ?? this.best("ordinary", 1) ?? this.best("doubtful", WITNESSES);
  }

  private best(tier: Tier, leastWanted: number): Kind | undefined {
    let best: Kind | undefined;
    let bestGain = 0;
    for (const kind of this.kinds) {
      if (kind.tier !== tier || kind.cases.length === 0) continue;
      let gain = 0;
      for (const pair of kind.pairs) if ((this.wanted[pair] ?? 0) >= leastWanted) gain++;
      if (gain > bestGain) [best, bestGain] = [kind, gain];
    }
    return best;
  }
}

function tierOf({ knownBugs, disputed, expect, tags }: Case): Tier {
  if (knownBugs || disputed || expect.some(({ none }) => none !== undefined)) return "doubtful";
  return tags.includes("core") ? "core" : "ordinary";
}

/** For each regime the index of its entry, or -1 for no answer; and which entries refuse which entries' answers. */
interface Pattern {
  entries: number[];
  refuses: boolean[][];
}

function patternOf(testCase: Case, regimes: readonly Regime[], relaxed: readonly Relaxation[]): Pattern {
  const outcomes = testCase.expect.map(toOutcome);
  const entries = regimes.map((regime) => {
    const entry = expectationFor(testCase, regime);
    return entry && entry.none === undefined ? testCase.expect.indexOf(entry) : -1;
  });
  return {
    entries,
    refuses: outcomes.map((expected) => outcomes.map((given) => !sameOutcome(expected, given, relaxed))),
  };
}

/** The ordered pairs in which the first regime refuses the second's answer. */
function separatedPairs({ entries, refuses }: Pattern): number[] {
  return entries.flatMap((judging, row) =>
    entries.flatMap((answering, column) => (refuses[judging]?.[answering] ? [row * entries.length + column] : [])),
  );
}
