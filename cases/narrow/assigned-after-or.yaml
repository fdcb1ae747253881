# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/assigned-after-or/makes-no-local
  about: An assignment after `||` is enough to make a local.
  rules: [local.assigned]
  generated: true
  source: |
    let
        false || (x = 1)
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
