- id: functions/inner-function-is-gone
  about: An inner function does not exist outside.
  rules: [function.local-method, local.lifetime]
  tags: [core]
  source: |
    function f()
        g() = 1
        return g()
    end
    println(f())
    println(g())
  expect:
    - stdout: "1\n"
      error: {kind: UndefVarError, name: g, scope: global}

- id: functions/hides-all-global-methods
  about: An inner function hides every method of the global one.
  rules: [function.local-method]
  tags: [core]
  links:
    - https://github.com/AtelierArith/julia-vm-oss/blob/ab2e3cb27638cea751ed5a843cbd3f262878ca69/subset_julia_vm/tests/fixtures/closures/nested_local_shadows_global_8105.jl
  source: |
    g() = 1
    function f()
        g(n) = 2
        println(g(0))
        println(g())
    end
    f()
  expect:
    - stdout: "2\n"
      error: {kind: MethodError}

- id: functions/call-above-definition
  about: An inner function has no value above its definition, and still hides the global.
  rules: [function.local-method, name.undefined]
  tags: [core]
  source: |
    g() = 1
    function f()
        println(g())
        g() = 2
    end
    f()
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "1\n"
    - error: {kind: UndefVarError, name: g, scope: local}

- id: functions/several-methods
  about: An inner function can have several methods.
  rules: [function.local-methods-merge]
  source: |
    function f()
        g(x::Int) = 1
        g(x::Float64) = 2
        println(g(0), g(0.5))
    end
    f()
  expect:
    - stdout: "12\n"

- id: functions/later-method-exists-already
  about: A method defined further down can be called as soon as the function exists.
  rules: [function.local-methods-merge]
  tags: [core]
  source: |
    function f()
        g() = 1
        println(g(0))
        g(n) = 2
    end
    f()
  expect:
    - stdout: "2\n"

- id: functions/last-definition-wins
  about: The last definition of a signature wins even for calls above it.
  rules: [function.local-methods-merge, warning.method-overwritten]
  tags: [core]
  source: |
    function f()
        g() = 1
        println(g())
        g() = 2
    end
    f()
  expect:
    - when: {releases: "<=1.5"}
      stdout: "2\n"
    - stdout: "2\n"
      warnings: [{kind: method-overwritten, name: g}]

- id: functions/method-in-dead-branch
  about: A method in a branch that is not taken is defined all the same.
  rules: [function.local-methods-merge, scope.if]
  tags: [core]
  source: |
    function f()
        g() = 1
        if false
            g(n) = 2
        end
        println(g(0))
    end
    f()
  expect:
    - when: {proposal: const-unconditional}
      derived: true
      error: {kind: syntax, reason: const-conditional}
    - stdout: "2\n"

- id: functions/branches-do-not-choose
  about: With one signature in two branches, the first branch calls the second's method.
  rules: [function.local-methods-merge, scope.if]
  tags: [core]
  source: |
    function f(n)
        if n > 0
            g() = 1
        else
            g() = 2
        end
        return g()
    end
    println(f(1))
  expect:
    - when: {proposal: const-unconditional}
      derived: true
      error: {kind: syntax, reason: const-conditional}
    - when: {releases: "<=1.5"}
      stdout: "2\n"
    - stdout: "2\n"
      warnings: [{kind: method-overwritten, name: g}]

- id: functions/second-branch-has-no-function
  about: Only the first definition assigns the name, so the second branch leaves it undefined.
  rules: [function.local-methods-merge, name.undefined]
  tags: [core]
  source: |
    function f(n)
        if n > 0
            g(a) = 1
        else
            g() = 2
        end
        return g()
    end
    println(f(0))
  expect:
    - when: {proposal: const-unconditional}
      derived: true
      error: {kind: syntax, reason: const-conditional}
    - error: {kind: UndefVarError, name: g, scope: local}

