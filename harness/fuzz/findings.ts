import { createHash } from "node:crypto";
import { join } from "node:path";
import { writeText } from "../input/write.js";
import { packageVersion } from "../package-root.js";
import { formatCase } from "../suite/format-case.js";
import { scopeForms } from "./forms.js";
import type { Comparison, Disagreement } from "../suite/comparison.js";
import { isSmaller, type Example } from "./shrink/index.js";

/** A known mistake that gives the engine's very answer. */
export interface Cause {
  /** Such as `mistake-closures-copy`. */
  mistake: string;
  summary: string;
  rule: string;
  /** Mistakes that fit the answers just as well. The summary names them too. */
  alternatives?: string[];
}

/** The disagreements that seem to have one cause, and the smallest of their programs. */
export interface Finding<Found extends Disagreement> {
  /** The id of its case. */
  id: string;
  /** The scope forms that the program needs. */
  forms: string[];
  cause?: Cause;
  /** How many programs showed it. One program may show several causes. */
  count: number;
  /** The engine runs that went into shrinking them. */
  runs: number;
  /** The first few programs of the seed that showed it. */
  indexes: number[];
  /** The one that `source` was shrunk from. */
  index: number;
  source: string;
  disagreement: Found;
  /** Where it is saved. A known bug is not. */
  file?: string;
}

export const INDEXES_KEPT = 20;

export interface Origin {
  seed: number;
  /** Where findings are saved. Without one they are only returned. */
  folder?: string;
}

/** A cause that is plain without shrinking, and of which one small example is enough. */
export function evidentCause({ knownBug, category }: Disagreement): string | undefined {
  return knownBug?.id ?? (category === "parser-gap" ? category : undefined);
}

export class Findings<Found extends Disagreement> {
  private readonly byCause = new Map<string, Finding<Found>>();

  constructor(
    private readonly comparison: Comparison<Found>,
    private readonly origin: Origin,
  ) {}

  get all(): Finding<Found>[] {
    return [...this.byCause.values()].sort((a, b) => b.count - a.count);
  }

  /** Files a shrunk program under its cause, and saves it at once if it is the smallest there. */
  add(index: number, { tree, source, witness: disagreement }: Example<Found>, runs: number, cause?: Cause): void {
    const forms = scopeForms(tree);
    const key = cause?.mistake ?? evidentCause(disagreement) ?? [disagreement.category, ...forms].join("-");
    const known = this.byCause.get(key);
    const example = { forms, index, source, disagreement };
    const finding = known ?? { id: this.idFor(key, source), cause, count: 0, runs: 0, indexes: [], ...example };
    this.byCause.set(key, finding);
    this.countUnder(index, [key]);
    finding.runs += runs;
    if (known && !isSmaller(source, known.source)) return;
    Object.assign(finding, example);
    if (!disagreement.knownBug) this.save(finding);
  }

  /** Counts a program under those of its causes that have a finding, and says whether any has. */
  countUnder(index: number, causes: readonly string[]): boolean {
    const filed = causes.flatMap((cause) => this.byCause.get(cause) ?? []);
    for (const finding of filed) if (finding.count++ < INDEXES_KEPT) finding.indexes.push(index);
    return filed.length > 0;
  }

  /** Runs that share a folder keep each other's findings, and a run that is repeated replaces its own. */
  private idFor(cause: string, source: string): string {
    const hash = createHash("sha256").update(`${this.comparison.title}\n${this.origin.seed}\n${source}`);
    return `fuzz/${cause}-${hash.digest("hex").slice(0, 8)}`;
  }

  private save(finding: Finding<Found>): void {
    const { seed, folder } = this.origin;
    if (folder === undefined) return;
    const { id, index, source, disagreement, cause } = finding;
    const recorded = this.comparison.toCase(disagreement);
    const origin = `Shrunk from program ${index} of its seed, by jlscope ${packageVersion()}.`;
    const note = [origin, cause && `Likely cause: ${cause.summary}.`, recorded.note].filter(Boolean).join(" ");
    const rules = cause && [cause.rule];
    finding.file = join(folder, `${id.slice("fuzz/".length)}.yaml`);
    writeText(
      finding.file,
      formatCase({ ...recorded, id, rules, tags: ["fuzz"], generated: true, seed, note, source }),
    );
  }
}
