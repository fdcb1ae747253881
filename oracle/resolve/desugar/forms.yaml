# Model-written programs about the order of evaluation and about rare forms, with what each did as a file on Julia
# 1.5.3, 1.10.8 or 1.12.5.
- source: "function d(); b() = (l = 50; 7); l, h = 1, b(); println(l, h) end; d()"
  answers: { "1.5": "507\n", "1.10": "507\n" }
- source: "function d(); b() = (l = 50; 7); l, h = true, b(); println(l, h) end; d()"
  answers: { "1.5": "true7\n", "1.10": "true7\n" }
- source: "function d(); b() = (l = 50; 7); l, h = 1+1, b(); println(l, h) end; d()"
  answers: { "1.5": "27\n", "1.10": "27\n" }
- source: "function d(); v=[0]; b() = (l = 50; 7); l, v[1] = 1, b(); println(l, v) end; d()"
  answers: { "1.5": "1[7]\n", "1.10": "1[7]\n" }
- source: "function d(); v=[0]; b() = (l = 50; 7); l, v[1] = :a, b(); println(l, v) end; d()"
  answers: { "1.5": "50[7]\n", "1.10": "50[7]\n" }
- source: "function d(y); b() = (y = 50; 7); z = ((l, h) = (y, b())); println(z, l) end; d(1)"
  answers: { "1.5": "(1, 7)1\n", "1.10": "(1, 7)1\n" }
- source: 'a = 1; try; global a, b = 2, error("x"); catch; end; println(a)'
  answers: { "1.5": "2\n", "1.10": "2\n" }
- source: "a, b = 1, (2, 3)...; println(a, b); a, b, c = 1, (5, 6)...; println(a, b, c)"
  answers: { "1.5": "12\n156\n", "1.10": "12\n156\n" }
- source: "a, b... = 1, 2, 3; println(a, b); x = (a, b... = 1,); println(x, b)"
  answers: { "1.5": "throws syntax invalid-assignment", "1.10": "1(2, 3)\nthrows syntax invalid-form" }
- source: "a, b..., c = 1, 2, 3, 4; println(a, b, c); a, b..., c = 1, (2, 3, 4)...; println(a, b, c)"
  answers: { "1.5": "throws syntax invalid-assignment", "1.10": "1(2, 3)4\n1(2, 3)4\n" }
- source: "a..., b... = 1, 2"
  answers: { "1.5": "throws syntax invalid-assignment", "1.10": "throws syntax invalid-form" }
- source: "a, _... = (i for i in 1:3); println(a)"
  answers: { "1.5": "throws syntax invalid-assignment", "1.10": "1\n" }
- source: "x = [1, 2]; x[2], x[1] = x; println(x)"
  answers: { "1.5": "[1, 1]\n", "1.10": "[2, 1]\n" }
- source: "function f(); i = 1; v = [0, 0]; v[i], i = [5, 2]; println(v) end; f()"
  answers: { "1.5": "[5, 0]\n", "1.10": "[0, 5]\n" }
- source: "function f(); i = 1; v = [0, 0]; v[i], i = 5, 2; println(v); i = 1; i, v[i] = 2, 7; println(v) end; f()"
  answers: { "1.5": "[0, 5]\n[0, 7]\n", "1.10": "[0, 5]\n[0, 7]\n" }
- source: "function f(); (a, b), a = [(1, 2), 3]; println(a) end; f()"
  answers: { "1.5": "3\n", "1.10": "1\n" }
- source: "function f(); x = (1, 2); a = (x, y) = x; println(a) end; f()"
  answers: { "1.5": "1\n", "1.10": "1\n" }
- source: "function f(); x = 1; v = [0, 0]; v[x] = x = 2; println(v) end; f()"
  answers: { "1.5": "[0, 2]\n", "1.10": "[0, 2]\n" }
- source: "function f(); x = 1; v = [0, 0]; x = v[x] = 2; println(v) end; f()"
  answers: { "1.5": "[2, 0]\n", "1.10": "[2, 0]\n" }
- source: "function f(); v = [0, 0]; w = v; v[1] = (v = [7, 7]; 2); println(v, w) end; f()"
  answers: { "1.5": "[2, 7][0, 0]\n", "1.10": "[2, 7][0, 0]\n" }