- id: functions/winning-method-reads-other-branch
  about: The winning method reads a local that only the other branch assigns.
  rules: [function.local-methods-merge, closure.capture]
  tags: [core]
  links:
    - https://discourse.julialang.org/t/confused-by-behaviour-of-nested-functions/20576
  source: |
    function f(n)
        if n > 0
            g() = 1
        else
            k = 2
            g() = k
        end
        return g()
    end
    println(f(1))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: const-unconditional}
      derived: true
      error: {kind: syntax, reason: const-conditional}
    - when: {releases: "0.6"}
      error: {kind: UndefRefError}
    - when: {releases: "0.7 - 1.5"}
      error: {kind: UndefVarError, name: k, scope: local}
    - error: {kind: UndefVarError, name: k, scope: local}
      warnings: [{kind: method-overwritten, name: g}]

- id: functions/method-added-in-let
  about: A method added inside a `let` needs a variable that does not exist where the function is made.
  rules: [function.local-methods-merge, let.binding]
  tags: [core]
  links:
    - https://github.com/JuliaLang/julia/issues/30417
  source: |
    function f(n)
        g() = 1
        let k = n
            g(a) = k
        end
        return g(0)
    end
    println(f(5))
  expect:
    - when: {proposal: const-unconditional}
      derived: true
      error: {kind: MethodError}
    - error: {kind: UndefVarError, name: k, scope: local}

- id: functions/method-added-in-loop
  about: A definition in an inner block adds to the enclosing local function.
  rules: [function.local-methods-merge, local.enclosing]
  tags: [core]
  source: |
    function f()
        g() = 1
        for i in 1:0
            g(n) = 2
        end
        println(g(0))
    end
    f()
  expect:
    - when: {proposal: const-unconditional}
      derived: true
      error: {kind: MethodError}
    - stdout: "2\n"

- id: functions/rebinding-between-methods
  about: A second definition does not assign the name again.
  rules: [function.local-methods-merge]
  tags: [core]
  links:
    - https://github.com/JuliaLang/julia/issues/62941
  source: |
    function f()
        g() = 1
        g = 5
        g(n) = 2
        println(g)
    end
    f()
  expect:
    - when: {proposal: const-unconditional}
      derived: true
      error: {kind: syntax, reason: const-reassigned}
    - stdout: "5\n"

- id: functions/function-overwrites-own-name
  about: An inner function that assigns its own name replaces itself.
  rules: [function.local-method, closure.capture]
  tags: [core]
  links:
    - https://github.com/JuliaLang/julia/issues/56002
  source: |
    function f()
        function g()
            g = 5
            return 1
        end
        println(g())
        println(g())
    end
    f()
  expect:
    - when: {proposal: const-unconditional}
      derived: true
      stdout: "1\n1\n"
    - stdout: "1\n"
      error: {kind: MethodError}

- id: functions/function-in-loop-is-gone
  about: A function defined in a top-level loop is local to the pass.
  rules: [function.local-method, soft.new-local]
  tags: [core]
  source: |
    for i in 1:2
        g() = i
        println(g())
    end
    println(g())
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "1\n2\n2\n"
    - stdout: "1\n2\n"
      error: {kind: UndefVarError, name: g, scope: global}

- id: functions/local-function-in-loop
  about: "`local g() = ...` in a top-level loop leaves the global function alone in every regime."
  rules: [function.local-method, local.declared]
  tags: [core]
  source: |
    g() = 0
    for i in 1:2
        local g() = i
        println(g())
    end
    println(g())
  expect:
    - stdout: "1\n2\n0\n"

- id: functions/same-name-in-sibling-blocks
  about: Functions of one name in two sibling blocks are two functions.
  rules: [function.local-method, local.lifetime]
  tags: [core]
  source: |
    function f()
        let
            g() = 1
            println(g())
        end
        let
            g() = 2
            println(g())
        end
    end
    f()
  expect:
    - stdout: "1\n2\n"

