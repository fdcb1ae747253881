# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/bare-let/global-from-its-line
  about: "`global` in a bare `let` also governs the lines above it."
  rules: [global.declared, let.body]
  tags: [core]
  generated: true
  source: |
    let
        x = 1
        global x
        0
    end
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/bare-let/isdefined-is-static
  about: "`@isdefined` is false for a local of a bare `let` that has no value."
  rules: [name.isdefined, let.body]
  generated: true
  source: |
    let
        println(@isdefined(v3) ? v3 : 0)
        v3 = 1
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n"

- id: narrow/bare-let/type-ignored
  about: A local of a bare `let` keeps its declared type.
  rules: [typed.local, let.body]
  generated: true
  source: |
    let
        v1::Float64 = 1
        println(v1)
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      error: {kind: syntax, reason: typed-global}
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1.0\n"
