# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/finally/stops-writes
  about: A scope within a `finally` block assigns a local from beyond it.
  rules: [local.enclosing, try.blocks]
  generated: true
  source: |
    let
        z = 1
        try
        finally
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

- id: narrow/finally/stops-reads
  about: A scope within a `finally` block reads a local from beyond it.
  rules: [local.enclosing, try.blocks]
  generated: true
  source: |
    let
        v3 = 1
        try
        finally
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

- id: narrow/finally/local-from-its-line
  about: "`local` in a `finally` block also governs the lines above it."
  rules: [local.declared, try.blocks]
  generated: true
  source: |
    try
    finally
        x = 1
        local x
        println(x)
    end
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/finally/global-from-its-line
  about: "`global` in a `finally` block also governs the lines above it."
  rules: [global.declared, try.blocks]
  generated: true
  source: |
    try
    finally
        x = 1
        global x
    end
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/finally/unassigned-falls-back
  about: A local of a `finally` block that has no value still hides the outer variable.
  rules: [name.undefined, try.blocks]
  generated: true
  source: |
    v3 = 1
    try
    finally
        println(v3)
        v3 = 2
    end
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
    - when: {releases: ["0.6", ">=1.5"], context: repl}
      derived: true
      stdout: "1\n"
    - when: {releases: ">=0.6", context: ijulia}
      derived: true
      stdout: "1\n"
    - when: {releases: "0.7", context: [file, repl]}
      derived: true
      stdout: "1\n"
      warnings: [{kind: deprecated-implicit-global, name: v3}]
    - when: {releases: "1.0 - 1.4", context: [file, repl]}
      derived: true
      error: {kind: UndefVarError, name: v3, scope: local}
    - derived: true
      error: {kind: UndefVarError, name: v3, scope: local}
      warnings: [{kind: ambiguous-soft-scope, name: v3}]

- id: narrow/finally/isdefined-is-static
  about: "`@isdefined` is false for a local of a `finally` block that has no value."
  rules: [name.isdefined, try.blocks]
  generated: true
  source: |
    try
    finally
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

- id: narrow/finally/type-ignored
  about: A local of a `finally` block keeps its declared type.
  rules: [typed.local, try.blocks]
  generated: true
  source: |
    try
    finally
        x::Float64 = 1
        println(x)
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
