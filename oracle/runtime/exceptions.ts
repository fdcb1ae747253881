import { Unsupported } from "../failures.js";
import type { UndefinedScope } from "../outcome.js";
import type { Position } from "../syntax/ast.js";
import { ABSTRACT_STRING, EXCEPTION, INT64, SYMBOL } from "./builtin-types.js";
import { ANY, BASE, CORE, TypeFamily, type DataType, type JuliaModule, type Type } from "./types.js";
import { JuliaSymbol, Struct, Thrown, Tuple, type Value } from "./values.js";

function exceptionType(name: string, fields: Record<string, Type> = {}, module = CORE): DataType {
  const [fieldNames, fieldTypes] = [Object.keys(fields), Object.values(fields)];
  return new TypeFamily({ name, module, kind: "struct", supertype: EXCEPTION, fieldNames, fieldTypes }).body;
}

/** Each has the first fields that it has in 1.5, or in the release that added it. */
export const EXCEPTIONS = {
  ArgumentError: exceptionType("ArgumentError", { msg: ABSTRACT_STRING }),
  AssertionError: exceptionType("AssertionError", { msg: ABSTRACT_STRING }),
  BoundsError: exceptionType("BoundsError", { a: ANY, i: ANY }),
  CompositeException: exceptionType("CompositeException", { exceptions: ANY }, BASE),
  DimensionMismatch: exceptionType("DimensionMismatch", { msg: ABSTRACT_STRING }, BASE),
  DivideError: exceptionType("DivideError"),
  DomainError: exceptionType("DomainError", { val: ANY, msg: ABSTRACT_STRING }),
  EOFError: exceptionType("EOFError", {}, BASE),
  ErrorException: exceptionType("ErrorException", { msg: ABSTRACT_STRING }),
  FieldError: exceptionType("FieldError", { type: ANY, field: SYMBOL }),
  InexactError: exceptionType("InexactError", { func: SYMBOL, T: ANY, val: ANY }),
  InterruptException: exceptionType("InterruptException"),
  KeyError: exceptionType("KeyError", { key: ANY }, BASE),
  LoadError: exceptionType("LoadError", { file: ABSTRACT_STRING, line: INT64, error: ANY }),
  MethodError: exceptionType("MethodError", { f: ANY, args: ANY }),
  OverflowError: exceptionType("OverflowError", { msg: ABSTRACT_STRING }),
  StackOverflowError: exceptionType("StackOverflowError"),
  StringIndexError: exceptionType("StringIndexError", { string: ABSTRACT_STRING, index: INT64 }, BASE),
  TaskFailedException: exceptionType("TaskFailedException", { task: ANY }, BASE),
  TypeError: exceptionType("TypeError", { func: SYMBOL, context: ANY, expected: ANY, got: ANY }),
  UndefKeywordError: exceptionType("UndefKeywordError", { var: SYMBOL }),
  UndefRefError: exceptionType("UndefRefError"),
  UndefVarError: exceptionType("UndefVarError", { var: SYMBOL }),
} as const;

/** An exception whose kind is certain but whose fields are only near Julia's. A program may not read or print them. */
export class ApproximateException extends Struct {
  constructor(
    type: DataType,
    fields: Value[],
    /** For people only. */
    readonly summary: string,
    /** Those that a program may read after all. A `msg` is worded as in the recorded release. */
    readonly knownFields?: Readonly<Record<string, Value>>,
  ) {
    super(type, fields);
  }

  override get identityParts(): never {
    throw new Unsupported(`comparing this ${this.type.family.name}`);
  }
}

export class UndefinedVariable extends Struct {
  constructor(
    readonly name: string,
    readonly scope: UndefinedScope,
    /** Where a global was looked up. */
    readonly module?: JuliaModule,
    /** The read of a global, or the occurrence that made a local. */
    readonly at?: Position,
    readonly cause?: UndefinedCause,
    /** The module that lends the name, or those that clash on it. */
    readonly sources: readonly JuliaModule[] = [],
  ) {
    super(EXCEPTIONS.UndefVarError, [new JuliaSymbol(name)]);
  }
}

/** Why a global that its module knows of has no value. */
export type UndefinedCause = "declared" | "too-new" | "ambiguous";

export function exception(kind: keyof typeof EXCEPTIONS, ...fields: Value[]): Thrown {
  return new Thrown(new Struct(EXCEPTIONS[kind], fields));
}

export function approximateException(
  kind: keyof typeof EXCEPTIONS,
  summary: string,
  knownFields?: Readonly<Record<string, Value>>,
): Thrown {
  return new Thrown(new ApproximateException(EXCEPTIONS[kind], [], summary, knownFields));
}

export function undefVarError(name: string, scope: UndefinedScope, module?: JuliaModule, at?: Position): Thrown {
  return new Thrown(new UndefinedVariable(name, scope, module, at));
}

export function undefKeywordError(name: string): Thrown {
  return exception("UndefKeywordError", new JuliaSymbol(name));
}

export function methodError(callee: Value, args: readonly Value[]): Thrown {
  return exception("MethodError", callee, new Tuple(args));
}

/** A MethodError for a call without keywords that matches no method, rather than several. */
export class UnmatchedCall extends Struct {
  constructor(callee: Value, args: readonly Value[]) {
    super(EXCEPTIONS.MethodError, [callee, new Tuple(args)]);
  }
}

/** Pass `isExact: false` unless the message is the running release's, word for word. */
export function errorException(message: string, isExact = true): Thrown {
  return isExact ? exception("ErrorException", message) : approximateException("ErrorException", message);
}

export function argumentError(message: string, isExact = true): Thrown {
  return isExact ? exception("ArgumentError", message) : approximateException("ArgumentError", message);
}

/** `func` is "typeassert" for `x::T`, and "if" for a condition. */
export function typeError(func: string, expected: Value, got: Value, context = ""): Thrown {
  return exception("TypeError", new JuliaSymbol(func), context, expected, got);
}

export function boundsError(collection: Value, indices: readonly Value[]): Thrown {
  return exception("BoundsError", collection, new Tuple(indices));
}
