# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/comma-let/stops-writes
  about: A scope within a `let` with several bindings assigns a local from beyond it.
  rules: [local.enclosing, let.body]
  tags: [core]
  generated: true
  source: |
    let
        z = 1
        let t = 1, u = 2
            let
                z = 2
            end
            println(z)
        end
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "2\n"

- id: narrow/comma-let/stops-reads
  about: A scope within a `let` with several bindings reads a local from beyond it.
  rules: [local.enclosing, let.body]
  tags: [core]
  generated: true
  source: |
    let
        v3 = 1
        let t = 1, u = 2
            let
                println(v3)
            end
        end
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1\n"

- id: narrow/comma-let/local-from-its-line
  about: "`local` in a `let` with several bindings also governs the lines above it."
  rules: [local.declared, let.body]
  tags: [core]
  generated: true
  source: |
    let t = 1, u = 2
        x = 1
        local x
        println(x)
    end
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/comma-let/global-from-its-line
  about: "`global` in a `let` with several bindings also governs the lines above it."
  rules: [global.declared, let.body]
  tags: [core]
  generated: true
  source: |
    let t = 1, u = 2
        x = 1
        global x
        0
    end
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/comma-let/unassigned-falls-back
  about: A local of a `let` with several bindings that has no value still hides the outer variable.
  rules: [name.undefined, let.body]
  tags: [core]
  generated: true
  source: |
    v1 = 3
    let i = 1, j = 2
        v1
        v1 = 4
        println(v1)
    end
  expect:
    - when: {proposal: [global-default, module-strict, file-local, first-use]}
      derived: true
      stdout: "4\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6", context: [file, repl]}
      derived: true
      stdout: "4\n"
    - when: {releases: "0.6 - 1.4", context: ijulia}
      derived: true
      stdout: "4\n"
    - when: {releases: "0.7", context: [file, repl]}
      derived: true
      stdout: "4\n"
      warnings: [{kind: deprecated-implicit-global, name: v1}]
    - derived: true
      error: {kind: UndefVarError, name: v1, scope: local}

- id: narrow/comma-let/isdefined-is-static
  about: "`@isdefined` is false for a local of a `let` with several bindings that has no value."
  rules: [name.isdefined, let.body]
  generated: true
  source: |
    let t = 1, u = 2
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

- id: narrow/comma-let/type-ignored
  about: A local of a `let` with several bindings keeps its declared type.
  rules: [typed.local, let.body]
  generated: true
  source: |
    let t = 1, u = 2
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
