# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/assigned-in-let-value/makes-no-local
  about: An assignment in a value of a `let` header is enough to make a local.
  rules: [local.assigned, let.value-scope]
  generated: true
  source: |
    let
        let u = v2 = 1
        end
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

- id: narrow/assigned-in-let-value/writes-global
  about: In a local scope, an assignment in a value of a `let` header hides an existing global.
  rules: [local.assigned, let.value-scope]
  generated: true
  source: |
    x = 1
    let
        let u = x = 2
        end
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "2\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6", context: [file, repl]}
      derived: true
      stdout: "2\n"
    - when: {releases: "0.6 - 1.4", context: ijulia}
      derived: true
      stdout: "2\n"
    - when: {releases: "0.7", context: [file, repl]}
      derived: true
      stdout: "2\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - derived: true
      stdout: "1\n"

- id: narrow/assigned-in-let-value/shadows-enclosing
  about: An assignment in a value of a `let` header writes the enclosing local.
  rules: [local.enclosing, let.value-scope]
  generated: true
  source: |
    let
        x = 1
        let
            let u = x = 2
            end
        end
        println(x)
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "2\n"
