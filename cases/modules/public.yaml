- id: modules/public-is-not-exported
  about: "`public` marks a name without offering it to `using`."
  rules: [import.public]
  source: |
    module Kit
    public x
    x = 1
    end
    using .Kit
    println(Kit.x)
    println(x)
  expect:
    - when: {releases: "<1.11"}
      error: {kind: syntax, reason: parse}
    - stdout: "1\n"
      error: {kind: UndefVarError, name: x}

- id: modules/public-then-export
  about: A public name cannot also be exported, from 1.12.
  rules: [import.public]
  source: |
    module Kit
    public x
    export x
    x = 1
    end
    using .Kit
    println(x)
  expect:
    - when: {releases: "<1.11"}
      error: {kind: syntax, reason: parse}
    - when: {releases: "1.11"}
      stdout: "1\n"
    - error: {kind: ErrorException}

- id: modules/export-then-public
  about: An exported name cannot also be public, from 1.12.
  rules: [import.public]
  source: |
    module Kit
    export x
    public x
    x = 1
    end
    using .Kit
    println(x)
  expect:
    - when: {releases: "<1.11"}
      error: {kind: syntax, reason: parse}
    - when: {releases: "1.11"}
      stdout: "1\n"
    - error: {kind: ErrorException}

- id: modules/public-defines-nothing
  about: "`public` makes no global, so the name can still be imported."
  rules: [import.public]
  source: |
    const x = 1
    module Kit
    public x
    import ..x
    end
    println(Kit.x)
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: syntax, reason: local-const}
    - when: {releases: "<1.11"}
      error: {kind: syntax, reason: parse}
    - stdout: "1\n"