- source: "function f(); v = Ref(0); w = v; v.x = (v = Ref(7); 2); println(v[], w[]) end; f()"
  answers: { "1.5": "20\n", "1.10": "20\n" }
- source: "function f(); v = [1, 2]; i = 1; v[i] += (i = 2; 10); println(v) end; f()"
  answers: { "1.5": "[1, 11]\n", "1.10": "[1, 11]\n" }
- source: "function f(); v = [1, 2]; i = 1; v[i+0] += (i = 2; 10); println(v) end; f()"
  answers: { "1.5": "[11, 2]\n", "1.10": "[11, 2]\n" }
- source: "function f(); v = [1, 2]; x = 5; z = (1; v[(x = 2; 1)] = x); println(v, z) end; f()"
  answers: { "1.5": "[5, 2]2\n", "1.10": "[5, 2]2\n" }
- source: 'p(x) = (print(x); x); v = [1, 2]; q() = (print("q"); v); q()[p(1)] = p(2); q()[end] = p(3); q()[p(1)] += p(4); q()[p((1,))...] = p(5); println(v)'
  answers: { "1.5": "2q1q3q14(1,)5q[5, 3]\n", "1.10": "2q1q3q14(1,)5q[5, 3]\n" }
- source: 'mutable struct R; x; end; p(x) = (print(x); x); r = R(R(1)); q() = (print("q"); r.x); q().x = p(2); q().x += p(3); o = r.x; r.x.x += (r.x = R(0); 1); println(o.x, r.x.x)'
  answers: { "1.5": "q2q360\n", "1.10": "q2q360\n" }
- source: "mutable struct R; x; end; r = R([1]); o = r.x; r.x[1] += (r.x = [0]; 1); println(o, r.x)"
  answers: { "1.5": "[1][2]\n", "1.10": "[1][2]\n" }
- source: "p(x) = (print(x); x); println(p(1) < p(2) <= p(3) < p(4))"
  answers: { "1.5": "2134true\n", "1.10": "2134true\n" }
- source: "function f(x); println(x < (x = 5) < 9) end; f(1)"
  answers: { "1.5": "false\n", "1.10": "false\n" }
- source: "g(a; k) = (a, k); function f(x); println(g(x, k = (x = 2))); println(g(x + 0; k = (x = 3))) end; f(1)"
  answers: { "1.5": "(2, 2)\n(2, 3)\n", "1.10": "(2, 2)\n(2, 3)\n" }
- source: "g(a, b; k) = (a, b, k); function f(x); println(g(k = x, x, (x = 2; 0))) end; f(1)"
  answers: { "1.5": "(2, 0, 2)\n", "1.10": "(2, 0, 2)\n" }
- source: "g(a; k) = 1; g(u1, k = u2)"
  answers: { "1.5": "throws UndefVarError", "1.10": "throws UndefVarError" }
- source: "g(a, b) = (a, b); function f(x); println(g(x, (x = 2; 0);)) end; f(1)"
  answers: { "1.5": "(1, 0)\n", "1.10": "(1, 0)\n" }
- source: "f(x), g(y) = 1, 2; println(f(0), g(0))"
  answers: { "1.5": "12\n", "1.10": "12\n" }
- source: "function t(); f(x), g(y) = [1, 2]; println(f(0), g(0)) end; t()"
  answers: { "1.5": "12\n", "1.10": "12\n" }
- source: "for f(x) in 1:2; println(f(0)); end"
  answers: { "1.5": "1\n2\n", "1.10": "1\n2\n" }
- source: "println([f(0) for f(x) in 1:2])"
  answers: { "1.5": "[1, 2]\n", "1.10": "[1, 2]\n" }
- source: "(0 for 1:2 in 1:2); println(1)"
  answers: { "1.5": "throws syntax invalid-argument", "1.10": "throws syntax invalid-argument" }
- source: "d(g...) = [2v for v in g...]; println(d([3, 4]))"
  answers: { "1.5": "[6, 8]\n", "1.10": "[6, 8]\n" }
- source: "d(g...) = [v for v in g... if v > 3]; println(d([3, 4]))"
  answers: { "1.5": "[4]\n", "1.10": "[4]\n" }
