- id: let/binding-hides-global
  about: A `let` binding hides a global for the block.
  rules: [let.binding]
  tags: [core]
  source: |
    x = 1
    let x = 2
        println(x)
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: let/binding-hides-local
  about: A `let` binding hides an enclosing local for the block.
  rules: [let.binding]
  tags: [core]
  source: |
    function f()
        x = 1
        let x = 2
            x += 1
        end
        println(x)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: let/binding-is-gone
  about: A `let` binding does not exist after the block.
  rules: [let.binding, local.lifetime]
  tags: [core]
  source: |
    let x = 1
    end
    println(x)
  expect:
    - error: {kind: UndefVarError, name: x, scope: global}

- id: let/copy-of-global
  about: "`let a = a` copies a global into a new local."
  rules: [let.sequential, let.binding]
  tags: [core]
  source: |
    a = 1
    let a = a
        a += 1
        println(a)
    end
    println(a)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: let/copy-of-local
  about: "`let a = a` copies an enclosing local."
  rules: [let.sequential, let.binding]
  tags: [core]
  source: |
    function f(a)
        let a = a
            a += 1
            println(a)
        end
        println(a)
    end
    f(1)
  expect:
    - stdout: "2\n1\n"

- id: let/copy-of-nothing
  about: "`let a = a` needs an outer `a`."
  rules: [let.sequential, name.undefined]
  tags: [core]
  source: |
    let a = a
        println(1)
    end
  expect:
    - error: {kind: UndefVarError, name: a, scope: global}

- id: let/later-binding-sees-earlier
  about: A binding's right side sees the bindings before it.
  rules: [let.sequential]
  tags: [core]
  source: |
    let x = 1, y = x + 1
        println(y)
    end
  expect:
    - stdout: "2\n"

- id: let/earlier-binding-sees-outer
  about: A binding's right side does not see the bindings after it.
  rules: [let.sequential]
  tags: [core]
  source: |
    y = 1
    let x = y, y = 2
        println(x, y)
    end
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "12\n"

- id: let/bindings-do-not-swap
  about: "`let a = b, b = a` does not swap."
  rules: [let.sequential]
  tags: [core]
  links:
    - https://github.com/JuliaDynamics/ResumableFunctions.jl/issues/70
  source: |
    function f(a, b)
        let a = b, b = a
            println(a, b)
        end
    end
    f(1, 2)
  expect:
    - stdout: "22\n"

- id: let/same-name-twice
  about: A header may bind one name twice.
  rules: [let.sequential]
  tags: [core]
  source: |
    let x = 1, x = x + 1
        println(x)
    end
  expect:
    - stdout: "2\n"

- id: let/same-name-twice-is-two-variables
  about: Two bindings of one name are two variables.
  rules: [let.sequential, closure.capture]
  source: |
    let x = 1, g = () -> x, x = 2
        println(g(), x)
    end
  expect:
    - stdout: "12\n"

- id: let/bare-name-has-no-value
  about: A bare name in the header is a new local with no value.
  rules: [let.bare]
  tags: [core]
  source: |
    x = 1
    let x
        println(x)
    end
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: let/bare-name-shields-local
  about: A bare name keeps the body's assignment from reaching an enclosing local.
  rules: [let.bare]
  tags: [core]
  source: |
    function f()
        x = 1
        let x
            x = 2
        end
        println(x)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: let/bare-name-then-binding
  about: "`let x, y = ...` declares `x` and binds only `y`."
  rules: [let.bare, let.binding]
  source: |
    let x, y = (1, 2)
        println(y)
        println(x)
    end
  expect:
    - stdout: "(1, 2)\n"
      error: {kind: UndefVarError, name: x, scope: local}

- id: let/destructuring-needs-parentheses
  about: "`let (x, y) = ...` binds both names anew."
  rules: [let.binding, assign.destructuring]
  source: |
    function f(x, y)
        let (x, y) = (3, 4)
            println(x, y)
        end
        println(x, y)
    end
    f(1, 2)
  expect:
    - stdout: "34\n12\n"

- id: let/destructuring-swaps
  about: "`let (a, b) = (b, a)` swaps."
  rules: [let.sequential, assign.destructuring]
  source: |
    function f(a, b)
        let (a, b) = (b, a)
            println(a, b)
        end
    end
    f(1, 2)
  expect:
    - stdout: "21\n"
  knownBugs:
    - when: {releases: "0.6"}
      about: The right side is evaluated among the new, unassigned variables.
      error: {kind: UndefVarError, name: b, scope: local}

- id: let/comma-continues-header
  about: After a comma, the next line is still the header.
  rules: [let.binding]
  tags: [core]
  source: |
    function f(y)
        let x = 1,
            y = 2
        end
        println(y)
    end
    f(0)
  expect:
    - stdout: "0\n"

