import { groupBy } from "../collections.js";
import type {
  Bindings,
  BoundOccurrence,
  ExpectedBindings,
  ExpectedOccurrence,
  Mismatch,
} from "../protocol/bindings.js";
import type { StatementGlobals } from "../protocol/bindings.js";
import { byStatement } from "./outline.js";

/** Where an answer departs from what is expected, in each form that it gives. Anything else that it says is ignored. */
export function compareBindings(expected: ExpectedBindings, { occurrences, statements }: Bindings): Mismatch[] {
  return [
    ...(statements ? compareStatements(expected, statements) : []),
    ...(occurrences || !statements ? compareOccurrences(expected.occurrences, occurrences ?? []) : []),
  ];
}

function keyOf({ name, line, column }: BoundOccurrence): string {
  return `${line}:${column} ${name}`;
}

function compareOccurrences(expected: readonly ExpectedOccurrence[], given: readonly BoundOccurrence[]): Mismatch[] {
  const answers = groupBy(given, keyOf);
  const variables = new VariablePairs();
  return expected.flatMap((wanted): Mismatch | [] => {
    const { name, line, column, binding, rule } = wanted;
    const found = answers.get(keyOf(wanted));
    // Saying both things of one occurrence is no way to be right.
    const actual = found ? found.find((each) => each.binding !== binding)?.binding : "missing";
    if (actual) return { name, line, column, expected: binding, actual, rule };
    const label = binding === "local" ? found![0].variable : undefined;
    const clash = label === undefined || label === null ? undefined : variables.pair(wanted, label);
    return clash ? { name, line, column, ...clash, rule } : [];
  });
}

/** An analyser's labels must match the expected variables one to one, name by name. */
class VariablePairs {
  private readonly firstOfVariable = new Map<string, { at: BoundOccurrence; label: string | number }>();
  private readonly firstOfLabel = new Map<string, BoundOccurrence>();

  pair(at: BoundOccurrence, label: string | number): Pick<Mismatch, "expected" | "actual" | "other"> | undefined {
    const [variableKey, labelKey] = [`${at.name} ${at.variable}`, `${at.name} ${label}`];
    const place = ({ line, column }: BoundOccurrence): Mismatch["other"] => ({ line, column });
    const first = this.firstOfVariable.get(variableKey);
    if (first) {
      if (first.label === label) return undefined;
      return { expected: "same-variable", actual: "other-variable", other: place(first.at) };
    }
    this.firstOfVariable.set(variableKey, { at, label });
    const namesake = this.firstOfLabel.get(labelKey);
    if (namesake) return { expected: "other-variable", actual: "same-variable", other: place(namesake) };
    this.firstOfLabel.set(labelKey, at);
    return undefined;
  }
}

const MEANINGS = [
  ["writes", "written"],
  ["reads", "read"],
  ["locals", "untouched"],
] as const;

function compareStatements(expected: ExpectedBindings, given: readonly StatementGlobals[]): Mismatch[] {
  const firstLines = expected.statements.map(({ firstLine }) => firstLine);
  const answers = byStatement(firstLines, given);
  const occurrences = byStatement(firstLines, expected.occurrences);
  return expected.statements.flatMap((statement, index) => {
    const entries = answers[index]!;
    const [reads, writes] = [
      new Set(entries.flatMap((each) => each.reads)),
      new Set(entries.flatMap((each) => each.writes)),
    ];
    return MEANINGS.flatMap(([list, meaning]) =>
      statement[list].flatMap((name): Mismatch | [] => {
        const actual =
          entries.length === 0 ? "missing" : writes.has(name) ? "written" : reads.has(name) ? "read" : "untouched";
        if (actual === meaning) return [];
        // Claiming too much is a mistake about a local, and claiming too little is one about a global.
        const binding = meaning === "untouched" || actual === "written" ? "local" : "global";
        const rule = occurrences[index]!.find((each) => each.name === name && each.binding === binding)?.rule;
        return { name, line: statement.line, expected: meaning, actual, ...(rule && { rule }) };
      }),
    );
  });
}