- source: "d(g...) = Int[2v for v in g...]; println(d([3, 4]))"
  answers: { "1.5": "throws syntax invalid-form", "1.10": "throws syntax invalid-form" }
- source: 'p = ["a", "b"]; println("<$(p...)>"); println(([[1,2]]...,)[1]); println(^((2,)..., 2))'
  answers: { "1.5": "<ab>\n[1, 2]\n4\n", "1.10": "<ab>\n[1, 2]\n4\n" }
- source: "struct C{T}; v::T; end; (C{T} where T<:Real)(a, b) = C(a + b); println((C{T} where T<:Real)(1, 2).v)"
  answers: { "1.5": "throws syntax invalid-function-name", "1.10": "3\n" }
- source: 'let k = (Int, Float64); a(::Union{map(k -> Vector{k}, k)...}) = "yes"; println(a([1])); end'
  answers: { "1.5": "yes\n", "1.10": "yes\n" }
- source: 'const l::Int = s = 4.0; println(l, " ", s)'
  answers: { "1.5": "throws syntax typed-global", "1.10": "4 4.0\n" }
- source: 'const a = b = 1; b = "x"; println(isconst(Main, :a), isconst(Main, :b))'
  answers: { "1.5": "truefalse\n", "1.10": "truefalse\n" }
- source: 's(_, f = 2) = f; println(s("i"))'
  answers: { "1.5": "throws syntax underscore-read", "1.10": "throws syntax underscore-read" }
- source: 's(a, _ = 2) = a; println(s("i"))'
  answers: { "1.5": "i\n", "1.10": "i\n" }
- source: 's(_; k = 2) = k; println(s("i"))'
  answers: { "1.5": "throws syntax underscore-read", "1.10": "throws syntax underscore-read" }
- source: 's(_...; k = 2) = k; println(s("i"))'
  answers: { "1.5": "throws syntax underscore-read", "1.10": "throws syntax underscore-read" }
- source: "s(_::Int, _, k) = k; println(s(1, 2, 3))"
  answers: { "1.5": "3\n", "1.10": "3\n" }
- source: "const V = Ref(0)\nconst V[] = 2\nprintln(V[])"
  answers: { "1.5": "2\n", "1.10": "2\n" }
- source: "const V = Ref(0)\nconst V.x = 2\nprintln(V[])"
  answers: { "1.5": "2\n", "1.10": "2\n" }
- source: "const V = Ref(0)\nconst a, V[] = 1, 2\nprintln(V[])"
  answers: { "1.5": "2\n", "1.10": "2\n" }
- source: "function f(); const g() = 1; g() end; println(f())"
  answers: { "1.5": "throws syntax local-const", "1.10": "throws syntax local-const" }
- source: "function f(); local const x = 1; x end; println(f())"
  answers: { "1.5": "throws syntax local-const", "1.10": "throws syntax local-const" }
- source: "const f() = 1; println(f())"
  answers: { "1.5": "1\n", "1.10": "1\n" }
- source: "const a::Int, b = 1.0, 2; println(a, b)"
  answers: { "1.5": "throws syntax typed-global", "1.10": "12\n" }
- source: "println(const a::Int = 1.0)"
  answers: { "1.5": "throws syntax typed-global", "1.10": "1.0\n" }
- source: "x = (const a::Int = 1.0); println(x)"
  answers: { "1.5": "throws syntax typed-global", "1.10": "1.0\n" }
- source: 'function f(); _::Int = "a"; 1 end; println(f())'
  answers: { "1.5": "throws syntax typed-global", "1.10": "throws syntax typed-global-in-function" }
- source: '_::Int = "a"; println(1)'
  answers: { "1.5": "throws syntax typed-global", "1.10": "1\n" }
- source: "v = [1]; p(x) = (print(x); x); v[p(1)]::Int = 2.0; println(v); v[1]::String = 3"
  answers: { "1.5": "1[2]\nthrows TypeError", "1.10": "1[2]\nthrows TypeError" }
- source: "function f(); b = 0; let (a, b...) = (1, 2, 3); end; println(b) end; f()"
  answers: { "1.5": "throws syntax invalid-assignment", "1.10": "(2, 3)\n" }
