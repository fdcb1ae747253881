# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/do-block/stops-writes
  about: A scope within a `do` block assigns a local from beyond it.
  rules: [local.enclosing, function.anonymous]
  generated: true
  source: |
    let
        z = 1
        foreach(1:1) do u
            let
                z = 2
            end
            println(z)
        end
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

- id: narrow/do-block/stops-reads
  about: A scope within a `do` block reads a local from beyond it.
  rules: [local.enclosing, function.anonymous]
  generated: true
  source: |
    let
        v3 = 1
        foreach(1:1) do u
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

- id: narrow/do-block/local-from-its-line
  about: "`local` in a `do` block also governs the lines above it."
  rules: [local.declared, function.anonymous]
  generated: true
  source: |
    foreach(1:1) do u
        x = 1
        local x
        println(x)
    end
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/do-block/global-from-its-line
  about: "`global` in a `do` block also governs the lines above it."
  rules: [global.declared, function.anonymous]
  generated: true
  source: |
    foreach(1:1) do u
        x = 1
        global x
        0
    end
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/do-block/misses-later-local
  about: A `do` block captures a local that is first assigned below it.
  rules: [closure.capture, function.anonymous]
  generated: true
  source: |
    for _ in 1:2
        foreach(3:4) do i
            println(@isdefined(x) ? x : 0)
            x = 5
        end
        x = 6
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "0\n0\n0\n0\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n5\n0\n5\n"

- id: narrow/do-block/isdefined-is-static
  about: "`@isdefined` is false for a local of a `do` block that has no value."
  rules: [name.isdefined, function.anonymous]
  generated: true
  source: |
    foreach(1:2, 3:4) do j, i
        println(@isdefined(z) ? z : 0)
        z = 5
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n0\n"

- id: narrow/do-block/type-ignored
  about: A local of a `do` block keeps its declared type.
  rules: [typed.local, function.anonymous]
  generated: true
  source: |
    foreach(1:2, 3:4) do j, w
        v2::Float64 = 5
        println(v2)
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "5.0\n5.0\n"
