import type { Switches } from "../regimes/index.js";
import type { Lambda, Variable } from "../resolve/core.js";
import { isUnderscore } from "../resolve/desugar/context.js";
import { forEachNode, lambdasOf } from "../resolve/walk.js";
import type { Occurrence, Owner, Span } from "./explanation.js";
import { isLocal, mentionsIn, type Mention } from "./mentions.js";
import { placeOf, positionOf } from "./positions.js";
import type { SourceText } from "./source-text.js";

export interface Setting {
  readonly text: SourceText;
  readonly switches: Switches;
  readonly moduleName: string;
}

/** The names that are written in a resolved statement, by the place of each. */
export function occurrencesIn(statement: Lambda, { text, switches, moduleName }: Setting): Map<string, Occurrence> {
  const written = new Map<string, { span: Span; mentions: Mention[] }>();
  for (const mention of mentionsIn(statement)) {
    const span = text.spanOf(mention.name);
    if (!span || (isUnderscore(mention.name.name) && switches.underscoreRead === "error")) continue;
    const place = placeOf(span);
    if (!written.has(place)) written.set(place, { span, mentions: [] });
    written.get(place)!.mentions.push(mention);
  }

  const { functionNames, captured } = surveyFunctions(statement);
  const ownerOf = ({ construct, lambda }: Variable): Owner => {
    if (lambda.role === "file") return { kind: "file", line: 1, column: 1 };
    const name =
      (construct.form === "function" ? functionNames.get(placeOf(construct)) : undefined) ?? text.macroAt(construct);
    return { kind: construct.form, ...(name && { name }), ...positionOf(construct) };
  };
  const module: Owner = { kind: "module", name: moduleName };

  const occurrences = new Map<string, Occurrence>();
  for (const [place, { span, mentions }] of written) {
    const asWritten = mentions.filter(({ name }) => !name.implicit);
    const telling = asWritten.length > 0 ? asWritten : mentions;
    const { name } = telling[0]!;
    const isMixed = telling.some((other) => isLocal(other.name) !== isLocal(name));
    occurrences.set(place, {
      name: name.name,
      line: span.line,
      column: span.column,
      binding: isLocal(name) ? "local" : "global",
      rule: name.variable?.origin === "global.type-name" ? "global.type-name" : name.rule,
      length: span.length,
      use: useOf(mentions),
      scope: isLocal(name) ? ownerOf(name.variable) : module,
      ...(isLocal(name) && { madeAt: positionOf(name.variable.at) }),
      captured: isLocal(name) && captured.has(identityOf(name.variable)),
      uncertain: isMixed,
      ...(isMixed && { doubt: "this code is part of several methods, and the name is local in only some of them" }),
    });
  }
  return occurrences;
}

function useOf(mentions: readonly Mention[]): Occurrence["use"] {
  const isRead = mentions.some(({ use, name }) => use === "read" && !name.implicit);
  const isWritten = mentions.some(({ use }) => use === "write");
  if (isWritten) return isRead ? "update" : "write";
  return isRead || mentions.every(({ use }) => use === "read") ? "read" : "declare";
}

/** The copies that desugaring makes of a variable, as for a default argument, are one variable to the reader. */
function identityOf({ name, at }: Variable): string {
  return `${placeOf(at)} ${name}`;
}

function surveyFunctions(statement: Lambda): { functionNames: Map<string, string>; captured: Set<string> } {
  const functionNames = new Map<string, string>();
  const captured = new Set<string>();
  const seen = new Set<readonly Variable[]>();
  forEachNode(statement, (node) => {
    if (node.kind !== "function") return;
    if (typeof node.owner !== "string") functionNames.set(placeOf(node), node.owner.name);
    for (const { role, captures } of lambdasOf(node)) {
      if (role !== "method" || seen.has(captures)) continue;
      seen.add(captures);
      for (const variable of captures) captured.add(identityOf(variable));
    }
  });
  return { functionNames, captured };
}
