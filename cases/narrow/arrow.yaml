# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/arrow/stops-reads
  about: A scope within an arrow function reads a local from beyond it.
  rules: [local.enclosing, function.anonymous]
  generated: true
  source: |
    let
        v3 = 1
        q = () -> let
            println(v3)
        end
        q()
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1\n"

- id: narrow/arrow/local-from-its-line
  about: "`local` in an arrow function also governs the lines above it."
  rules: [local.declared, function.anonymous]
  generated: true
  source: |
    t = () -> (x = 1; local x; println(x))
    t()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1\n"

- id: narrow/arrow/global-from-its-line
  about: "`global` in an arrow function also governs the lines above it."
  rules: [global.declared, function.anonymous]
  generated: true
  source: |
    t = () -> (x = 1; global x; 0)
    t()
    println(x)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1\n"

- id: narrow/arrow/unassigned-falls-back
  about: A local of an arrow function that has no value still hides the outer variable.
  rules: [name.undefined, function.anonymous]
  generated: true
  source: |
    v3 = 1
    t = () -> (println(v3); v3 = 2)
    t()
  expect:
    - when: {proposal: [file-local]}
      derived: true
      stdout: "1\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v3, scope: local}

- id: narrow/arrow/isdefined-is-static
  about: "`@isdefined` is false for a local of an arrow function that has no value."
  rules: [name.isdefined, function.anonymous]
  generated: true
  source: |
    q = () -> (println(@isdefined(v2) ? v2 : "no v2"); v2 = 1)
    q()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "no v2\n"

- id: narrow/arrow/type-ignored
  about: A local of an arrow function keeps its declared type.
  rules: [typed.local, function.anonymous]
  generated: true
  source: |
    t = () -> (v1::Float64 = 1; println(v1))
    t()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1.0\n"
