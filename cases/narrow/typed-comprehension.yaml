# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/typed-comprehension/stops-writes
  about: A scope within a typed comprehension assigns a local from beyond it.
  rules: [local.enclosing, comprehension.typed]
  generated: true
  source: |
    let
        z = 1
        Int[if true
            let
                z = 2
            end
            println(z)
            0
        end for u in 1:1]
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "2\n"

- id: narrow/typed-comprehension/stops-reads
  about: A scope within a typed comprehension reads a local from beyond it.
  rules: [local.enclosing, comprehension.typed]
  generated: true
  source: |
    let
        v3 = 1
        Int[if true
            let
                println(v3)
            end
            0
        end for u in 1:1]
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1\n"

- id: narrow/typed-comprehension/local-from-its-line
  about: "`local` in a typed comprehension also governs the lines above it."
  rules: [local.declared, comprehension.typed]
  generated: true
  source: |
    Int[if true
        x = 1
        local x
        println(x)
        0
    end for u in 1:1]
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/typed-comprehension/global-from-its-line
  about: "`global` in a typed comprehension also governs the lines above it."
  rules: [global.declared, comprehension.typed]
  generated: true
  source: |
    Int[if true
        x = 1
        global x
        0
    end for u in 1:1]
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/typed-comprehension/unassigned-falls-back
  about: A local of a typed comprehension that has no value still hides the outer variable.
  rules: [name.undefined, comprehension.typed]
  generated: true
  source: |
    v3 = 1
    Int[if true
        println(v3)
        v3 = 2
    end for u in 1:1]
  expect:
    - when: {proposal: [global-default, module-strict, file-local, first-use]}
      derived: true
      stdout: "1\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6", context: file}
      derived: true
      stdout: "1\n"
    - when: {releases: ["0.6", ">=1.5"], context: [repl, ijulia]}
      derived: true
      stdout: "1\n"
    - when: {releases: "0.7"}
      derived: true
      stdout: "1\n"
      warnings: [{kind: deprecated-implicit-global, name: v3}]
    - when: {releases: "1.0 - 1.4"}
      derived: true
      error: {kind: UndefVarError, name: v3, scope: local}
    - derived: true
      error: {kind: UndefVarError, name: v3, scope: local}
      warnings: [{kind: ambiguous-soft-scope, name: v3}]

- id: narrow/typed-comprehension/isdefined-is-static
  about: "`@isdefined` is false for a local of a typed comprehension that has no value."
  rules: [name.isdefined, comprehension.typed]
  generated: true
  source: |
    Int[if true
        println(@isdefined(v3) ? v3 : 0)
        v3 = 1
    end for u in 1:1]
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n"

- id: narrow/typed-comprehension/type-ignored
  about: A local of a typed comprehension keeps its declared type.
  rules: [typed.local, comprehension.typed]
  generated: true
  source: |
    Int[if true
        v1::Float64 = 1
        println(v1)
        0
    end for u in 1:1]
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      error: {kind: syntax, reason: typed-global}
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1.0\n"
