# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/assigned-after-and/makes-no-local
  about: An assignment after `&&` is enough to make a local.
  rules: [local.assigned]
  generated: true
  source: |
    q = function ()
        println(@isdefined(v1) ? v1 : 0)
        true && (v1 = 1)
    end
    q()
    q()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n0\n"
