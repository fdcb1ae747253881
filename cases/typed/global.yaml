- id: typed/typed-global-converts
  about: A typed global converts every assignment.
  rules: [typed.global, error.typed-global]
  source: |
    x::Float64 = 1
    x = 2
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "2.0\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: typed-global}
    - stdout: "2.0\n"

- id: typed/typed-global-rejects
  about: A value that does not fit a global's type is an error.
  rules: [typed.global]
  source: |
    x::Int = 1
    println(x)
    x = 1.5
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "1\n"
      error: {kind: InexactError}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: typed-global}
    - stdout: "1\n"
      error: {kind: InexactError}

- id: typed/declared-without-value
  about: "`global x::T` declares the type and gives no value."
  rules: [typed.global]
  source: |
    global x::Float64
    x = 3
    println(x)
  expect:
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: typed-global}
    - stdout: "3.0\n"

- id: typed/function-assignment-converts
  about: A function's assignment to a typed global converts.
  rules: [typed.global, global.declared]
  source: |
    x::Float64 = 1
    function f()
        global x = 4
    end
    f()
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "1.0\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: typed-global}
    - stdout: "4.0\n"

- id: typed/local-does-not-get-type
  about: A local that hides a typed global has no type.
  rules: [typed.global, local.assigned]
  source: |
    x::Float64 = 1
    function f()
        x = 2
        return x
    end
    println(f())
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "2.0\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: typed-global}
    - stdout: "2\n"

- id: typed/type-after-value
  about: A global that was assigned without a type cannot be given one.
  rules: [typed.global]
  source: |
    x = 0
    x::Int = 1
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: typed-global}
    - error: {kind: ErrorException}

- id: typed/same-type-again
  about: A global's type may be declared again if it is the same.
  rules: [typed.global]
  source: |
    x::Int = 1
    x::Int = 2
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: syntax, reason: multiple-type-declarations}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: typed-global}
    - stdout: "2\n"

- id: typed/other-type-later
  about: A global's type cannot change.
  rules: [typed.global]
  source: |
    x::Int = 1
    x::Float64 = 2
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: syntax, reason: multiple-type-declarations}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: typed-global}
    - error: {kind: ErrorException}

- id: typed/typed-global-in-let
  about: A top-level `let` may declare a global's type.
  rules: [typed.global, global.declared]
  source: |
    let
        global x::Float64 = 1
    end
    println(x)
  expect:
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: typed-global}
    - stdout: "1.0\n"

- id: typed/typed-global-in-function
  about: A function may not declare a global's type.
  rules: [error.typed-global-in-function, typed.global]
  source: |
    function f()
        global x::Int = 1
    end
    println(f())
  expect:
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: typed-global}
    - error: {kind: syntax, reason: typed-global-in-function}

- id: typed/type-is-declared-before-loop
  about: From 1.13, a top-level loop declares a global's type before it starts, even if it makes no pass.
  rules: [typed.global, global.declared]
  source: |
    for i in 1:0
        global x::Int
    end
    x = 1.0
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: syntax, reason: global-under-local}
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: typed-global}
    - when: {releases: ">=1.13"}
      stdout: "1\n"
    - stdout: "1.0\n"
