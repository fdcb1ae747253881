- id: errors/global-under-let-binding
  about: "`global` in a top-level block is an error where an enclosing block has that local."
  rules: [error.global-under-local]
  source: |
    let x = 1
        let
            global x = 2
        end
    end
    println(x)
  expect:
    - when: {releases: ">=1.14"}
      stdout: "2\n"
    - error: {kind: syntax, reason: global-under-local}

- id: errors/global-under-declared-local
  about: "`global` is an error under a top-level loop's `local`."
  rules: [error.global-under-local]
  links:
    - https://github.com/JuliaLang/julia/pull/11985
  source: |
    for i in 1:1
        local x = 1
        let
            global x = 2
        end
    end
    println(x)
  expect:
    - when: {releases: ">=1.14"}
      stdout: "2\n"
    - error: {kind: syntax, reason: global-under-local}

- id: errors/global-under-implicit-local
  about: "`global` in an inner top-level loop is an error if the outer loop assigns that new name."
  rules: [error.global-under-local]
  source: |
    for i in 1:1
        x = 1
        for j in 1:1
            global x = 2
        end
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: ">=1.14"}
      stdout: "2\n"
    - error: {kind: syntax, reason: global-under-local}

- id: errors/global-under-loop-variable
  about: "`global` is an error under a top-level loop's variable."
  rules: [error.global-under-local, loop.variable]
  source: |
    for x in 1:1
        let
            global x = 2
        end
    end
    println(x)
  expect:
    - when: {releases: ">=1.14"}
      stdout: "2\n"
    - error: {kind: syntax, reason: global-under-local}

- id: errors/global-under-declared-local-in-function
  about: From 1.5, a block in a function may declare global a name that the function declares `local`.
  rules: [error.global-under-local, global.declared]
  source: |
    function f()
        local x = 1
        let
            global x = 2
        end
        return x
    end
    println(f(), x)
  expect:
    - when: {releases: "<=1.4"}
      error: {kind: syntax, reason: global-under-local}
    - stdout: "12\n"

- id: errors/local-and-global
  about: One scope cannot declare a name both `local` and `global`.
  rules: [error.local-and-global]
  source: |
    function f()
        local x = 1
        global x = 2
    end
    println(f())
  expect:
    - error: {kind: syntax, reason: local-and-global}

- id: errors/local-and-global-in-branches
  about: The two declarations conflict even in different branches.
  rules: [error.local-and-global, scope.if]
  source: |
    function f(n)
        if n > 0
            global x = 1
        else
            local x = 2
        end
    end
    println(f(1))
  expect:
    - error: {kind: syntax, reason: local-and-global}

- id: errors/let-binding-declared-global
  about: A `let` body cannot declare its own binding global.
  rules: [error.local-and-global, let.binding]
  source: |
    let x = 1
        global x
    end
    println(0)
  expect:
    - error: {kind: syntax, reason: local-and-global}

- id: errors/loop-variable-declared-global
  about: A loop body cannot declare its own variable global.
  rules: [error.local-and-global, loop.reused-variable]
  source: |
    for x in 1:2
        global x
    end
    println(x)
  expect:
    - when: {releases: "<=0.7"}
      stdout: "2\n"
    - error: {kind: syntax, reason: local-and-global}

- id: errors/local-on-argument
  about: A function's body cannot declare an argument `local`.
  rules: [error.local-conflicts-argument]
  source: |
    function f(x)
        local x
        return 0
    end
    println(f(1))
  expect:
    - when: {releases: "0.6"}
      stdout: "0\n"
    - error: {kind: syntax, reason: local-conflicts-argument}

- id: errors/local-on-argument-in-branch
  about: An `if` does not separate a `local` from the argument.
  rules: [error.local-conflicts-argument, scope.if]
  source: |
    function f(x)
        if x > 5
            local x
        end
        return 0
    end
    println(f(1))
  expect:
    - when: {releases: "0.6"}
      error: {kind: UndefVarError, name: x, scope: local}
    - error: {kind: syntax, reason: local-conflicts-argument}

- id: errors/local-twice-in-one-list
  about: One `local` lists a name twice.
  rules: [error.local-declared-twice, local.redeclared]
  source: |
    function f()
        local x, x
        return 1
    end
    println(f())
  expect:
    - when: {releases: "<=0.7"}
      error: {kind: syntax, reason: local-declared-twice}
    - stdout: "1\n"

