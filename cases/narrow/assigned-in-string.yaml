# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/assigned-in-string/makes-no-local
  about: An assignment in a string is enough to make a local.
  rules: [local.assigned]
  generated: true
  source: |
    let
        "is $(v2 = 1)"
    end
    println(v2)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "1\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - derived: true
      error: {kind: UndefVarError, name: v2, scope: global}

- id: narrow/assigned-in-string/writes-global
  about: In a local scope, an assignment in a string hides an existing global.
  rules: [local.assigned]
  generated: true
  source: |
    x = 0
    let
        "is $(x = 1)"
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "1\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      derived: true
      stdout: "1\n"
    - when: {releases: "0.7"}
      derived: true
      stdout: "1\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - derived: true
      stdout: "0\n"

- id: narrow/assigned-in-string/shadows-enclosing
  about: An assignment in a string writes the enclosing local.
  rules: [local.enclosing]
  generated: true
  source: |
    let
        z = 1
        let
            "is $(z = 2)"
        end
        println(z)
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "2\n"