- id: functions/methods-share-captured-counter
  about: The methods of an inner function share the variables that they capture.
  rules: [function.local-methods-merge, closure.capture]
  tags: [core]
  links:
    - https://github.com/JuliaLang/julia/issues/57141
  source: |
    function f(start)
        n = start
        g() = (n += 1)
        g(k) = (n += k)
        g()
        g(10)
        println(n)
    end
    f(100)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "111\n"

- id: functions/top-level-methods-come-in-turn
  about: In a top-level `let`, outside any loop, a local function's methods are defined in turn.
  rules: [function.local-methods-merge, warning.method-overwritten]
  tags: [core]
  source: |
    let
        g() = 1
        println(g())
        g() = 2
        println(g())
    end
  expect:
    - when: {releases: "<=1.5"}
      stdout: "1\n2\n"
    - stdout: "1\n2\n"
      warnings: [{kind: method-overwritten, name: g}]

- id: functions/loop-methods-come-up-front
  about: In a top-level loop, a local function's methods are all defined before the loop.
  rules: [function.local-methods-merge]
  tags: [core]
  source: |
    for i in 1:1
        g() = 1
        println(g(0))
        g(n) = 2
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      error: {kind: MethodError}
    - stdout: "2\n"

- id: functions/top-level-branch-not-taken
  about: In a top-level `let`, a method in a branch that is not taken is never defined.
  rules: [function.local-methods-merge, scope.if]
  tags: [core]
  source: |
    let
        g() = 1
        if false
            g(n) = 2
        end
        println(g(0))
    end
  expect:
    - when: {proposal: const-unconditional}
      derived: true
      error: {kind: syntax, reason: const-conditional}
    - error: {kind: MethodError}

- id: functions/later-keyword-method-exists-already
  about: A local function's later method with keywords can be called before its definition is reached.
  rules: [function.local-methods-merge]
  source: |
    function f()
        g() = 1
        println(g(0))
        g(n; k = 2) = k
    end
    f()
  expect:
    - stdout: "2\n"
  knownBugs:
    - when: {releases: ">=0.7"}
      about: The method's body is kept in a hidden local, which only its definition assigns.
      link: https://github.com/JuliaLang/julia/issues/32350
      error: {kind: UndefVarError, name: g}

- id: functions/keyword-method-added-in-let
  about: A `let` can add a method with keywords to a local function around it.
  rules: [function.local-methods-merge]
  source: |
    function f()
        g() = 1
        let
            g(n; k = 2) = k
        end
        println(g(0))
    end
    try
        f()
    catch
        println(0)
    end
  expect:
    - when: {proposal: const-unconditional}
      derived: true
      stdout: "0\n"
    - stdout: "2\n"
  knownBugs:
    - when: {releases: ">=0.7"}
      about: The function captures a hidden local of the `let` before that exists, and throws UndefVarError.
      link: https://github.com/JuliaLang/julia/issues/32350
      stdout: "0\n"

- id: functions/earlier-function-in-signature-is-global
  about: In a local function's signature, the name of an earlier local function means the global.
  rules: [error.local-in-closure-signature, function.local-method]
  links:
    - https://github.com/JuliaLang/julia/issues/40129
  source: |
    h() = 0
    const outer_h = h
    function f()
        h() = 1
        g(::typeof(h)) = 2
        g(other) = 3
        println(g(h), g(outer_h))
    end
    f()
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: syntax, reason: local-const}
    - stdout: "32\n"

- id: functions/keyword-method-typed-by-loop-variable
  about: The signature of a global method with keywords sees the variable of a top-level loop around it.
  rules: [global.declared, loop.variable]
  source: |
    for T in (Int, Char)
        global f(x::T; k = 1) = k
    end
    println(f('a'))
  expect:
    - stdout: "1\n"
  knownBugs:
    - when: {releases: ">=0.7"}
      about: The signature is also evaluated before the loop, for a hidden function that holds the method's body.
      link: https://github.com/JuliaLang/julia/issues/36484
      error: {kind: UndefVarError, name: T}