- id: errors/assign-static-parameter
  about: A function cannot assign its `where` parameter.
  rules: [error.static-parameter-conflict, warning.static-parameter-conflict]
  source: |
    function f(a::T) where T
        T = 1
        return T
    end
    println(f(0))
  expect:
    - when: {releases: "<=1.0"}
      stdout: "1\n"
      warnings: [{kind: static-parameter-conflict, name: T}]
    - error: {kind: syntax, reason: static-parameter-conflict}

- id: errors/assign-static-parameter-in-loop
  about: A loop cannot assign its function's `where` parameter.
  rules: [error.static-parameter-conflict]
  source: |
    function f(a::T) where T
        for i in 1:1
            T = 1
            println(T)
        end
    end
    f(0)
  expect:
    - when: {releases: "<=1.0"}
      stdout: "1\n"
      warnings: [{kind: static-parameter-conflict, name: T}]
    - when: {releases: "1.1"}
      stdout: "1\n"
    - error: {kind: syntax, reason: static-parameter-conflict}

- id: errors/local-named-like-static-parameter
  about: An inner block cannot declare a `local` named like a `where` parameter.
  rules: [error.static-parameter-conflict]
  source: |
    function f(a::T) where T
        let
            local T = 1
            println(T)
        end
    end
    f(0)
  expect:
    - when: {releases: "<=1.0"}
      stdout: "1\n"
      warnings: [{kind: static-parameter-conflict, name: T}]
    - when: {releases: "1.1"}
      stdout: "1\n"
    - error: {kind: syntax, reason: static-parameter-conflict}
  disputed:
    when: {releases: ">=1.2"}
    about: JuliaLowering lets the local hide the parameter.
    link: https://github.com/JuliaLang/julia/blob/master/JuliaLowering/test/scopes.jl
    stdout: "1\n"

- id: errors/loop-variable-named-like-static-parameter
  about: A loop variable cannot be named like a `where` parameter.
  rules: [error.static-parameter-conflict]
  source: |
    function f(a::T) where T
        for T in 1:1
            println(T)
        end
    end
    f(0)
  expect:
    - when: {releases: "<=1.0"}
      stdout: "1\n"
      warnings: [{kind: static-parameter-conflict, name: T}]
    - when: {releases: "1.1"}
      stdout: "1\n"
    - error: {kind: syntax, reason: static-parameter-conflict}
  disputed:
    when: {releases: ">=1.14"}
    about: JuliaLowering lets a local hide a static parameter, and its tests expect that.
    stdout: "1\n"

- id: errors/outer-on-global
  about: "`for outer` cannot reuse a global at top level, even at the prompt."
  rules: [error.outer-without-local, loop.outer]
  source: |
    x = 0
    for outer x in 1:2
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - error: {kind: syntax, reason: outer-without-local}

- id: errors/outer-on-nothing
  about: "`for outer` needs a variable to reuse."
  rules: [error.outer-without-local, loop.outer]
  source: |
    function f()
        for outer i in 1:2
        end
    end
    println(0)
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - error: {kind: syntax, reason: outer-without-local}

- id: errors/type-in-inner-block
  about: A loop, unlike a closure, may give an enclosing local a type, which then covers the whole function.
  rules: [typed.local, error.type-in-inner-scope]
  source: |
    function f()
        x = 1
        println(x)
        for i in 1:1
            x::Float64 = 2
        end
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1.0\n"

- id: errors/type-in-closure
  about: A closure cannot give a captured local a type.
  rules: [error.type-in-inner-scope]
  links:
    - https://github.com/c42f/FastClosures.jl/issues/16
  source: |
    function f()
        x = 1
        function g()
            x::Int = 2
        end
        return g()
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: syntax, reason: type-in-inner-scope}

- id: errors/two-types
  about: A local cannot have two type declarations.
  rules: [error.multiple-type-declarations]
  source: |
    function f()
        x::Int = 1
        x::Float64 = 2
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: syntax, reason: multiple-type-declarations}

- id: errors/same-type-twice
  about: Two type declarations conflict even if they agree.
  rules: [error.multiple-type-declarations]
  source: |
    function f()
        x::Int = 1
        x::Int = 2
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: syntax, reason: multiple-type-declarations}

- id: errors/declaration-of-element
  about: "`local` takes names, not elements."
  rules: [error.invalid-declaration]
  source: |
    function f(v)
        local v[1]
    end
    println(0)
  expect:
    - error: {kind: syntax, reason: invalid-declaration}

- id: errors/declaration-of-literal
  about: "`global` takes names, not numbers."
  rules: [error.invalid-declaration]
  source: |
    function f()
        global 1
    end
    println(0)
  expect:
    - error: {kind: syntax, reason: invalid-declaration}

