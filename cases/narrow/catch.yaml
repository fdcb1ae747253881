# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/catch/stops-writes
  about: A scope within a `catch` block assigns a local from beyond it.
  rules: [local.enclosing, try.blocks]
  generated: true
  source: |
    let
        z = 1
        try
            throw(1)
        catch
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

- id: narrow/catch/stops-reads
  about: A scope within a `catch` block reads a local from beyond it.
  rules: [local.enclosing, try.blocks]
  generated: true
  source: |
    let
        v3 = 1
        try
            throw(1)
        catch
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

- id: narrow/catch/local-from-its-line
  about: "`local` in a `catch` block also governs the lines above it."
  rules: [local.declared, try.blocks]
  generated: true
  source: |
    try
        throw(1)
    catch
        v3 = 2
        local v3
        println(v3)
    end
  expect:
    - derived: true
      stdout: "2\n"

- id: narrow/catch/global-from-its-line
  about: "`global` in a `catch` block also governs the lines above it."
  rules: [global.declared, try.blocks]
  generated: true
  source: |
    try
        throw(1)
    catch
        x = 1
        global x
        0
    end
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/catch/header-copied
  about: A closure shares a name that a `catch` block binds.
  rules: [closure.capture, try.blocks]
  generated: true
  source: |
    fs1 = []
    try
        throw(1)
    catch x
        push!(fs1, () -> (x += 3))
        x = 2
    end
    foreach(k -> println(k()), fs1)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      error: {kind: UndefVarError, name: x, scope: local}
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "5\n"

- id: narrow/catch/unassigned-falls-back
  about: A local of a `catch` block that has no value still hides the outer variable.
  rules: [name.undefined, try.blocks]
  generated: true
  source: |
    v3 = 2
    try
        throw(1)
    catch
        println(v3)
        v3 = 3
    end
  expect:
    - when: {proposal: [global-default, module-strict, file-local, first-use]}
      derived: true
      stdout: "2\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6", context: file}
      derived: true
      stdout: "2\n"
    - when: {releases: ["0.6", ">=1.5"], context: repl}
      derived: true
      stdout: "2\n"
    - when: {releases: ">=0.6", context: ijulia}
      derived: true
      stdout: "2\n"
    - when: {releases: "0.7", context: [file, repl]}
      derived: true
      stdout: "2\n"
      warnings: [{kind: deprecated-implicit-global, name: v3}]
    - when: {releases: "1.0 - 1.4", context: [file, repl]}
      derived: true
      error: {kind: UndefVarError, name: v3, scope: local}
    - derived: true
      error: {kind: UndefVarError, name: v3, scope: local}
      warnings: [{kind: ambiguous-soft-scope, name: v3}]

- id: narrow/catch/isdefined-is-static
  about: "`@isdefined` is false for a local of a `catch` block that has no value."
  rules: [name.isdefined, try.blocks]
  generated: true
  source: |
    try
        throw(1)
    catch
        println(@isdefined(v3) ? v3 : 0)
        v3 = 2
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

- id: narrow/catch/type-ignored
  about: A local of a `catch` block keeps its declared type.
  rules: [typed.local, try.blocks]
  generated: true
  source: |
    try
        throw(1)
    catch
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
