import { Unsupported } from "../failures.js";
import { JuliaObject, type Value } from "./object.js";

/** A TypeVar stands for a type inside a UnionAll or a signature. */
export type Type = DataType | UnionAll | Union | TypeVar;

// Every walk over a type recurses, so types stay small enough for that.
export const MAX_TYPE_DEPTH = 100;
const MAX_TYPE_SIZE = 100_000;

/** Types name their module, so modules are declared beside them. The evaluator's subclass holds the bindings. */
export class JuliaModule extends JuliaObject {
  constructor(
    readonly name: string,
    /** None for Main, Base and Core. */
    readonly parent?: JuliaModule,
  ) {
    super();
  }

  get type(): DataType {
    return MODULE;
  }
}

/** A submodule of Base's, or a package of the standard library, which has no parent. */
export class LibraryModule extends JuliaModule {
  private readonly exported: ReadonlySet<string>;

  constructor(
    name: string,
    parent: JuliaModule | undefined,
    /** What any release exports, apart from Base's own names, with spaces between. */
    exported: string,
  ) {
    super(name, parent);
    this.exported = new Set([name, ...exported.split(/\s+/)]);
  }

  exports(name: string): boolean {
    return this.exported.has(name);
  }
}

export const CORE = new JuliaModule("Core");
export const BASE = new JuliaModule("Base");

export interface TypeDeclaration {
  readonly name: string;
  readonly module: JuliaModule;
  readonly kind: "abstract" | "struct" | "mutable" | "primitive";
  readonly parameters?: readonly TypeVar[];
  readonly supertype?: DataType;
  readonly fieldNames?: readonly string[];
  readonly fieldTypes?: readonly Type[];
  readonly constFields?: readonly string[];
  /** How many fields every constructor sets. */
  readonly initialised?: bigint;
}

/** One type definition: what `Point{Int}`, `Point{Float64}` and `Point` share. */
export class TypeFamily {
  readonly name: string;
  readonly module: JuliaModule;
  readonly kind: TypeDeclaration["kind"];
  readonly constFields: readonly string[];
  readonly initialised: bigint | undefined;
  readonly parameters: readonly TypeVar[];
  readonly fieldNames: readonly string[];
  /** The type applied to its own parameters. */
  readonly body: DataType;
  /** What the type's name is bound to. */
  readonly wrapper: DataType | UnionAll;

  // A definition may mention its own type, so these can be set once `wrapper` exists. They use `parameters`.
  supertype: DataType | undefined;
  fieldTypes: readonly Type[];

  constructor(declaration: TypeDeclaration) {
    this.name = declaration.name;
    this.module = declaration.module;
    this.initialised = declaration.initialised;
    this.constFields = declaration.constFields ?? [];
    this.kind = declaration.kind;
    this.parameters = declaration.parameters ?? [];
    this.supertype = declaration.supertype;
    this.fieldNames = declaration.fieldNames ?? [];
    this.fieldTypes = declaration.fieldTypes ?? this.fieldNames.map(() => ANY);
    this.body = new DataType(this, this.parameters);
    this.wrapper = this.parameters.reduceRight<DataType | UnionAll>((body, v) => new UnionAll(v, body), this.body);
  }

  /** The type with these parameters, unchecked. Programs go through `applyType`. */
  of(...parameters: Value[]): DataType {
    return new DataType(this, parameters);
  }

  get isBuiltin(): boolean {
    return isLibraryModule(this.module);
  }
}

export function isLibraryModule(module: JuliaModule): boolean {
  return module === CORE || module === BASE || module instanceof LibraryModule;
}

abstract class TypeTerm extends JuliaObject {
  readonly depth: number = 1;
  readonly size: number = 1;
  /** False only if no TypeVar occurs inside. */
  readonly mentionsVariables: boolean = false;

  constructor(parts: readonly (Value | undefined)[]) {
    super();
    for (const part of parts) {
      if (!(part instanceof TypeTerm)) continue;
      this.depth = Math.max(this.depth, part.depth + 1);
      this.size += part.size;
      this.mentionsVariables ||= part.mentionsVariables;
    }
    if (this.depth > MAX_TYPE_DEPTH || this.size > MAX_TYPE_SIZE) throw new Unsupported("a very large type");
  }
}

/** A type without parameters is one object. Others are made afresh, so compare them with `isSameType`. */
export class DataType extends TypeTerm {
  constructor(
    readonly family: TypeFamily,
    readonly parameters: readonly Value[],
  ) {
    super(parameters);
  }

  get type(): DataType {
    return DATA_TYPE;
  }
}

export class UnionAll extends TypeTerm {
  constructor(
    readonly variable: TypeVar,
    readonly body: Type,
  ) {
    super([variable, body]);
  }

  get type(): DataType {
    return UNION_ALL;
  }
}

/** Made by `unionOf`, which flattens and simplifies the members. */
export class Union extends TypeTerm {
  constructor(readonly members: readonly Type[]) {
    super(members);
  }

  get type(): DataType {
    return this.members.length === 0 ? TYPEOF_BOTTOM : UNION;
  }
}

export class TypeVar extends TypeTerm {
  override readonly mentionsVariables = true;

  constructor(
    readonly name: string,
    readonly upper: Type = ANY,
    readonly lower: Type = BOTTOM,
  ) {
    super([upper, lower]);
  }

  get type(): DataType {
    return TYPE_VAR;
  }
}

/** The last parameter of a tuple type that stands for any number of elements, or for `count` of them. */
export class Vararg extends TypeTerm {
  constructor(
    readonly element: Type,
    readonly count?: bigint | TypeVar,
  ) {
    super([element, count]);
  }

  get type(): DataType {
    throw new Unsupported("the type of Vararg");
  }
}

export function isType(value: Value | undefined): value is Type {
  return value instanceof TypeTerm && !(value instanceof Vararg);
}

export function mentionsVariables(value: Value): boolean {
  return value instanceof TypeTerm && value.mentionsVariables;
}

/** The definition behind `Point` or `Point{Int}`: the key for constructors that a program defines. */
export function familyOf(value: Value): TypeFamily | undefined {
  let inner = value;
  while (inner instanceof UnionAll) inner = inner.body;
  return inner instanceof DataType ? inner.family : undefined;
}

export const BOTTOM = new Union([]);
export const ANY: DataType = new TypeFamily({ name: "Any", module: CORE, kind: "abstract" }).body;
export const TYPE = new TypeFamily({ name: "Type", module: CORE, kind: "abstract", parameters: [new TypeVar("T")] });

function kernelType(name: string): DataType {
  return new TypeFamily({ name, module: CORE, kind: "mutable" }).body;
}

export const DATA_TYPE = kernelType("DataType");
export const UNION_ALL = kernelType("UnionAll");
export const UNION = kernelType("Union");
export const TYPEOF_BOTTOM = kernelType("TypeofBottom");
const TYPE_VAR = kernelType("TypeVar");
export const MODULE = kernelType("Module");