- id: errors/read-underscore
  about: "`_` cannot be read."
  rules: [error.underscore-read, assign.underscore, warning.deprecated-underscore-read]
  source: |
    function f()
        _ = 1
        return _
    end
    println(f())
  expect:
    - when: {releases: "<=0.7"}
      stdout: "1\n"
      warnings: [{kind: deprecated-underscore-read}]
    - error: {kind: syntax, reason: underscore-read}

- id: errors/read-underscore-at-top
  about: "`_` cannot be read at top level either."
  rules: [error.underscore-read, warning.deprecated-underscore-read]
  source: |
    println(_)
  expect:
    - when: {releases: "<=0.7"}
      error: {kind: UndefVarError, name: _, scope: global}
      warnings: [{kind: deprecated-underscore-read}]
    - error: {kind: syntax, reason: underscore-read}

- id: errors/declaration-as-function-value
  about: Until 1.13 a bare `global` has no value, so it cannot end a function.
  rules: [error.invalid-declaration, global.declared]
  source: |
    function f()
        global x
    end
    println(0)
  expect:
    - when: {releases: ">=1.13"}
      stdout: "0\n"
    - error: {kind: syntax, reason: invalid-declaration}

- id: errors/declaration-list-as-function-value
  about: A `global` with several names ends a function.
  rules: [error.invalid-declaration, global.declared]
  source: |
    function f()
        global x, y
    end
    println(0)
  expect:
    - when: {releases: "<=1.11"}
      error: {kind: syntax, reason: invalid-declaration}
    - stdout: "0\n"

- id: errors/declaration-before-else
  about: A `try` block needs a value whenever the whole form does, even if `else` supplies the result.
  rules: [error.invalid-declaration]
  source: |
    function f()
        try
            global x
        catch
        else
            1
        end
    end
    println(f())
  expect:
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: parse}
    - error: {kind: syntax, reason: invalid-declaration}

- id: errors/declaration-ends-statement
  about: From 0.7 to 1.5 a file's statement that is not the last needs no value, and so may end in a bare `global`.
  rules: [error.invalid-declaration, program.statements]
  source: |
    let
        global x
    end
    println(0)
  expect:
    - when: {releases: ["0.7 - 1.5", ">=1.13"], context: file}
      stdout: "0\n"
    - when: {releases: "0.7 - 1.5", context: ijulia}
      none: It depends on whether the two statements are entered together.
    - when: {releases: ">=1.13"}
      stdout: "0\n"
    - error: {kind: syntax, reason: invalid-declaration}

- id: errors/global-under-earlier-binding
  about: A `let` body that declares an earlier binding global is a scope within that binding's.
  rules: [error.global-under-local, let.sequential]
  source: |
    let x = 1, y = 2
        global x = 3
    end
    println(x)
  expect:
    - when: {releases: ">=1.14"}
      stdout: "3\n"
    - error: {kind: syntax, reason: global-under-local}

- id: errors/bare-let-name-like-static-parameter
  about: A bare name in a `let` header cannot hide a `where` parameter.
  rules: [error.static-parameter-conflict, let.bare]
  source: |
    function f(a::T) where T
        let T
            println(1)
        end
    end
    f(0)
  expect:
    - when: {releases: "<=1.0"}
      stdout: "1\n"
      warnings: [{kind: static-parameter-conflict, name: T}]
    - when: {releases: "1.1"}
      stdout: "1\n"
    - error: {kind: syntax, reason: static-parameter-conflict}
  disputed:
    when: {releases: ">=1.14"}
    about: JuliaLowering lets a local hide a static parameter, and its tests expect that.
    stdout: "1\n"

- id: errors/declaration-as-try-value
  about: A bare `global` cannot end a `try` block whose value is needed, even where it can end a function.
  rules: [error.invalid-declaration, global.declared]
  source: |
    function f()
        try
            global x
        catch
        end
    end
    println(0)
  expect:
    - error: {kind: syntax, reason: invalid-declaration}

- id: errors/declaration-as-try-value-in-module
  about: From 1.13 each statement of a module's body has a value, so a bare `global` cannot end its `try` block.
  rules: [error.invalid-declaration, global.declared]
  source: |
    module Kit
    try
        global x
    catch
    end
    end
    println(0)
  expect:
    - when: {releases: ">=1.13"}
      error: {kind: syntax, reason: invalid-declaration}
    - stdout: "0\n"
