import { isExpr, type Node } from "../../../oracle/syntax/ast.js";
import { isSignature } from "../../../oracle/syntax/shapes.js";
import type { Answer } from "../../protocol/engine.js";
import { toOutcome } from "../case.js";
import type { Gap } from "../results.js";
import { FEATURES, type Feature } from "../features.js";
import {
  calls,
  collectsNothing,
  holds,
  iteratesWith,
  iterationsOf,
  prints,
  printsCaught,
  printsSeveral,
  takesArgument,
  updates,
  type Need,
} from "./usage.js";

/** The plainest use of one thing that cases need. No rule of scope, right or wrong, changes what it prints. */
export interface Probe {
  /** Permanent, since results and baselines hold it. */
  id: string;
  about: string;
  source: string;
  stdout: string;
  isNeededBy: Need;
  /** The tag of just those programs that need it, if there is one. */
  feature?: Feature;
}

export function gapOf(engine: string, { id, about, source, stdout }: Probe, answer: Answer): Gap {
  const given = answer.status === "finished" ? { actual: answer.outcome } : { detail: answer.reason };
  return { engine, id, about, source, expected: toOutcome({ stdout }), ...given };
}

function probe(id: string, about: string, isNeededBy: Need, source: string, printed = "2"): Probe {
  return { id, about, isNeededBy, source: `${source}\n`, stdout: `${printed}\n` };
}

function feature(id: Feature, source: string, printed?: string): Probe {
  return { ...probe(id, FEATURES[id], ({ features }) => features.has(id), source, printed), feature: id };
}

function library(name: string, source: string, printed?: string): Probe {
  return probe(name, `\`${name}\``, calls(name), source, printed);
}

const isGiven = (node: Node | undefined): boolean => node?.kind === "expr";

/** What a case may use in passing, and is never about. */
export const SCAFFOLDING_PROBES: readonly Probe[] = [
  probe("print-boolean", "printing `true` and `false`", prints(/true|false/), "println(false)", "false"),
  probe("print-float", "printing a whole `Float64`", prints(/\d\.0/), "println(2.0)", "2.0"),
  probe("print-vector", "printing a vector", prints(/\[.*\]/), "println([1, 2])", "[1, 2]"),
  probe("print-tuple", "printing a tuple", prints(/\(.*,.*\)/), "println((1, 2))", "(1, 2)"),
  probe("print-several", "`println` of several values", printsSeveral, "println(1, 2)", "12"),
  probe("print-caught", "printing a caught integer", printsCaught, "try\n    throw(2)\ncatch e\n    println(e)\nend"),
  probe("collect-nothing", "a comprehension of `nothing`", collectsNothing, "[println(2) for i in 1:1]"),
];

