- id: modules/base-name-before-use
  about: A name of Base's that the module has not used can be assigned, and becomes its own global.
  rules: [import.assignment]
  source: |
    sin = 1
    println(sin)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: modules/base-name-is-then-hidden
  about: Once the module has its own global of a Base name, calls no longer reach Base's function.
  rules: [import.assignment]
  source: |
    sum = 0
    println(sum([1, 2]))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: MethodError}

- id: modules/base-name-after-use
  about: From 0.7 to 1.11 a name of Base's cannot be assigned once the module has used it.
  rules: [import.assignment, warning.import-overwritten]
  source: |
    println(abs(-1))
    abs = 2
    println(abs)
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: abs, scope: local}
    - when: {proposal: explicit-declaration}
      derived: true
      stdout: "1\n"
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "1\n2\n"
      warnings: [{kind: import-overwritten, name: abs}]
    - when: {releases: "<=1.11"}
      stdout: "1\n"
      error: {kind: ErrorException}
    - stdout: "1\n2\n"

- id: modules/base-name-in-own-right-side
  about: "`max = max(1, 2)` at top level fails from 0.7: first as an assignment after use, and from 1.12 as a read of the new global."
  rules: [import.assignment, warning.import-overwritten]
  source: |
    max = max(1, 2)
    println(max)
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: max, scope: local}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "2\n"
      warnings: [{kind: import-overwritten, name: max}]
    - when: {releases: "<=1.11"}
      error: {kind: ErrorException}
    - error: {kind: UndefVarError, name: max}

- id: modules/base-name-used-elsewhere
  about: Use of a Base name in one module does not stop another from assigning it.
  rules: [import.assignment, module.own-globals]
  source: |
    println(abs(-1))
    module Kit
    abs = 2
    end
    println(Kit.abs)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      stdout: "1\n"
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n2\n"

- id: modules/base-name-in-uncalled-function
  about: A function that mentions a Base name does not use it until it is called.
  rules: [import.assignment]
  source: |
    f() = abs
    abs = 2
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"

- id: modules/base-name-in-block-with-loop
  about: A block that assigns a Base name before it reads it has not used Base's, whether or not it holds a loop.
  rules: [import.assignment]
  links:
    - https://github.com/JuliaLang/julia/issues/44604
  source: |
    begin
        last = 1
        for i in 1:1
            println(last)
        end
    end
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"
  knownBugs:
    - when: {releases: "<1.12"}
      about: A block with a loop is compiled first, and compiling resolves the name to Base's.
      link: https://github.com/JuliaLang/julia/issues/44604
      error: {kind: ErrorException}

- id: modules/used-name-from-own-module
  about: "A variable from any `using` is like a name of Base's: assigning it after use never writes the other module's."
  rules: [import.assignment, warning.import-overwritten]
  source: |
    module Kit
    export x
    x = 1
    end
    using .Kit
    println(x)
    x = 2
    println(x, Kit.x)
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: x, scope: local}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "1\n21\n"
      warnings: [{kind: import-overwritten, name: x}]
    - when: {releases: "<=1.11"}
      stdout: "1\n"
      error: {kind: ErrorException}
    - stdout: "1\n21\n"

- id: modules/imported-name
  about: From 0.7 an explicitly imported name cannot be assigned, used or not.
  rules: [import.assignment, warning.import-overwritten]
  source: |
    import Base: abs
    abs = 2
    println(abs)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "2\n"
      warnings: [{kind: import-overwritten, name: abs}]
    - error: {kind: ErrorException}

- id: modules/used-name-is-no-existing-global
  about: A name from `using` is not an existing global, so a top-level loop that assigns it makes a local without a warning.
  rules: [import.assignment, soft.new-local]
  source: |
    module Kit
    export x
    x = 1
    end
    using .Kit
    println(x)
    for i in 1:1
        x = 2
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "1\n"
      error: {kind: ErrorException}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      stdout: "1\n"
      error: {kind: syntax, reason: ambiguous-first-use}
    - stdout: "1\n1\n"

- id: modules/setter-claims-base-name
  about: From 0.7 defining a function that assigns a global claims the name, so Base's is no longer found.
  rules: [import.claimed]
  source: |
    f() = (global abs = 1)
    println(abs(-1))
  expect:
    - when: {releases: "0.6"}
      stdout: "1\n"
    - error: {kind: UndefVarError, name: abs}

- id: modules/setter-claims-used-name
  about: From 0.7 a setter that is never called hides a variable that `using` would have supplied.
  rules: [import.claimed]
  links:
    - https://github.com/JuliaLang/julia/issues/18933
  source: |
    module Kit
    export x
    x = 1
    end
    using .Kit
    set_x() = (global x = 2)
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "1\n"
    - error: {kind: UndefVarError, name: x}

- id: modules/setter-assigns-own-global
  about: A setter for a name from `using` assigns a global of its own module, and the other module's stays as it was.
  rules: [import.claimed]
  links:
    - https://github.com/JuliaLang/julia/issues/18933
  source: |
    module Kit
    export x
    x = 1
    end
    using .Kit
    set_x() = (global x = 2)
    set_x()
    println(x, Kit.x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "21\n"

- id: modules/definition-before-use
  about: Defining a function with a Base name that the module has not used makes a new function.
  rules: [import.extension]
  source: |
    abs(s::String) = "mine"
    println(abs("a"))
    println(abs(-1))
  expect:
    - stdout: "mine\n"
      error: {kind: MethodError}

- id: modules/definition-after-use
  about: Until 1.12 a function with a Base name cannot be defined once the module has used Base's.
  rules: [import.extension]
  source: |
    println(abs(-1))
    abs(s::String) = "mine"
    println(abs("a"))
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: abs, scope: local}
    - when: {releases: "<=1.11"}
      stdout: "1\n"
      error: {kind: ErrorException}
    - stdout: "1\nmine\n"

- id: modules/import-extends
  about: "After `import Kit: f`, a definition adds a method to that module's function."
  rules: [import.extension]
  source: |
    module Kit
    f(::Int) = "Int"
    end
    import .Kit: f
    f(::String) = "String"
    println(Kit.f("a"))
    println(f(1))
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: MethodError}
    - stdout: "String\nInt\n"

- id: modules/using-list-does-not-extend
  about: "After `using Kit: f`, a definition of `f` is an error."
  rules: [import.extension]
  source: |
    module Kit
    f(::Int) = "Int"
    end
    using .Kit: f
    f(::String) = "String"
    println(f("a"))
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "String\n"
    - error: {kind: ErrorException}

- id: modules/local-definition-does-not-extend
  about: A definition in a function makes a local function, even for an imported name.
  rules: [import.extension, function.local-method]
  source: |
    module Kit
    f(::Int) = "Kit"
    end
    import .Kit: f
    function g()
        f(::String) = "local"
        f(1)
    end
    g()
  expect:
    - error: {kind: MethodError}
