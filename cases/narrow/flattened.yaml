# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/flattened/stops-writes
  about: A scope within a comprehension or generator with several `for`s assigns a local from beyond it.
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
        end for t in 1:1 for u in 1:1]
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

- id: narrow/flattened/stops-reads
  about: A scope within a comprehension or generator with several `for`s reads a local from beyond it.
  rules: [local.enclosing, comprehension.body]
  generated: true
  source: |
    let
        v3 = 1
        [let
            println(v3)
        end for t in 1:1 for u in 1:1]
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1\n"

- id: narrow/flattened/local-from-its-line
  about: "`local` in a comprehension or generator with several `for`s also governs the lines above it."
  rules: [local.declared, comprehension.body]
  generated: true
  source: |
    [begin
        x = 1
        local x
        println(x)
    end for t in 1:1 for u in 1:1]
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/flattened/global-from-its-line
  about: "`global` in a comprehension or generator with several `for`s also governs the lines above it."
  rules: [global.declared, comprehension.body]
  generated: true
  source: |
    [begin
        x = 1
        global x
        0
    end for t in 1:1 for u in 1:1]
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/flattened/misses-later-local
  about: A comprehension or generator with several `for`s captures a local that is first assigned below it.
  rules: [closure.capture, comprehension.body]
  generated: true
  source: |
    k = 2
    let
        [println([k for j in 1:1][1]) for t in 1:1 for u in 1:1]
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

- id: narrow/flattened/binds-globals-early
  about: A comprehension or generator with several `for`s reads a global when it runs.
  rules: [global.lookup, comprehension.body]
  generated: true
  source: |
    x = 3
    lazy1 = (7 for i in 4:5 if begin
        println(x)
        6
    end >= 0 for x in 1:2)
    x = 8
    sum(lazy1)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "8\n8\n"

- id: narrow/flattened/unassigned-falls-back
  about: A local of a comprehension or generator with several `for`s that has no value still hides the outer variable.
  rules: [name.undefined, comprehension.body]
  generated: true
  source: |
    v3 = 1
    [begin
        println(v3)
        v3 = 2
    end for t in 1:1 for u in 1:1]
  expect:
    - when: {proposal: [file-local]}
      derived: true
      stdout: "1\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v3, scope: local}

- id: narrow/flattened/isdefined-is-static
  about: "`@isdefined` is false for a local of a comprehension or generator with several `for`s that has no value."
  rules: [name.isdefined, comprehension.body]
  generated: true
  source: |
    lazy1 = (begin
        println(@isdefined(v3) ? v3 : "no v3")
        v3 = 5
    end for z in 3:4 for z in 1:2)
    sum(lazy1)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "no v3\nno v3\nno v3\nno v3\n"

- id: narrow/flattened/type-ignored
  about: A local of a comprehension or generator with several `for`s keeps its declared type.
  rules: [typed.local, comprehension.body]
  generated: true
  source: |
    [begin
        v1::Float64 = 1
        println(v1)
    end for t in 1:1 for u in 1:1]
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1.0\n"
