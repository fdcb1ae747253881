import type { MacroVocabulary } from "./suspects.js";

/** Why a global may or may not exist. */
export interface Doubt {
  readonly reason: string;
  /** The program itself assigns the name somewhere, so the global probably exists. */
  readonly isLikely: boolean;
  /** It concerns this very name, where an `include` concerns them all. */
  readonly isSpecific: boolean;
}

function causedBy(cause: string, isSpecific: boolean): Doubt {
  return { reason: `${cause} may define a global of this name`, isLikely: false, isSpecific };
}

/** Doubts about which globals exist, because of code that cannot be seen. */
export class Doubts {
  private readonly named = new Map<string, Doubt>();
  private general: Doubt | undefined;
  private ownMacro: { readonly doubt: Doubt; readonly vocabulary: MacroVocabulary } | undefined;

  about(name: string): Doubt | undefined {
    const { ownMacro } = this;
    const isSpelled = ownMacro && (ownMacro.vocabulary.names.has(name) || ownMacro.vocabulary.inventsNames);
    return this.named.get(name) ?? (isSpelled ? ownMacro.doubt : this.general);
  }

  /** One of the program's own macros has been called. */
  addOwnMacro(cause: string, vocabulary: MacroVocabulary): void {
    this.ownMacro ??= { doubt: causedBy(cause, false), vocabulary };
  }

  /** `cause` is the subject of a sentence. Without names, it may define any global. */
  add(cause: string, names?: Iterable<string>): void {
    const doubt = causedBy(cause, names !== undefined);
    if (!names) this.general ??= doubt;
    for (const name of names ?? []) if (!this.named.has(name)) this.named.set(name, doubt);
  }
}
