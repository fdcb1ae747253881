# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/filtered/stops-writes
  about: A scope within a comprehension or generator with `if` assigns a local from beyond it.
  rules: [local.enclosing, comprehension.body]
  generated: true
  source: |
    let
        z = 1
        [begin
            let
                z = 2
            end
            println(z)
        end for u in 1:1 if true]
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

- id: narrow/filtered/stops-reads
  about: A scope within a comprehension or generator with `if` reads a local from beyond it.
  rules: [local.enclosing, comprehension.body]
  generated: true
  source: |
    let
        v3 = 1
        [let
            println(v3)
        end for u in 1:1 if true]
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1\n"

- id: narrow/filtered/local-from-its-line
  about: "`local` in a comprehension or generator with `if` also governs the lines above it."
  rules: [local.declared, comprehension.body]
  generated: true
  source: |
    [begin
        x = 1
        local x
        println(x)
    end for u in 1:1 if true]
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/filtered/global-from-its-line
  about: "`global` in a comprehension or generator with `if` also governs the lines above it."
  rules: [global.declared, comprehension.body]
  generated: true
  source: |
    [begin
        x = 1
        global x
        0
    end for u in 1:1 if true]
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/filtered/misses-later-local
  about: A comprehension or generator with `if` captures a local that is first assigned below it.
  rules: [closure.capture, comprehension.body]
  generated: true
  source: |
    k = 2
    let
        [println([k for j in 1:1][1]) for u in 1:1 if true]
        k = i
    end
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "2\n"
      error: {kind: UndefVarError, name: i, scope: global}
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6", context: [file, repl]}
      derived: true
      stdout: "2\n"
      error: {kind: UndefVarError, name: i, scope: global}
    - when: {releases: "0.6 - 1.4", context: ijulia}
      derived: true
      stdout: "2\n"
      error: {kind: UndefVarError, name: i, scope: global}
    - when: {releases: "0.7", context: [file, repl]}
      derived: true
      stdout: "2\n"
      error: {kind: UndefVarError, name: i, scope: global}
      warnings: [{kind: deprecated-implicit-global, name: k}]
    - derived: true
      error: {kind: UndefVarError, name: k, scope: local}

- id: narrow/filtered/binds-globals-early
  about: A comprehension or generator with `if` reads a global when it runs.
  rules: [global.lookup, comprehension.body]
  generated: true
  source: |
    x = 1
    fs1 = [() -> x for i in 2:3 if 4 >= 0]
    x = 5
    foreach(k -> println(k()), fs1)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "5\n5\n"

- id: narrow/filtered/unassigned-falls-back
  about: A local of a comprehension or generator with `if` that has no value still hides the outer variable.
  rules: [name.undefined, comprehension.body]
  generated: true
  source: |
    v3 = 1
    [begin
        println(v3)
        v3 = 2
    end for u in 1:1 if true]
  expect:
    - when: {proposal: [file-local]}
      derived: true
      stdout: "1\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v3, scope: local}

- id: narrow/filtered/isdefined-is-static
  about: "`@isdefined` is false for a local of a comprehension or generator with `if` that has no value."
  rules: [name.isdefined, comprehension.body]
  generated: true
  source: |
    [begin
        println(@isdefined(v3) ? v3 : 0)
        v3 = 1
    end for u in 1:1 if true]
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n"

- id: narrow/filtered/type-ignored
  about: A local of a comprehension or generator with `if` keeps its declared type.
  rules: [typed.local, comprehension.body]
  generated: true
  source: |
    [begin
        v1::Float64 = 1
        println(v1)
    end for u in 1:1 if true]
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1.0\n"
