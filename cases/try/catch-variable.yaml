- id: try/catch-variable-is-gone
  about: The catch variable does not exist after its block.
  rules: [try.catch-variable, local.lifetime]
  source: |
    try
        throw(1)
    catch caught
        println(caught)
    end
    println(caught)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "1\n1\n"
    - stdout: "1\n"
      error: {kind: UndefVarError, name: caught, scope: global}

- id: try/catch-overwrites-local
  about: A catch variable named like an enclosing local overwrites it.
  rules: [try.catch-variable]
  source: |
    function f()
        x = 0
        try
            throw(1)
        catch x
        end
        println(x)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: try/catch-overwrites-argument
  about: A catch variable named like an argument overwrites it.
  rules: [try.catch-variable]
  links:
    - https://github.com/AtelierArith/julia-vm-oss/blob/bff9489c0cc9ee702cc308bceea0740950ef2753/subset_julia_vm/tests/fixtures/scope/catch_var_overwrites_typed_local_10999.jl
  source: |
    function f(x)
        try
            throw(1)
        catch x
        end
        return x
    end
    println(f(0))
  expect:
    - stdout: "1\n"

- id: try/no-throw-no-overwrite
  about: The catch variable is assigned only if something is thrown.
  rules: [try.catch-variable]
  source: |
    function f(x)
        try
            println(x)
        catch x
        end
        println(x)
    end
    f(4)
  expect:
    - stdout: "4\n4\n"

- id: try/catch-hides-global-in-function
  about: In a function, a catch variable hides a global for the catch block alone.
  rules: [try.catch-variable, local.assigned]
  source: |
    x = 1
    function f()
        try
            throw(2)
        catch x
            println(x)
        end
        println(x)
    end
    f()
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: try/nested-catch-shares-variable
  about: A `catch` inside a `catch` with the same name overwrites the outer exception.
  rules: [try.catch-variable, local.enclosing]
  source: |
    try
        throw(1)
    catch caught
        try
            throw(2)
        catch caught
        end
        println(caught)
    end
  expect:
    - stdout: "2\n"

- id: try/finally-cannot-see-catch-variable
  about: "`finally` does not see the catch variable."
  rules: [try.catch-variable, try.blocks]
  source: |
    try
        throw(1)
    catch caught
    finally
        println(caught)
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "1\n"
    - error: {kind: UndefVarError, name: caught, scope: global}

- id: try/name-on-next-line
  about: A name on the line after `catch` is a statement, not the catch variable.
  rules: [try.catch-variable]
  source: |
    try
        throw(1)
    catch
        caught
    end
  expect:
    - error: {kind: UndefVarError, name: caught, scope: global}

- id: try/catch-variable-captured
  about: A closure keeps the catch variable.
  rules: [try.catch-variable, closure.lifetime]
  source: |
    h = try
        throw(3)
    catch caught
        g() = caught
    end
    println(h())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - stdout: "3\n"

- id: try/catch-converts-typed-local
  about: A catch variable that is a typed local converts what was thrown.
  rules: [try.catch-variable, typed.local]
  source: |
    function f()
        x::Float64 = 0
        try
            throw(1)
        catch x
        end
        println(x)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1.0\n"
