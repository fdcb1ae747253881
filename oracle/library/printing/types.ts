import { Unsupported } from "../../failures.js";
import * as R from "../../runtime/index.js";
import { DataType, UnionAll, type JuliaModule, type Runtime, type Type, type Value } from "../../runtime/index.js";
import { isBaseExport, isCoreExport } from "../../regimes/base-names.js";
import { SUB_STRING, isOpaque } from "../data/library-types.js";
import { traitsOf } from "../registry.js";
import { isIdentifier } from "./scalars.js";

/** Shows a type parameter that is not itself a type. */
type ShowValue = (value: Value) => string;

/** False where the compiler makes up the function's name. */
export function hasPlainName(runtime: Runtime, f: R.JuliaFunction): boolean {
  return !f.name.includes("#") && (!f.isClosure || traitsOf(runtime).keepsLocalFunctionNames);
}

export function moduleName(runtime: Runtime, module: JuliaModule): string {
  const { parent, name } = module;
  const isRoot = !parent || parent === module || (parent === runtime.main && traitsOf(runtime).isLegacy);
  return isRoot ? name : `${moduleName(runtime, parent)}.${name}`;
}

/** A name as Main would write it: with its module, unless it means the same there. */
export function qualifiedName(runtime: Runtime, module: JuliaModule, name: string, value: Value): string {
  // Julia prints such a type with the numbers of the worlds that have it.
  const mayBeRebound = runtime.regime.switches.bindingWorldAge && R.isType(value) && !R.isLibraryModule(module);
  if (mayBeRebound && runtime.inspector.latestValueOf(module, name) !== value)
    throw new Unsupported("printing a type whose name has been rebound");
  if (module === runtime.main) return name;
  const isVisible = R.isLibraryModule(module)
    ? isBaseExport(name, runtime.regime) || isCoreExport(name, runtime.regime)
    : [module, runtime.main].includes(runtime.inspector.ownerOf(runtime.main, name)!) &&
      runtime.isDefined(runtime.main, name) &&
      runtime.getGlobal(runtime.main, name) === value;
  const isImported = isVisible && !R.isLibraryModule(module);
  if (isImported && (value instanceof R.JuliaFunction || !traitsOf(runtime).printsImportedNamesBare)) {
    throw new Unsupported("printing this imported name");
  }
  return isVisible ? name : `${moduleName(runtime, module)}.${name}`;
}

export function typeName(runtime: Runtime, type: Type, showValue: ShowValue): string {
  const traits = traitsOf(runtime);
  const show = (part: Value): string => (R.isType(part) ? typeName(runtime, part, showValue) : showValue(part));
  const braces = (parts: readonly Value[]): string =>
    `{${parts.map(show).join(traits.printsTypeAliases ? ", " : ",")}}`;
  runtime.step(1);

  if (type instanceof R.TypeVar) return type.name;
  if (type instanceof R.Union) return `Union{${sortedMembers(runtime, type).map(show).join(", ")}}`;
  if (type instanceof UnionAll) return unionAllName(runtime, type, show);
  const { family, parameters } = type;
  if (isOpaque(type) || family.name === "#")
    throw new Unsupported(`printing the type of this ${family.name === "#" ? "closure" : "value"}`);
  if (family.name.startsWith("#")) return functionTypeName(runtime, type);
  if (type === R.NOTHING && traits.isLegacy) return "Void";
  if (family === R.NAMED_TUPLE && traits.printsNamedTupleTypeAsMacro)
    throw new Unsupported("printing a NamedTuple type");
  if (family === R.TUPLE) {
    if (R.isSameType(type, R.ANY_TUPLE)) return "Tuple";
    const repeats = parameters.length > 3 && parameters.every((part) => R.egal(part, parameters[0]!));
    if (repeats) return `NTuple${braces([BigInt(parameters.length), parameters[0]!])}`;
    const endsInRun = parameters.length > 4 && parameters.slice(-4).every((part) => R.egal(part, parameters.at(-1)!));
    if (endsInRun || !parameters.every(R.isType)) throw new Unsupported("printing this Tuple type");
    return `Tuple${braces(parameters)}`;
  }
  const alias = traits.printsTypeAliases ? arrayAlias(type) : undefined;
  if (alias) return alias + (parameters.length > 1 ? braces(parameters.slice(0, 1)) : "");
  return (
    qualifiedName(runtime, family.module, family.name, family.wrapper) +
    (parameters.length > 0 ? braces(parameters) : "")
  );
}

function arrayAlias({ family, parameters }: DataType): string | undefined {
  const shape = parameters.at(-1) === 1n ? "Vector" : parameters.at(-1) === 2n ? "Matrix" : undefined;
  if (!shape || ![R.ARRAY, R.ABSTRACT_ARRAY, R.DENSE_ARRAY, R.BIT_ARRAY].includes(family)) return undefined;
  return family.name.replace("Array", shape);
}

function unionAllName(runtime: Runtime, type: UnionAll, show: ShowValue): string {
  const family = R.familyOf(type);
  if (family && R.isSameType(type, family.wrapper))
    return qualifiedName(runtime, family.module, family.name, family.wrapper);
  const { variable, body } = type;
  const traits = traitsOf(runtime);
  if (body instanceof DataType && variable.upper === R.ANY && variable.lower === R.BOTTOM) {
    if (!traits.omitsFreeParameters) return `${show(body)} where ${variable.name}`;
    const alias = body.parameters[0] === variable ? arrayAlias(body) : undefined;
    if (alias) return alias;
  }
  throw new Unsupported("printing a type with free parameters");
}

function functionTypeName(runtime: Runtime, { family }: DataType): string {
  const name = family.name.slice(1);
  if (traitsOf(runtime).isLegacy || !isIdentifier(name)) throw new Unsupported("printing this function's type");
  const isPlain = family.module === runtime.main || isBaseExport(name, runtime.regime);
  if (!isPlain || (family.module !== runtime.main && !family.isBuiltin))
    throw new Unsupported("printing this function's type");
  return `typeof(${name})`;
}

/** Julia keeps a union's members in a canonical order: singletons, then other plain data, then by module and name. */
function sortedMembers(runtime: Runtime, { members }: R.Union): Type[] {
  const keyOf = (member: Type): string => {
    const isSimple = member instanceof DataType && member.parameters.length === 0 && member.family.module === R.CORE;
    const isLast = member !== R.NOTHING && members.length === 2 && members.includes(R.NOTHING);
    const hasFields = R.familyOf(member)?.fieldNames.length || [R.ARRAY, SUB_STRING].includes(R.familyOf(member)!);
    if (traitsOf(runtime).isLegacy || !(isSimple || (isLast && hasFields)))
      throw new Unsupported("printing this Union");
    const { kind, name } = R.familyOf(member)!;
    const isBits = kind === "primitive" && member !== R.STRING && member !== R.SYMBOL;
    return `${member === R.NOTHING ? 0 : isBits ? 1 : 2}${name}`;
  };
  return members.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}
