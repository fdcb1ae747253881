# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/declared-function/local-from-its-line
  about: With `local`, a declaration that defines a function also governs the lines above it.
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    get2() = 1
    let
        println(get2())
        local get2() = 2
    end
  expect:
    - derived: true
      error: {kind: UndefVarError, name: get2, scope: local}