const LANGUAGE: Probe[] = [
  probe("update", "`+=` and its like", updates, "a = 1\na += 1\nprintln(a)"),
  feature("if", "if 1 < 2\n    println(2)\nend"),
  probe("short-circuit", "`&&` and `||`", holds("&& ||"), "1 < 2 && println(2)"),
  feature("string", 'println("a")', "a"),
  feature("interpolation", 'println("a$(1 + 1)")', "a2"),
  feature("float", "println(1.5)", "1.5"),
  feature("array", "a = [1, 2]\nprintln(2)"),
  feature("index", "a = [1, 2]\nprintln(a[2])"),
  probe(
    "set-index",
    "assigning to an element",
    holds("= +=", ({ args }) => isExpr(args[0], "ref")),
    "a = [1]\na[1] = 2\nprintln(a[1])",
  ),
  feature("tuple", "a = (1, 2)\nprintln(2)"),
  feature("destructuring", "a, b = 1, 2\nprintln(b)"),
  feature("assignment-value", "println(1 + (a = 1))"),
  feature("broadcast", "a = [1] .+ 1\nprintln(a[1])"),

  feature("for", "for i in 1:2\n    println(i)\nend", "1\n2"),
  feature("while", "while 2 < 1\n    println(1)\nend\nprintln(2)"),
  feature("break", "for i in 1:2\n    println(2)\n    break\nend"),
  probe(
    "comma-for",
    "a `for` with several variables",
    holds("for", (node) => iterationsOf(node).length > 1),
    "for i in 1:1, j in 2:2\n    println(j)\nend",
  ),
  probe(
    "iteration-pattern",
    "a tuple of loop variables",
    iteratesWith("tuple"),
    "for (i, j) in ((1, 2),)\n    println(j)\nend",
  ),
  probe("iteration-type", "a loop variable with a type", iteratesWith("::"), "for i::Int in 2:2\n    println(i)\nend"),
  feature("let", "let a = 1\n    println(2)\nend"),
  probe(
    "catch",
    "`try` with `catch`",
    holds("try", ({ args }) => isGiven(args[2])),
    "try\n    println(2)\ncatch\nend",
  ),
  probe(
    "finally",
    "`try` with `finally`",
    holds("try", ({ args }) => isGiven(args[3])),
    "try\n    println(1)\nfinally\n    println(2)\nend",
    "1\n2",
  ),
  library("throw", "try\n    throw(1)\ncatch\n    println(2)\nend"),
  library("error", 'try\n    error("a")\ncatch\n    println(2)\nend'),
  library("===", "if 2 === 2\n    println(2)\nend"),

  feature("comprehension", "[i for i in 1:2]\nprintln(2)"),
  probe("typed-comprehension", "`T[... for ...]`", holds("typed_comprehension"), "Int[i for i in 1:2]\nprintln(2)"),
  probe("filter", "`if` in a comprehension", holds("filter"), "[i for i in 1:2 if i > 1]\nprintln(2)"),
  probe(
    "nested-comprehension",
    "two `for`s in a comprehension",
    holds("flatten"),
    "[j for i in 1:1 for j in 1:2]\nprintln(2)",
  ),
  probe(
    "matrix-comprehension",
    "two ranges in a comprehension",
    holds("generator", (node) => iterationsOf(node).length > 1),
    "[j for i in 1:1, j in 1:2]\nprintln(2)",
  ),
  library("sum", "println(sum(2:2))"),
  feature("generator", "sum(i for i in 1:2)\nprintln(2)"),

  probe(
    "function",
    "`function f(x)`",
    holds("function", ({ args }) => isSignature(args[0])),
    "function f(a)\n    println(a)\nend\nf(2)",
  ),
  probe(
    "short-function",
    "`f(x) = ...`",
    holds("=", ({ args }) => isSignature(args[0])),
    "f(a) = a\nprintln(f(2))",
  ),
  probe("return", "`return`", holds("return"), "function f()\n    return 2\nend\nprintln(f())"),
  feature("closure", "function f()\n    function g(a)\n        println(a)\n    end\n    g(2)\nend\nf()"),
  probe(
    "anonymous-function",
    "`function (x)`",
    holds("function", ({ args }) => isExpr(args[0], "tuple")),
    "f = function (a)\n    a\nend\nprintln(f(2))",
  ),
  probe(
    "arrow",
    "`x -> ...`",
    // The arrow under a `do` is the parser's own.
    ({ expressions }) => expressions.some(({ head, args }) => head !== "do" && args.some((part) => isExpr(part, "->"))),
    "f = a -> a\nprintln(f(2))",
  ),
  probe(
    "arrow-argument",
    "`x -> ...` as an argument",
    holds("call", ({ args }) => args.slice(1).some((argument) => isExpr(argument, "->"))),
    "function f(g)\n    println(2)\nend\nf(a -> a)",
  ),
  feature("do", "function f(g)\n    g(2)\nend\nf() do a\n    println(a)\nend"),
  feature("default-argument", "function f(a = 2)\n    println(a)\nend\nf()"),
  feature("keyword-argument", "function f(; a = 1)\n    println(a)\nend\nf(a = 2)"),
  probe(
    "argument-pattern",
    "a tuple of names as an argument",
    takesArgument("tuple"),
    "function f((a, b))\n    println(b)\nend\nf((1, 2))",
  ),
  feature("splat", "function f(a...)\n    println(2)\nend\nf(1, 2)"),
  feature("type-annotation", "function f(a::Int)\n    println(a)\nend\nf(2)"),
  feature("where", "function f(a::T) where {T}\n    println(a)\nend\nf(2)"),
  feature("local", "function f()\n    local a = 2\n    println(a)\nend\nf()"),
  feature("global", "a = 1\nfunction f()\n    global a\n    println(2)\nend\nf()"),
  feature("const", "const a = 2\nprintln(a)"),
  feature("goto", "function f()\n    @goto last\n    println(1)\n    @label last\n    println(2)\nend\nf()"),

  feature("struct", "struct S\n    a\nend\nprintln(S(2).a)"),
  feature("module", "module M\nprintln(2)\nend"),
  feature("import", "module M\nexport f\nfunction f()\n    println(2)\nend\nend\nusing .M\nf()"),
  feature("quote", "a = :(1 + 1)\nprintln(2)"),
  feature("macro", "macro m()\n    2\nend\nprintln(@m())"),
  library("esc", "macro m(a)\n    esc(a)\nend\nprintln(@m(2))"),
  library("eval", "println(eval(:(1 + 1)))"),
  library("@eval", "println(@eval 1 + 1)"),
  library("include_string", 'println(include_string(Main, "1 + 1"))'),
  library("@isdefined", "a = 1\nif @isdefined(a)\n    println(2)\nend"),
  library("isdefined", "a = 1\nif isdefined(Main, :a)\n    println(2)\nend"),
  library("push!", "a = [1]\npush!(a, 2)\nprintln(a[2])"),
  library("foreach", "foreach(println, 2:2)"),
  library("Ref", "a = Ref(2)\nprintln(a[])"),
];

/** A probe builds on the earlier ones that its own program needs. */
export const PROBES: readonly Probe[] = [...LANGUAGE, ...SCAFFOLDING_PROBES];
