import { isExpr, type Node, type Position } from "../syntax/ast.js";
import { callParts } from "../syntax/macro-call-parts.js";
import type { Occurrence } from "./explanation.js";
import type { UnknownCall } from "./macros.js";
import { forEachSyntax, placeOf } from "./positions.js";
import { mayInventNames, spelledNames } from "./unseen-code.js";

/** The names that the program's own macros can put into their callers' code. */
export class MacroVocabulary {
  readonly names = new Set<string>();
  /** Whether one of them builds names as it runs. */
  inventsNames = false;
  private readonly defined = new Set<string>();

  learn(statement: Node): void {
    forEachSyntax(statement, (node) => {
      if (!isExpr(node, "macro")) return !isExpr(node, "module");
      const [signature] = node.args;
      const name = isExpr(signature, "call") ? signature.args[0] : signature;
      if (name?.kind === "symbol") this.defined.add(`@${name.name}`);
      spelledNames(node, this.names);
      this.inventsNames ||= mayInventNames(node);
      return false;
    });
  }

  defines(macroName: string): boolean {
    return this.defined.has(macroName);
  }
}

/** The parts of one statement whose meaning is not known, and the names that they could bind. */
export class Suspects {
  private readonly places = new Map<string, string>();
  private readonly names = new Map<string, string>();
  private ownMacro: { readonly doubt: string; readonly vocabulary: MacroVocabulary } | undefined;

  addMacroCalls(calls: readonly UnknownCall[], vocabulary: MacroVocabulary): void {
    for (const { name, call } of calls) {
      const doubt = `\`${name}\` on line ${call.line} could change what this name means`;
      if (vocabulary.defines(name)) this.ownMacro ??= { doubt, vocabulary };
      // A call within another is covered already.
      if (this.places.has(placeOf(call))) continue;
      this.places.set(placeOf(call), doubt);
      for (const argument of callParts(call).args) this.add(argument, doubt);
    }
  }

  add(code: Node, doubt: string): void {
    forEachSyntax(code, (node) => void (node.line > 0 && this.places.set(placeOf(node), doubt)));
    for (const name of spelledNames(code)) if (!this.names.has(name)) this.names.set(name, doubt);
  }

  at(place: Position): string | undefined {
    return this.places.get(placeOf(place));
  }

  named(name: string): string | undefined {
    return this.names.get(name) ?? (this.ownMacro?.vocabulary.names.has(name) ? this.ownMacro.doubt : undefined);
  }

  /** A local that is made elsewhere stays a local, and a global that is declared or at top level stays a global. */
  doubtAbout(occurrence: Occurrence): string | undefined {
    const { name, line, column, rule, madeAt } = occurrence;
    // The span of a dotted operator leaves out the dot.
    const within = this.at(occurrence) ?? (/^\w/.test(name) ? undefined : this.at({ line, column: column - 1 }));
    if (within) return within;
    if (madeAt) return this.at(madeAt) ?? (rule.startsWith("soft.") ? this.named(name) : undefined);
    return rule === "global.top-level" || rule === "global.declared" ? undefined : this.named(name);
  }
}
