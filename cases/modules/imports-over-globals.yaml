- id: modules/import-over-declared
  about: An import replaces a global that has no value, until 1.9.
  rules: [import.over-global, warning.import-conflict]
  source: |
    module Kit
    const x = 1
    end
    global x
    import .Kit: x
    println(x)
  expect:
    - when: {releases: "<1.10"}
      stdout: "1\n"
    - error: {kind: UndefVarError, name: x}
      warnings: [{kind: import-conflict, name: x}]

- id: modules/import-over-typed
  about: A type without a value is no more of an obstacle than a bare declaration.
  rules: [import.over-global, typed.global]
  source: |
    module Kit
    const x = 1
    end
    global x::Int
    import .Kit: x
    println(x)
  expect:
    - when: {releases: "<1.8"}
      error: {kind: syntax, reason: typed-global}
    - when: {releases: "<1.10"}
      stdout: "1\n"
    - error: {kind: UndefVarError, name: x}
      warnings: [{kind: import-conflict, name: x}]

- id: modules/import-over-equal-constant
  about: Importing a constant over one that holds the same object gives no warning.
  rules: [import.over-global]
  source: |
    module Kit
    const x = 1
    end
    const x = 1
    import .Kit: x
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: syntax, reason: local-const}
    - stdout: "1\n"

- id: modules/declaration-after-import
  about: "`global x` leaves an imported name as it is."
  rules: [import.over-global, global.declared]
  source: |
    module Kit
    const x = 1
    end
    import .Kit: x
    global x
    println(x)
  expect:
    - stdout: "1\n"

- id: modules/type-after-import
  about: An imported name cannot be given a type.
  rules: [import.over-global, typed.global]
  source: |
    module Kit
    const x = 1
    end
    import .Kit: x
    println(x)
    global x::Int
    println(x)
  expect:
    - when: {releases: "<1.8"}
      stdout: "1\n"
      error: {kind: syntax, reason: typed-global}
    - stdout: "1\n"
      error: {kind: ErrorException}

- id: modules/constant-after-import
  about: An imported name cannot become a constant of the importer's.
  rules: [import.over-global, import.assignment]
  source: |
    module Kit
    const x = 1
    end
    import .Kit: x
    const x = 2
    println(x, Kit.x)
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: syntax, reason: local-const}
    - when: {releases: "0.6"}
      stdout: "21\n"
      warnings: [{kind: import-overwritten, name: x}]
    - error: {kind: ErrorException}

- id: modules/using-list-of-valueless
  about: "`using Kit: x` reads `x` first, before 1.11."
  rules: [import.valueless]
  source: |
    module Kit
    global x
    end
    using .Kit: x
    println(1)
  expect:
    - when: {releases: "<1.11"}
      error: {kind: UndefVarError, name: x}
    - stdout: "1\n"

- id: modules/import-of-valueless
  about: A global that is imported before it has a value shows the value later.
  rules: [import.valueless]
  source: |
    module Kit
    global x
    set() = (global x = 1)
    end
    import .Kit: x
    Kit.set()
    println(x)
  expect:
    - stdout: "1\n"

- id: modules/import-before-declaration
  about: From 1.12 an import of a name that does not exist yet takes effect when it does.
  rules: [import.valueless, warning.import-missing]
  source: |
    module Kit
    end
    import .Kit: x
    Core.eval(Kit, :(x = 1))
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
      warnings: [{kind: import-missing, name: x}]
    - when: {releases: "<1.12"}
      error: {kind: UndefVarError, name: x}
      warnings: [{kind: import-missing, name: x}]
    - stdout: "1\n"
      warnings: [{kind: import-missing, name: x}]

- id: modules/import-then-using-list
  about: "`using Kit: f` after `import Kit: f` keeps the right to add methods, from 1.10."
  rules: [import.extension]
  links:
    - https://github.com/JuliaLang/julia/issues/38787
  source: |
    module Kit
    f(::Int) = 1
    end
    import .Kit: f
    using .Kit: f
    f(::String) = 2
    println(Kit.f("a"))
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: MethodError}
    - when: {releases: "<1.10"}
      error: {kind: ErrorException}
    - stdout: "2\n"

- id: modules/using-list-then-import
  about: "`import Kit: f` after `using Kit: f` gives the right to add methods."
  rules: [import.extension]
  source: |
    module Kit
    f(::Int) = 1
    end
    using .Kit: f
    import .Kit: f
    f(::String) = 2
    println(Kit.f("a"))
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: MethodError}
    - stdout: "2\n"

- id: modules/constructor-without-import
  about: A definition named like a type from `using` is a new function until 1.11, and a constructor from 1.12.
  rules: [import.constructor, warning.constructor-extended]
  links:
    - https://github.com/JuliaLang/julia/pull/57311
  source: |
    module Kit
    export Box
    struct Box
        content::Int
    end
    end
    using .Kit
    Box(a, b) = 0
    println(Box === Kit.Box)
  expect:
    - when: {releases: "<1.12"}
      stdout: "false\n"
    - stdout: "true\n"
      warnings: [{kind: constructor-extended, name: Box}]

- id: modules/constructor-after-use
  about: A type that was used through `using` takes constructors without an import.
  rules: [import.constructor]
  source: |
    module Kit
    export Box
    struct Box
        content::Int
    end
    end
    using .Kit
    Box(1)
    Box(a, b) = Box(a + b)
    println(Kit.Box(1, 2).content)
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: Box, scope: local}
    - when: {releases: "<1.12"}
      stdout: "3\n"
    - stdout: "3\n"
      warnings: [{kind: constructor-extended, name: Box}]

- id: modules/constructor-after-import
  about: An imported type takes constructors in silence.
  rules: [import.constructor]
  source: |
    module Kit
    export Box
    struct Box
        content::Int
    end
    end
    import .Kit: Box
    Box(a, b) = Box(a + b)
    println(Kit.Box(1, 2).content)
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: MethodError}
    - stdout: "3\n"

- id: modules/declared-function-hides-type
  about: "`function Box end` makes a new function, whatever `using` offers."
  rules: [import.constructor]
  source: |
    module Kit
    export Box
    struct Box
        content::Int
    end
    end
    using .Kit
    function Box end
    Box(a, b) = 0
    println(Box === Kit.Box)
  expect:
    - stdout: "false\n"
