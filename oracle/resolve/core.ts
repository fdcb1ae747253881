import type { RuleId } from "../rules.js";
import type { JuliaModule, Value } from "../runtime/values.js";
import type { Expr, OtherLiteral, Position } from "../syntax/ast.js";

/**
 * The small language that every Julia construct is desugared to. It has one kind of scope, so the rules are stated
 * once. The later passes fill in the fields marked "resolved".
 */
export type Core =
  | Constant
  | SizedConstant
  | Name
  | Temp
  | Builtin
  | GlobalReference
  | Assign
  | DeclareLocal
  | DeclareGlobal
  | DeclareConst
  | DeclareType
  | RequireOuter
  | IsDefined
  | ListLocals
  | Block
  | ScopeBlock
  | If
  | While
  | For
  | ExitBlock
  | Exit
  | Label
  | Goto
  | Return
  | TryCatch
  | TryFinally
  | Call
  | Splat
  | Primitive
  | FunctionDefinition
  | HoistedDefinitions
  | OnlyIfUsed
  | TopLevelOnly
  | NotModelled;

export interface Constant {
  readonly kind: "constant";
  readonly value: Value;
}

export interface SizedConstant {
  readonly kind: "sized-constant";
  readonly literal: OtherLiteral;
}

/** One occurrence of a name. */
export interface Name extends Position {
  readonly kind: "name";
  readonly name: string;
  /** Put there by desugaring, like the `+` of `x += 1`. */
  readonly implicit: boolean;
  /** Resolved: the local that it refers to, or null for a global. */
  variable: Variable | null;
  /** Resolved: the rule that decided. */
  rule: RuleId;
}

/** An intermediate value, invisible to the program. Each object is a different one. */
export interface Temp {
  readonly kind: "temp";
}

/** A function of Base's that syntax calls directly, whatever its name means at that place. */
export interface Builtin extends Position {
  readonly kind: "builtin";
  readonly name: string;
}

export interface GlobalReference extends Position {
  readonly kind: "global-reference";
  /** Null for the module that the code runs in. */
  readonly module: JuliaModule | "Base" | "Core" | null;
  readonly name: string;
}

export type Reference = Name | GlobalReference;

export interface Assign {
  readonly kind: "assign";
  readonly target: Reference | Temp;
  readonly value: Core;
  /** Written with `const`. */
  readonly constant: boolean;
  /** Set where the source shows no `=`: a catch variable, or a loop variable that is not declared. */
  readonly origin: RuleId | null;
}

export interface DeclareLocal {
  readonly kind: "declare-local";
  readonly target: Name;
  readonly origin: RuleId;
  /** It gets its value as its scope begins, as in a `let` header. Such a local may hide a static parameter. */
  readonly initialised: boolean;
}

export interface DeclareGlobal {
  readonly kind: "declare-global";
  readonly target: Reference;
  readonly origin: RuleId;
}

export interface DeclareConst {
  readonly kind: "declare-const";
  readonly target: Reference;
  /** A type alias: constant if it is a global, an ordinary variable otherwise. */
  readonly onlyIfGlobal: boolean;
}

export interface DeclareType {
  readonly kind: "declare-type";
  readonly target: Reference;
  readonly type: Core;
}

export interface RequireOuter {
  readonly kind: "require-outer";
  readonly loop: Construct;
  readonly target: Name;
}

export interface IsDefined {
  readonly kind: "is-defined";
  readonly target: Reference;
}

/** `Base.@locals`. */
export interface ListLocals extends Position {
  readonly kind: "list-locals";
  /** Resolved. */
  readonly names: Name[];
}

export interface Block {
  readonly kind: "block";
  readonly body: Core[];
}

export type Form =
  | "statement"
  | "function"
  | "let"
  | "for"
  | "while"
  | "try"
  | "catch"
  | "else"
  | "finally"
  | "comprehension"
  | "type"
  | "where";

/** A piece of source that opens scopes. One may open several, as `let a = 1, b = 2` does. */
export interface Construct extends Position {
  readonly form: Form;
  /** Under the proposals that mark blocks: the innermost mark around it. */
  mark?: "global" | "local";
}

export interface ScopeBlock {
  readonly kind: "scope";
  readonly construct: Construct;
  /** Shields the globals even outside a function. Scopes within a hard one are hard too. */
  readonly hard: boolean;
  body: Core;
  /** Resolved: the locals that are made anew each time the scope is entered. */
  variables: Variable[];
}

export interface If {
  readonly kind: "if";
  test: Core;
  then: Core;
  otherwise: Core;
}

export interface While {
  readonly kind: "while";
  readonly test: Core;
  readonly body: Core;
}

export interface For extends Position {
  readonly kind: "for";
  readonly iterable: Core;
  readonly item: Temp;
  readonly body: Core;
}

export interface ExitBlock {
  readonly kind: "exit-block";
  readonly label: "break" | "continue";
  readonly body: Core;
}

/** Leaves the innermost `ExitBlock` with its label. */
export interface Exit extends Position {
  readonly kind: "exit";
  readonly label: "break" | "continue";
}

export interface Label extends Position {
  readonly kind: "label";
  readonly label: string;
}

