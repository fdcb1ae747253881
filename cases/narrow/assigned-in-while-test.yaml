# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/assigned-in-while-test/makes-no-local
  about: An assignment in the condition of a `while` is enough to make a local.
  rules: [local.assigned, loop.header]
  generated: true
  source: |
    let
        while (x = 1) < 0
        end
    end
    println(x)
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
      error: {kind: UndefVarError, name: x, scope: global}
