import { capturedIdentity } from "../library/index.js";
import type { Lambda } from "../resolve/core.js";
import { functionType, isMoreSpecific, isSameSignature, JuliaFunction, matchSignature } from "../runtime/index.js";
import type { DataType, Native, Signature, Value } from "../runtime/index.js";
import { storageOf } from "./capture-storage.js";
import type { Cell } from "./instructions.js";
import type { ProgramModule } from "../program/module.js";

export interface DefinedMethod {
  /** Starts with the type of the callee, for constructors and callable objects. */
  readonly signature: Signature;
  readonly lambda: Lambda;
  readonly module: ProgramModule;
  /** Null for a closure's method, which uses the cells of the closure that is called. */
  readonly cells: readonly Cell[] | null;
  readonly body: DefinedMethod | null;
  readonly acceptsKeywords: boolean;
}

export interface Match {
  readonly method: DefinedMethod;
  readonly staticValues: readonly (Value | undefined)[];
}

interface Entry {
  readonly method: DefinedMethod;
  /** The worlds in which it is visible. */
  readonly since: number;
  until: number;
}

export class MethodTable {
  private readonly plain: Entry[] = [];
  /** Calls with keywords choose among these alone, and a method without keywords replaces none of them. */
  private readonly withKeywords: Entry[] = [];

  get size(): number {
    return this.plain.length;
  }

  /** Returns whether it replaced a method. */
  add(method: DefinedMethod, world: number): boolean {
    if (method.acceptsKeywords) addEntry(this.withKeywords, method, world);
    return addEntry(this.plain, method, world);
  }

  currentMethods(): DefinedMethod[] {
    return this.plain.filter(({ until }) => until === Infinity).map((entry) => entry.method);
  }

  methods(): DefinedMethod[] {
    return this.plain.map((entry) => entry.method);
  }

  collectMatches(args: readonly Value[], hasKeywords: boolean, world: number, matches: Match[]): void {
    for (const { method, since, until } of hasKeywords ? this.withKeywords : this.plain) {
      const staticValues = since <= world && world < until ? matchSignature(method.signature, args) : undefined;
      if (staticValues) matches.push({ method, staticValues });
    }
  }
}

function addEntry(entries: Entry[], method: DefinedMethod, world: number): boolean {
  const replaced = entries.find(
    (entry) => entry.until === Infinity && isSameSignature(entry.method.signature, method.signature),
  );
  if (replaced) replaced.until = world;
  entries.push({ method, since: world, until: Infinity });
  return replaced !== undefined;
}

/** Undefined where there is no match, or the call is ambiguous. */
export function mostSpecific(matches: readonly Match[]): Match | undefined {
  if (matches.length < 2) return matches[0];
  return matches.find((one) =>
    matches.every((other) => one === other || isMoreSpecific(one.method.signature, other.method.signature)),
  );
}

/** A function that the program made, or a module's own `eval`. */
export class ProgramFunction extends JuliaFunction {
  constructor(
    name: string,
    module: ProgramModule,
    native?: Native,
    readonly table = new MethodTable(),
  ) {
    super(name, module, native);
  }
}

/** What all the closures made by one local function's definitions share. */
export class ClosureType {
  readonly table = new MethodTable();
  private knownType: DataType | undefined;

  constructor(readonly module: ProgramModule) {}

  get type(): DataType {
    return (this.knownType ??= functionType("#", this.module));
  }
}

export class ClosureFunction extends ProgramFunction {
  constructor(
    name: string,
    private readonly closureType: ClosureType,
    readonly cells: readonly Cell[],
    table: MethodTable,
  ) {
    super(name, closureType.module, undefined, table);
  }

  override get isClosure(): boolean {
    return true;
  }

  override get type(): DataType {
    return this.closureType.type;
  }

  /** Closures are immutable, so two with the same fields are one value. The type, being last, is compared first. */
  override get identityParts(): readonly (Value | undefined)[] {
    const variables = this.table.methods()[0]?.lambda.captures ?? [];
    return [
      ...variables.map((variable, index) => capturedIdentity(this.cells[index]!, storageOf(variable))),
      this.type,
    ];
  }
}