- id: let/missing-comma-starts-body
  about: Without the comma, the next line is the body and assigns the enclosing local.
  rules: [let.body, local.enclosing]
  tags: [core]
  source: |
    function f(y)
        let x = 1
            y = 2
        end
        println(y)
    end
    f(0)
  expect:
    - stdout: "2\n"

- id: let/semicolon-starts-body
  about: "`let; x = 2; end` has an empty header."
  rules: [let.body, local.enclosing]
  tags: [core]
  source: |
    function f(x)
        let; x = 2; end
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n"

- id: let/binding-on-next-line
  about: Moved from the header to the body, `x = x + 1` reads an unassigned local.
  rules: [let.body, local.assigned]
  tags: [core]
  links:
    - https://github.com/JuliaLang/julia/issues/50369
  source: |
    x = 1
    function f()
        let
            x = x + 1
            println(x)
        end
    end
    f()
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: let/typed-binding
  about: A typed binding converts its first value and later ones.
  rules: [let.binding, typed.local]
  source: |
    let x::Float64 = 1
        println(x)
        x = 2
        println(x)
    end
  expect:
    - stdout: "1.0\n2.0\n"

- id: let/value-ignores-body-local
  about: A binding's right side does not see a local that the body makes.
  rules: [let.value-scope]
  tags: [core]
  source: |
    x = 1
    function f()
        let y = x
            x = y + 1
            println(x)
        end
    end
    f()
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.5"}
      error: {kind: UndefVarError, name: x, scope: local}
    - stdout: "2\n"

- id: let/value-ignores-body-local-at-top
  about: At top level too, a right side reads the global that the body's local hides.
  rules: [let.value-scope, soft.barrier]
  tags: [core]
  source: |
    x = 1
    let y = x
        x = y + 1
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict, file-local, first-use]}
      derived: true
      stdout: "2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "2\n"
    - when: {releases: "0.7", context: [file, repl]}
      stdout: "2\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - when: {releases: "0.7"}
      stdout: "2\n"
    - when: {releases: "1.0 - 1.5", context: [file, repl]}
      error: {kind: UndefVarError, name: x, scope: local}
    - when: {releases: "1.0 - 1.4"}
      stdout: "2\n"
    - when: {releases: "1.5"}
      error: {kind: UndefVarError, name: x, scope: local}
    - stdout: "1\n"

- id: let/assignment-in-first-value
  about: An assignment in the first right side belongs to the enclosing scope.
  rules: [let.value-scope]
  source: |
    let y = (x = 1)
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "<=1.5"}
      error: {kind: UndefVarError, name: x, scope: global}
    - stdout: "1\n"

- id: let/assignment-in-second-value
  about: An assignment in a later right side stays inside the `let`.
  rules: [let.value-scope, let.sequential]
  source: |
    let y = 1, z = (x = 2)
        println(x)
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: let/function-binding
  about: A function defined in the header hides the global one.
  rules: [let.function]
  tags: [core]
  source: |
    g() = 1
    let g() = 2
        println(g())
    end
    println(g())
  expect:
    - stdout: "2\n1\n"

- id: let/function-binding-recurses
  about: A function defined in the header can call itself.
  rules: [let.function]
  tags: [core]
  links:
    - https://github.com/JuliaLang/julia/issues/23558
  source: |
    g(n) = 100
    let g(n) = n == 0 ? 0 : n + g(n - 1)
        println(g(3))
    end
  expect:
    - stdout: "6\n"

- id: let/arrow-binding-does-not-recurse
  about: An anonymous function bound in the header sees the outer variable of its name.
  rules: [let.sequential, closure.capture]
  source: |
    g(n) = 100
    let g = n -> n == 0 ? 0 : n + g(n - 1)
        println(g(3))
    end
  expect:
    - stdout: "103\n"
  knownBugs:
    - when: {releases: "0.6"}
      about: The right side captures the new variable before it has a value.
      error: {kind: UndefVarError, name: g, scope: local}

- id: let/function-binding-sees-body
  about: A function defined in the header captures a local that the body makes.
  rules: [let.function]
  tags: [core]
  links:
    - https://github.com/JuliaLang/julia/pull/61999
  source: |
    x = 1
    function f()
        let g() = x
            x = 2
            println(g())
        end
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"

- id: let/function-binding-sees-redeclared
  about: A function defined in the header sees the body's `local`, not the enclosing one.
  rules: [let.function, local.declared]
  tags: [core]
  source: |
    begin
        local y = 1
        let g() = y
            local y = 2
            println(g())
        end
    end
  expect:
    - stdout: "2\n"
