- id: constants/method-sees-new-constant
  about: A method that has already run sees a constant's new value.
  rules: [const.redefinition, global.lookup]
  source: |
    const c = 1
    f() = c
    println(f())
    const c = 2
    println(f())
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: syntax, reason: local-const}
    - when: {releases: "<1.12"}
      stdout: "1\n2\n"
      warnings: [{kind: constant-redefinition, name: c}]
    - stdout: "1\n2\n"
  knownBugs:
    - when: {releases: "<1.12"}
      about: The compiled method keeps the old value.
      stdout: "1\n1\n"
      warnings: [{kind: constant-redefinition, name: c}]

- id: constants/signature-keeps-old-constant
  about: A constant in a signature was read when the method was defined.
  rules: [const.redefinition]
  source: |
    const T = Int
    f(::T) = 1
    f(::Any) = 2
    const T = String
    println(f(0), f("a"))
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: syntax, reason: local-const}
    - when: {releases: "<1.12"}
      error: {kind: ErrorException}
    - stdout: "12\n"

- id: constants/importer-sees-new-constant
  about: A module that imports a constant sees its new value.
  rules: [const.redefinition, import.explicit]
  source: |
    module Kit
    const c = 1
    end
    import .Kit: c
    println(c)
    Core.eval(Kit, :(const c = 2))
    println(c)
  expect:
    - when: {releases: "<1.12"}
      stdout: "1\n2\n"
      warnings: [{kind: constant-redefinition, name: c}]
    - stdout: "1\n2\n"

- id: constants/constant-replaces-function
  about: From 1.12 `const` can give a function's name another value.
  rules: [const.redefinition, const.function-name]
  source: |
    f() = 1
    g = f
    const f = 2
    println(f, g())
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: syntax, reason: local-const}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.12"}
      error: {kind: ErrorException}
    - stdout: "21\n"