- source: "function f(); b = 0; for (a, b...) in [(1, 2, 3)]; end; println(b) end; f()"
  answers: { "1.5": "throws syntax invalid-assignment", "1.10": "(2, 3)\n" }
- source: "function f(); b = 0; g((a, b...)) = 1; g((1, 2)); println(b) end; f()"
  answers: { "1.5": "throws syntax invalid-assignment", "1.10": "(2,)\n" }
- source: "function f(); b = 0; [1 for (a, b...) in [(1, 2)]]; println(b) end; f()"
  answers: { "1.5": "throws syntax invalid-assignment", "1.10": "(2,)\n" }
- source: "function f(); b = 0; let; local a, b... = 1, 2; end; println(b) end; f()"
  answers: { "1.5": "throws syntax invalid-assignment", "1.10": "(2,)\n" }
- source: "function f(); global a, b... = 1, 2; end; f(); println(@isdefined(b))"
  answers: { "1.5": "throws syntax invalid-assignment", "1.10": "false\n" }
- source: "const a, b... = 1, 2; println(isconst(Main, :b))"
  answers: { "1.5": "throws syntax invalid-assignment", "1.10": "false\n" }
- source: "v = [1]; a = 1; (v[1], a) += 1"
  answers: { "1.5": "throws syntax invalid-assignment", "1.10": "throws syntax invalid-assignment" }
- source: "+(a::Tuple, b) = (b, b); a = b = 1; (a, b) += 5; println(a, b)"
  answers: { "1.5": "55\n", "1.10": "55\n" }
- source: "ccall = 1"
  answers: { "1.5": "throws syntax invalid-assignment", "1.10": "throws syntax invalid-assignment" }
- source: "f((a::Int, b)) = a; println(f((1, 2)))"
  answers: { "1.5": "throws syntax invalid-argument", "1.10": "throws syntax invalid-argument" }
- source: "f((; a::Int, b)) = a; println(f((a = 1, b = 2)))"
  answers: { "1.5": "throws syntax invalid-argument", "1.10": "throws syntax invalid-argument" }
- source: "f((a, b) = (1, 2)) = a; println(f())"
  answers: { "1.5": "1\n", "1.10": "1\n" }
- source: "() = 1; println(2); () = (); a, = 1,; println(a)"
  answers: { "1.5": "throws syntax parse", "1.10": "throws syntax parse" }
- source: "function f(); x = (x = 1, y = 2); (; x, y) = x; println(x, y) end; f()"
  answers: { "1.5": "throws syntax invalid-assignment", "1.10": "12\n" }
- source: "function f(); v = [1, 2]; println(v[(v = [7, 8, 9]; end - 1)]) end; f()"
  answers: { "1.5": "2\n", "1.10": "2\n" }
- source: '@generated function f(x); x <: Integer ? :(x + 1) : :(x) end; println(f(1), f("a"))'
  answers: { "1.5": "2a\n", "1.10": "2a\n" }
- source: "@generated f(x) = x; println(f(1), f(Int), f([1]))"
  answers: { "1.5": "Int64Type{Int64}Array{Int64,1}\n", "1.10": "Int64Type{Int64}Vector{Int64}\n" }
- source: "y = 5; @generated function f(x); y = 1; :(x + y) end; println(f(1))"
  answers: { "1.5": "6\n", "1.10": "6\n" }
- source: "@generated function f(x); y = 1; :(x + y) end; println(f(1))"
  answers: { "1.5": "throws UndefVarError", "1.10": "throws UndefVarError" }
- source: "@generated function f(x); y = 1; :(x + $y) end; println(f(1))"
  answers: { "1.5": "2\n", "1.10": "2\n" }
- source: "@generated function f(xs...); :($(length(xs)), $xs, xs) end; println(f(1, 2.0))"
  answers: { "1.5": "(2, (Int64, Float64), (1, 2.0))\n", "1.10": "(2, (Int64, Float64), (1, 2.0))\n" }
- source: "@generated function f(::Val{N}, a::T; k = 2) where {N, T}; :(($N, N, T, k, $k)) end; println(f(Val(3), 1.0))"
  answers: { "1.5": "(3, 3, Float64, 2, Int64)\n", "1.10": "(3, 3, Float64, 2, Int64)\n" }
- source: "@generated f(x) = :(y -> x); f(1)"
  answers: { "1.5": "throws ErrorException", "1.10": "throws ErrorException" }
