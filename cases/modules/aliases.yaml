- id: modules/alias-shares-the-variable
  about: An alias is the lender's variable, and leaves the old name free.
  rules: [import.alias]
  source: |
    module Kit
    x = 1
    bump() = (global x += 1)
    end
    using .Kit: x as y
    x = 10
    Kit.bump()
    println(x + y)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.6"}
      error: {kind: syntax, reason: parse}
    - stdout: "12\n"

- id: modules/alias-extends
  about: A method that is defined under an imported alias belongs to the lender's function.
  rules: [import.alias, import.extension]
  source: |
    module Kit
    f(::Int) = 1
    end
    import .Kit: f as g
    g(::String) = 2
    println(Kit.f("a"))
  expect:
    - when: {releases: "<1.6"}
      error: {kind: syntax, reason: parse}
    - stdout: "2\n"

- id: modules/alias-cannot-be-assigned
  about: An alias is as read-only as any import.
  rules: [import.alias, import.assignment]
  source: |
    module Kit
    x = 1
    end
    import .Kit: x as y
    println(y)
    y = 2
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.6"}
      error: {kind: syntax, reason: parse}
    - stdout: "1\n"
      error: {kind: ErrorException}

- id: modules/alias-of-module
  about: "`import .Kit as K` gives the module a second name."
  rules: [import.alias]
  source: |
    module Kit
    x = 1
    end
    import .Kit as K
    println(K.x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.6"}
      error: {kind: syntax, reason: parse}
    - stdout: "1\n"

- id: modules/alias-of-root-module
  about: "`import Base as B` makes a constant."
  rules: [import.alias]
  source: |
    import Base as B
    println(B.abs(-1))
    B = 2
  expect:
    - when: {releases: "<1.6"}
      error: {kind: syntax, reason: parse}
    - stdout: "1\n"
      error: {kind: ErrorException}
