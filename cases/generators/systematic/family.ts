import { isDeepStrictEqual } from "node:util";
import { expectedOutcome, type Expectation, type WrittenCase } from "../../../harness/suite/case.js";
import { isCoreSource } from "../../../harness/suite/core-subset.js";
import { formatCase } from "../../../harness/suite/format-case.js";
import { REGIMES } from "../../../oracle/regimes/index.js";
import { formCases } from "../forms/family.js";
import { DECLARATIONS, NESTS, sourceOf, WRITES, type Construct, type DeclarationAxis, type WriteAxis } from "./axes.js";
import { defaultAnswer, ERAS } from "./eras.js";
import type { Program } from "./model.js";

/** The text of each file of cases/generated/, by its path there. */
export function familyFiles(): Map<string, string> {
  return new Map([...filesOf("systematic", systematicCases()), ...filesOf("forms", formCases())]);
}

function filesOf(script: string, files: [path: string, cases: WrittenCase[]][]): [string, string][] {
  const header = `# Made by \`npm run generate\`. Change cases/generators/${script}/, not this file.\n`;
  return files.map(([path, cases]) => [`${path}.yaml`, [header, ...cases.map(formatCase)].join("\n")]);
}

function systematicCases(): [path: string, cases: WrittenCase[]][] {
  return Object.entries(DECLARATIONS).flatMap(([declarationId, declaration]) =>
    NESTS.map((nest): [string, WrittenCase[]] => {
      const path = `${declarationId}/${nest.map(({ id }) => id).join("-")}`;
      const writes = Object.entries(WRITES);
      return [path, writes.map(([writeId, write]) => caseOf(`generated/${path}/${writeId}`, declaration, nest, write))];
    }),
  );
}

function caseOf(id: string, declaration: DeclarationAxis, nest: Construct[], write: WriteAxis): WrittenCase {
  const program: Program = { declaration, between: nest.map(({ block }) => block), write };
  const { outcome, rule } = defaultAnswer(program);
  const source = sourceOf(declaration, nest, write);
  const places = nest.map(({ words }) => ` in ${words}`).reverse();
  return withoutSpareEntries({
    id,
    about: `\`x\` is ${declaration.words}, and is ${write.words}${places.join("")}.`,
    rules: write.form === "catch-variable" ? ["try.catch-variable", rule] : [rule],
    tags: outcome.error?.kind !== "syntax" && isCoreSource(source) ? ["core"] : [],
    generated: true,
    source,
    expect: [...ERAS.map(({ when, answer }) => ({ when, ...answer(program).outcome })), outcome],
  });
}

/** Drops each entry without which every regime would still get the same answer. */
function withoutSpareEntries(full: WrittenCase): WrittenCase {
  const answers = (expect: Expectation[]): unknown[] =>
    REGIMES.map((regime) => expectedOutcome({ ...full, expect }, regime));
  const wanted = answers(full.expect);
  const expect = full.expect.reduceRight((kept, entry) => {
    const fewer = kept.filter((other) => other !== entry);
    return isDeepStrictEqual(answers(fewer), wanted) ? fewer : kept;
  }, full.expect);
  return { ...full, expect };
}
