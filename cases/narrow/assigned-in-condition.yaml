# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/assigned-in-condition/makes-no-local
  about: An assignment in the condition of an `if` is enough to make a local.
  rules: [local.assigned, scope.if]
  generated: true
  source: |
    let
        if (v2 = 1) > 0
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