- source: "@generated f(x) = :([x for i in 1:2]); f(1)"
  answers: { "1.5": "throws ErrorException", "1.10": "throws ErrorException" }
- source: "@generated f(x) = :(Int[x for i in 1:2]); println(f(1))"
  answers: { "1.5": "[1, 1]\n", "1.10": "[1, 1]\n" }
- source: "h(x) = 1\n@generated f(x) = h(x)\nh(x) = 2\nprintln(f(1))"
  answers: { "1.5": "1\n", "1.10": "1\n" }
- source: "@generated f(x) = h(x)\nh(x) = 2\nprintln(f(1))"
  answers: { "1.5": "throws MethodError", "1.10": "throws MethodError" }
- source: "@generated f(x) = :(h(x))\nh(x) = 2\nprintln(f(1))"
  answers: { "1.5": "2\n", "1.10": "2\n" }
- source: "function o(); @generated f(x) = 1; end"
  answers: { "1.5": "throws syntax global-method-in-function", "1.10": "throws syntax global-method-in-function" }
- source: "let k = 3; global f; @generated f(x) = k; end; println(f(1))"
  answers: { "1.5": "3\n", "1.10": "3\n" }
- source: "@generated f(x) = quote s = 0; for i in 1:x; s += i; end; s end; s = 9; println(f(3), s)"
  answers: { "1.5": "69\n", "1.10": "69\n" }
- source: "@generated f(x) = :(local x); f(1)"
  answers: { "1.5": "throws syntax local-conflicts-argument", "1.10": "throws syntax local-conflicts-argument" }
- source: "@inline @generated f(x, y = 2) = :(x + y); println(f(1))"
  answers: { "1.5": "3\n", "1.10": "3\n" }
- source: "s(; _...) = 1; println(s())"
  answers: { "1.5": "1\n", "1.10": "1\n" }
- source: "function f(); @time (x = 1; println(x); return 2); end; println(f())"
  answers: { "1.5": "1\n2\n", "1.10": "1\n2\n" }
- source: "f(a..., b) = 1"
  answers: { "1.5": "throws syntax invalid-form", "1.10": "throws syntax invalid-form" }
- source: "f(a = 1, b) = 1"
  answers: { "1.5": "throws syntax invalid-form", "1.10": "throws syntax invalid-form" }
- source: "[a; b] = 1"
  answers: { "1.5": "throws syntax invalid-form", "1.10": "throws syntax invalid-form" }
- source: "f.(x) = 1"
  answers: { "1.5": "throws syntax invalid-form", "1.10": "throws syntax invalid-form" }
- source: "macro m(; k) end"
  answers: { "1.5": "throws syntax invalid-form", "1.10": "throws syntax invalid-form" }
- source: "module A; macro m(f) esc(f) end end; println((A.@m() do; 3 end)())"
  answers: {"1.10": "3\n", "1.12": "3\n"}
- source: "println(eval(Expr(:block, Expr(:toplevel, 7))))"
  answers: {"1.5": "7\n", "1.10": "7\n", "1.12": "7\n"}
- source: "function f(); y = @label here; end"
  answers: {"1.5": "throws syntax invalid-form", "1.10": "throws syntax invalid-form", "1.12": "throws syntax invalid-form"}
- source: "struct P; a; b; P(r...) = new(r...) end; println(P(1, 2).b); P(1)"
  answers: {"1.5": "2\nthrows ArgumentError", "1.10": "2\nthrows ArgumentError", "1.12": "2\nthrows ArgumentError"}
- source: "abstract type Cell{T<:Integer} end; struct Slot{T} <: Cell{T}; v::T end; println(Slot(1).v); Slot(1.5)"
  answers: {"1.5": "1\nthrows TypeError", "1.10": "1\nthrows TypeError", "1.12": "1\nthrows TypeError"}
- source: "println(Vector{T} where {T} === Vector)"
  answers: {"1.5": "throws syntax invalid-form", "1.10": "true\n", "1.12": "true\n"}
- source: "eval(Expr(:using, Expr(:., :.)))"
  answers: {"1.5": "throws ErrorException", "1.10": "throws ErrorException", "1.12": "throws ErrorException"}
