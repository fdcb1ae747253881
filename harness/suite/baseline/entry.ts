import type { Level } from "../../protocol/bindings.js";

/** Cases that are known not to pass: see spec/schemas/baseline.schema.json. */
export interface BaselineEntry {
  /** A case's id, or a group of cases: `glob:PATTERN`, `rule:ID`, `tag:NAME` or `causes:MISTAKE+MISTAKE`. */
  id: string;
  /** The cases of a group that it does not speak for. */
  except?: string[];
  /** Left out for `outcome`. An entry says nothing about the other level. */
  level?: Level;
  /** Where it does not pass. Without this, everywhere. */
  regimes?: string[];
  reason?: string;
}

export const GROUP_KINDS = ["causes", "rule", "tag", "glob"] as const;

type GroupKind = (typeof GROUP_KINDS)[number];

/** No case's id has a colon. */
export function groupOf({ id }: Pick<BaselineEntry, "id">): { kind: GroupKind; value: string } | undefined {
  const kind = GROUP_KINDS.find((each) => id.startsWith(`${each}:`));
  return kind && { kind, value: id.slice(kind.length + 1) };
}

export function baselineKey({ id, level = "outcome" }: Pick<BaselineEntry, "id" | "level">): string {
  return `${level} ${id}`;
}

export function holdsUnder({ regimes }: BaselineEntry, regime: string): boolean {
  return !regimes || regimes.includes(regime);
}
