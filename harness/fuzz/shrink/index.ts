import { literal, type Node } from "../../../oracle/syntax/ast.js";
import { printProgram, UnprintableError } from "../../../oracle/syntax/print/index.js";
import { rewrite } from "../tree.js";
import { simplerPrograms } from "./simpler.js";

export interface Specimen {
  readonly tree: readonly Node[];
  readonly source: string;
}

export interface Example<Witness> extends Specimen {
  /** What shows that this program is still of interest. */
  readonly witness: Witness;
}

export interface Shrinking<Witness> {
  /** A witness if the program is still of interest. */
  test(source: string): Promise<Witness | undefined> | Witness | undefined;
  /** Asked before each test, about the smallest program so far. */
  mayContinue(best: Specimen): boolean;
}

export function lineCount(source: string): number {
  return source.split("\n").length - 1;
}

/** Fewer lines, or as many and less text. Every step lowers this, so shrinking ends. */
export function isSmaller(source: string, than: string): boolean {
  return (lineCount(source) - lineCount(than) || source.length - than.length) < 0;
}

export function sourceOf(tree: readonly Node[]): string | undefined {
  try {
    return printProgram(tree);
  } catch (error) {
    if (error instanceof UnprintableError) return undefined;
    throw error;
  }
}

/** The same program with its numbers counted from one. Ranges, and what a counter is compared with, keep their sense. */
function renumbered(tree: readonly Node[]): Node[] {
  const numbers = new Set<bigint>();
  const collect = (node: Node): Node => {
    if (node.kind === "literal" && typeof node.value === "bigint" && node.value > 0n) numbers.add(node.value);
    return node;
  };
  for (const statement of tree) rewrite(statement, collect);
  const order = [...numbers].sort((a, b) => Number(a - b));
  const replace = (node: Node): Node =>
    node.kind === "literal" && typeof node.value === "bigint" ? literal(BigInt(order.indexOf(node.value) + 1)) : node;
  return tree.map((statement) => rewrite(statement, replace));
}

/** The smallest program found that still passes the test. */
export async function shrink<Witness>(start: Example<Witness>, job: Shrinking<Witness>): Promise<Example<Witness>> {
  const tried = new Set([start.source]);
  let best = start;

  async function adopt(tree: readonly Node[], mustBeSmaller = true): Promise<boolean> {
    const source = sourceOf(tree);
    if (source === undefined || tried.has(source) || (mustBeSmaller && !isSmaller(source, best.source))) return false;
    tried.add(source);
    const witness = await job.test(source);
    if (witness !== undefined) best = { tree, source, witness };
    return witness !== undefined;
  }

  /** The position of the first candidate from `from` on that was adopted. */
  async function improve(from: number): Promise<number | undefined> {
    let position = 0;
    for (const tree of simplerPrograms(best.tree)) {
      if (!job.mayContinue(best)) return undefined;
      if (position >= from && (await adopt(tree))) return position;
      position++;
    }
    return undefined;
  }

  // Going on from the last success, rather than starting again, spares the candidates that have just failed.
  for (let before; before !== best;) {
    before = best;
    for (let position: number | undefined = 0; position !== undefined;) position = await improve(position);
  }
  if (job.mayContinue(best)) await adopt(renumbered(best.tree), false);
  return best;
}
