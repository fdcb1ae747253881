import { createHash } from "node:crypto";
import { join } from "node:path";
import { writeText } from "../input/write.js";
import { formatCase } from "../suite/format-case.js";
import { scopeForms } from "./cause.js";
import type { Comparison, Disagreement } from "../suite/comparison.js";
import { isSmaller, type Example } from "./shrink/index.js";

/** The disagreements that seem to have one cause, and the smallest of their programs. */
export interface Finding<Found extends Disagreement> {
  /** The id of its case. */
  id: string;
  /** The scope forms that the program needs. */
  forms: string[];
  count: number;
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
  add(index: number, { tree, source, witness: disagreement }: Example<Found>): void {
    const forms = scopeForms(tree);
    const cause = disagreement.knownBug?.id ?? [disagreement.category, ...forms].join("-");
    const known = this.byCause.get(cause);
    const finding = known ?? {
      id: this.idFor(cause, source),
      forms,
      count: 0,
      indexes: [],
      index,
      source,
      disagreement,
    };
    this.byCause.set(cause, finding);
    finding.count++;
    if (finding.indexes.length < INDEXES_KEPT) finding.indexes.push(index);
    if (known && !isSmaller(source, known.source)) return;
    Object.assign(finding, { forms, index, source, disagreement });
    if (!disagreement.knownBug) this.save(finding);
  }

  /** Runs that share a folder keep each other's findings, and a run that is repeated replaces its own. */
  private idFor(cause: string, source: string): string {
    const hash = createHash("sha256").update(`${this.comparison.title}\n${this.origin.seed}\n${source}`);
    return `fuzz/${cause}-${hash.digest("hex").slice(0, 8)}`;
  }

  private save(finding: Finding<Found>): void {
    const { seed, folder } = this.origin;
    if (folder === undefined) return;
    const { id, index, source, disagreement } = finding;
    const recorded = this.comparison.toCase(disagreement);
    const note = [`Shrunk from program ${index} of its seed.`, recorded.note].filter(Boolean).join(" ");
    finding.file = join(folder, `${id.slice("fuzz/".length)}.yaml`);
    writeText(finding.file, formatCase({ ...recorded, id, tags: ["fuzz"], generated: true, seed, note, source }));
  }
}
