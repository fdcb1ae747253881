# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/short-function/stops-writes
  about: A scope within a function defined with `=` assigns a local from beyond it.
  rules: [local.enclosing, function.definition]
  tags: [core]
  generated: true
  source: |
    let
        z = 1
        t() = begin
            let
                z = 2
            end
            println(z)
        end
        t()
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "1\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "2\n"

- id: narrow/short-function/stops-reads
  about: A scope within a function defined with `=` reads a local from beyond it.
  rules: [local.enclosing, function.definition]
  tags: [core]
  generated: true
  source: |
    let
        v3 = 1
        t() = let
            println(v3)
        end
        t()
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1\n"

- id: narrow/short-function/local-from-its-line
  about: "`local` in a function defined with `=` also governs the lines above it."
  rules: [local.declared, function.definition]
  tags: [core]
  generated: true
  source: |
    t() = (x = 1; local x; println(x))
    t()
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/short-function/global-from-its-line
  about: "`global` in a function defined with `=` also governs the lines above it."
  rules: [global.declared, function.definition]
  tags: [core]
  generated: true
  source: |
    t() = (x = 1; global x; 0)
    t()
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/short-function/unassigned-falls-back
  about: A local of a function defined with `=` that has no value still hides the outer variable.
  rules: [name.undefined, function.definition]
  tags: [core]
  generated: true
  source: |
    v4 = 1
    f() = (local v4; v4)
    f()
    println(0)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v4, scope: local}

- id: narrow/short-function/isdefined-is-static
  about: "`@isdefined` is false for a local of a function defined with `=` that has no value."
  rules: [name.isdefined, function.definition]
  generated: true
  source: |
    g() = (println(@isdefined(z) ? z : 0); z = 1)
    g()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n"

- id: narrow/short-function/type-ignored
  about: A local of a function defined with `=` keeps its declared type.
  rules: [typed.local, function.definition]
  generated: true
  source: |
    t() = (v1::Float64 = 1; println(v1))
    t()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1.0\n"