export interface Goto extends Position {
  readonly kind: "goto";
  readonly label: string;
}

export interface Return {
  readonly kind: "return";
  readonly value: Core;
}

export interface TryCatch {
  readonly kind: "try-catch";
  body: Core;
  readonly exception: Temp;
  handler: Core;
  otherwise: Core | null;
}

export interface TryFinally extends Position {
  readonly kind: "try-finally";
  body: Core;
  cleanup: Core;
}

export interface Call extends Position {
  readonly kind: "call";
  readonly callee: Core;
  readonly args: readonly Core[];
  /** Gives a named tuple. */
  readonly keywords: Core | null;
}

/** Only among the arguments of a call or a primitive. */
export interface Splat {
  readonly kind: "splat";
  readonly value: Core;
}

/** The steps that no Julia function takes. `oracle/evaluate/primitives.ts` describes each. */
export type Operation =
  | "self"
  | "this-module"
  | "latest-world"
  | "call-body"
  | "given-keywords"
  | "has-keyword"
  | "keyword"
  | "other-keywords"
  | "missing-keyword"
  | "named-tuple"
  | "merge-named-tuples"
  | "start-destructuring"
  | "next-element"
  | "other-elements"
  | "shape-like"
  | "type-variable"
  | "union-all"
  | "begin-type"
  | "set-supertype"
  | "finish-type"
  | "new"
  | "new-from-splat";

export interface Primitive extends Position {
  readonly kind: "primitive";
  readonly operation: Operation;
  readonly args: readonly Core[];
}

/** One `function`, `->` or `f(x) = ...`. Default arguments make it several methods; `function f end` has none. */
export interface FunctionDefinition extends Position {
  readonly kind: "function";
  /** A name; nothing; or whatever each method's signature gives: a function or type, or the type of a callable. */
  readonly owner: Reference | "anonymous" | "value" | "instance";
  readonly methods: readonly Method[];
  /** Resolved: the closure that it is part of, or null if it adds methods to a global function. */
  closure: Closure | null;
}

export interface Method {
  /** Gives `(owner, static parameters, argument types...)`. Null where no type is written. */
  readonly signature: Lambda | null;
  readonly lambda: Lambda;
  readonly variadic: boolean;
  readonly acceptsKeywords: boolean;
  /** With keywords, `lambda` only fills in their defaults, and then calls this with them before the other arguments. */
  readonly body: Method | null;
}

export interface Lambda {
  /** Only one proposal has a `file`, whose variables outlast a statement. */
  readonly role: "statement" | "method" | "signature" | "file";
  /** The name of the object being called, in `(f::Type)(x) = ...`. */
  readonly self: Name | null;
  readonly parameters: readonly Name[];
  readonly staticParameters: readonly Name[];
  /** Holds the type that returned values are converted to. */
  readonly returnType: Temp | null;
  readonly scope: ScopeBlock;
  /** Resolved: the locals of enclosing lambdas that it needs. All the methods of one closure share one array. */
  captures: Variable[];
  /** Resolved: its own declarations of globals and assignments to them, which take effect when it is defined. */
  readonly globalEffects: { readonly target: Reference; readonly assigns: boolean }[];
}

/** A local or anonymous function: all the definitions of one name within one lambda. */
export interface Closure {
  readonly name: string | null;
  readonly definitions: FunctionDefinition[];
  readonly captures: Variable[];
  /** The one definition that makes the function object and assigns the name. */
  creator: FunctionDefinition;
}

export type GlobalDeclaration = Extract<Core, { kind: "assign" | "declare-global" | "declare-type" }>;

/** Where the methods of closures are really defined: ahead of the top-level code that holds them. */
export interface HoistedDefinitions {
  readonly kind: "hoisted";
  readonly definitions: readonly FunctionDefinition[];
  /** The globals of these are declared here, and not where they stand. */
  readonly declared?: readonly GlobalDeclaration[];
}

/** Gives its construct a value, and is skipped where none is needed. */
export interface OnlyIfUsed {
  readonly kind: "only-if-used";
  readonly value: Core;
}

/** Not allowed inside a function. A `statement` such as `using` is run as a top-level statement of its own. */
export interface TopLevelOnly extends Position {
  readonly kind: "top-level-only";
  readonly keyword: string;
  readonly statement: Expr | null;
}

/** Its names are resolved, but reaching it is `unsupported`. */
export interface NotModelled extends Position {
  readonly kind: "not-modelled";
  readonly what: string;
  readonly args: readonly Core[];
}

export interface Variable {
  readonly name: string;
  /** The rule that made it. */
  readonly origin: RuleId;
  /** The occurrence that made it. */
  readonly at: Position;
  readonly construct: Construct;
  readonly lambda: Lambda;
  /** It hides another variable, or a declared global, of its name. */
  readonly shadows: boolean;
  /** Evaluated anew for each assignment. */
  type: Core | null;
  captured: boolean;
  /** Closures take its value rather than share it. No rule does that, but some releases' bugs do. */
  copiedOnCapture: boolean;
  /** A second assignment throws, as one proposal has it for constants. */
  assignsOnce: boolean;
}
