import { fileURLToPath } from "node:url";
import { execa } from "execa";
import { explain, EXPLAIN_LIMITS, type Explanation } from "../../../oracle/explain/index.js";
import { forEachSyntax, placeOf } from "../../../oracle/explain/positions.js";
import { syntaxOptions } from "../../../oracle/regimes/syntax-options.js";
import { isExpr, type Node } from "../../../oracle/syntax/ast.js";
import { isNameStart } from "../../../oracle/syntax/characters.js";
import { isFunctionDefinition } from "../../../oracle/syntax/shapes.js";
import { contains, containsHead, mentions } from "../../../oracle/syntax/walk.js";
import type { Sample } from "../compare-parser/compare.js";
import { readWithOracle } from "../compare-parser/readings.js";
import { regimeOf } from "../compare-parser/samples.js";

export interface Disagreement {
  /** The file and line of the function. */
  readonly place: string;
  readonly onlyJulia: readonly string[];
  readonly onlyExplain: readonly string[];
}

export interface Comparison {
  functions: number;
  disagreements: Disagreement[];
  /** How many of those functions' variables `explain` says are in a `Core.Box`, and the ones that are not. */
  boxed: number;
  falseBoxes: string[];
  /** The files whose functions could not be paired. */
  unpaired: string[];
  occurrences: number;
  uncertain: number;
  /** Every finding, error and warning that `explain` gave, each with its file and line. */
  remarks: string[];
}

/** Lowering adds these for `x...` among the arguments and for `x'`, where the source has no name to explain. */
const UNWRITTEN = new Set(["Vararg", "'"]);

const BOXED = "#box:";

const LOWERER = fileURLToPath(new URL("globals.jl", import.meta.url));

/** Each side parses the files for itself. `explain` is given whole files, as a user would give them. */
export async function compareLowering(julia: string, files: readonly Sample[]): Promise<Comparison> {
  const regime = await regimeOf(julia);
  const lowered = await lowerWithJulia(julia, files);
  const total: Comparison = {
    functions: 0,
    disagreements: [],
    boxed: 0,
    falseBoxes: [],
    unpaired: [],
    occurrences: 0,
    uncertain: 0,
    remarks: [],
  };
  files.forEach(({ name, source }, index) => {
    const explanation = explain(source, { regime });
    const { occurrences, findings, notes, errors, warnings } = explanation;
    total.occurrences += occurrences.length;
    total.uncertain += occurrences.filter(({ uncertain }) => uncertain).length;
    for (const remark of [...findings, ...errors, ...warnings]) {
      total.remarks.push(`${name}:${remark.line}: ${"message" in remark ? remark.message : remark.kind}`);
    }

    const definitions = readWithOracle(source, syntaxOptions(regime, EXPLAIN_LIMITS)).statements.flatMap(functionsIn);
    const answers = lowered[index]!;
    if (definitions.length !== answers.length) return void total.unpaired.push(name);
    total.functions += definitions.length;
    const globalsOf = globalsByFunction(explanation);
    definitions.forEach((definition, position) => {
      const answer = answers[position]!;
      for (const note of notes.filter((each) => contains(definition, (node) => placeOf(node) === placeOf(each)))) {
        total.boxed++;
        if (!answer.includes(BOXED + note.name)) total.falseBoxes.push(`${name}:${note.line}: ${note.name}`);
      }
      const theirs = answer.filter(
        (each) => !each.startsWith(BOXED) && (!UNWRITTEN.has(each) || mentions(definition, each)),
      );
      const ours = globalsOf(definition);
      const onlyJulia = theirs.filter((each) => !ours.has(each));
      const onlyExplain = [...ours].filter((each) => !theirs.includes(each));
      if (onlyJulia.length + onlyExplain.length === 0) return;
      total.disagreements.push({ place: `${name}:${definition.line}`, onlyJulia, onlyExplain });
    });
  });
  return total;
}

/** For each file, for each of its functions, the global names and the boxed ones. */
async function lowerWithJulia(julia: string, files: readonly Sample[]): Promise<string[][][]> {
  const input = files.map(({ source }) => `${Buffer.from(source).toString("hex")}\n`).join("");
  const { stdout } = await execa(julia, ["--startup-file=no", "-O0", LOWERER], { input, lines: true });
  if (stdout.length !== files.length) throw new Error(`Julia answered ${stdout.length} of ${files.length} files`);
  return stdout.map((line) => (line.match(/[^\t]*\t/g) ?? []).map((field) => field.match(/\S+/g) ?? []));
}

function functionsIn(node: Node): Node[] {
  if (node.kind !== "expr") return [];
  if (node.head === "toplevel") return node.args.flatMap(functionsIn);
  const [first, last] = [node.args[0], node.args.at(-1)!];
  if (node.head === "module" && isExpr(last, "block")) return last.args.flatMap(functionsIn);
  if (node.head === "macrocall" && first?.kind === "globalref" && first.name === "@doc") return functionsIn(last);
  return node.head !== "->" && isFunctionDefinition(node) && !containsHead(node, ["macrocall"]) ? [node] : [];
}

/** A function's global occurrences, and the operators that its syntax implies, such as the `+` of `x += 1`. */
function globalsByFunction({ occurrences, statements }: Explanation): (definition: Node) => Set<string> {
  const globals = new Map(
    occurrences.filter(({ binding }) => binding === "global").map((each) => [placeOf(each), each]),
  );
  return (definition) => {
    const { reads = [] } = statements.findLast(({ line }) => line <= definition.line) ?? {};
    const names = new Set(reads.filter((name) => !isNameStart(name.codePointAt(0)!)));
    forEachSyntax(definition, (node) => {
      const occurrence = node.kind === "symbol" && globals.get(placeOf(node));
      if (occurrence) names.add(occurrence.name);
    });
    return names;
  };
}
