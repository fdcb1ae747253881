import { expect, test } from "vitest";
import { needsRealMain } from "./needs-main.js";

test.each([
  "println(Main.x)",
  "Base.sin(::String) = 1",
  "Base.:+(a::P, b::P) = 1",
  "Base.:(==)(a::P, b::P)::Bool = true",
  "function Base.show(io::IO, p::P)\nend",
  "import Base: sin, +\n+(a::P, b::P) = 1",
  "import Base.sin\nfunction sin(x::T) where T\nend",
  "@eval Base x = 1",
  "Core.eval(Base, :(x = 1))",
  "exit()",
  "(@main)(args) = 0",
  "@async println(1)",
  "wait(@async begin\nThreads.@spawn println(1)\nend)",
  'ENV["A"] = 1',
  "struct P end\nprintln(length(string(P)))",
])("%j needs its own process", (source) => expect(needsRealMain(source)).toBe(true));

test.each([
  "total = 0\nfor i in 1:2\n    total += i\nend",
  "import Base: sin\nsin = 1",
  "x = Base.invokelatest(f)\nBase.sin(0) == 0 && (y = 1)",
  "module M\nf(x) = Core.eval(@__MODULE__, x)\nend",
  "wait(@async x = 1)\nprintln(fetch((Threads.@spawn 2)))",
  "names = [1]\nMainly = names",
])("%j can share one", (source) => expect(needsRealMain(source)).toBe(false));
