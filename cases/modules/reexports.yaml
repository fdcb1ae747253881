- id: modules/one-variable-by-two-routes
  about: Two exports of the same variable do not clash.
  rules: [import.conflict]
  source: |
    module Source
    export x
    x = 1
    end
    module Middle
    using ..Source
    export x
    end
    using .Source, .Middle
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: modules/equal-constants-do-not-clash
  about: Two exported constants that hold the same object do not clash.
  rules: [import.conflict]
  source: |
    module First
    export x
    const x = 1
    end
    module Second
    export x
    const x = 1
    end
    using .First, .Second
    println(x)
  expect:
    - stdout: "1\n"

- id: modules/equal-variables-clash
  about: Two exported variables clash even while their values are equal.
  rules: [import.conflict]
  source: |
    module First
    export x
    x = 1
    end
    module Second
    export x
    x = 1
    end
    using .First, .Second
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.11"}
      error: {kind: UndefVarError, name: x}
      warnings: [{kind: import-ambiguous, name: x}]
    - error: {kind: UndefVarError, name: x}

- id: modules/export-of-nothing-does-not-clash
  about: An export of a name that its module lacks is passed over.
  rules: [import.conflict]
  source: |
    module First
    export x
    x = 1
    end
    module Second
    export x
    end
    using .First, .Second
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: modules/ambiguity-is-passed-on
  about: A module that exports a name which is ambiguous in it spoils that name for its users, from 1.12.
  rules: [import.ambiguous-export]
  source: |
    module First; export x; x = 1; end
    module Second; export x; x = 2; end
    module Both; using ..First, ..Second; export x; end
    using .Both, .First
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.11"}
      stdout: "1\n"
      warnings: [{kind: import-ambiguous, name: x}]
    - when: {releases: "1.11"}
      stdout: "1\n"
    - error: {kind: UndefVarError, name: x}

- id: modules/ambiguous-use-claims-name
  about: Until 1.9 a failed use of an ambiguous name makes the module own it, so a third export conflicts with it.
  rules: [import.ambiguous-export]
  source: |
    module First; export x; x = 1; end
    module Second; export x; x = 2; end
    module Third; export x; x = 3; end
    using .First, .Second
    println(try x catch; 0 end)
    using .Third
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.10"}
      stdout: "0\n"
      warnings: [{kind: import-ambiguous, name: x}, {kind: import-conflict, name: x}]
    - when: {releases: "1.10"}
      stdout: "0\n"
      warnings: [{kind: import-ambiguous, name: x}]
    - stdout: "0\n"

- id: modules/modules-use-each-other
  about: A search through modules that use each other ends.
  rules: [import.using]
  source: |
    module First
    export x
    end
    module Second
    using ..First
    export x
    end
    Core.eval(First, :(using ..Second))
    using .First
    println(1)
    println(x)
  expect:
    - stdout: "1\n"
      error: {kind: UndefVarError, name: x}
