# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/comprehension/local-from-its-line
  about: "`local` in a comprehension also governs the lines above it."
  rules: [local.declared, comprehension.body]
  generated: true
  source: |
    [begin
        x = 1
        local x
        println(x)
    end for u in 1:1]
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/comprehension/global-from-its-line
  about: "`global` in a comprehension also governs the lines above it."
  rules: [global.declared, comprehension.body]
  generated: true
  source: |
    [begin
        x = 1
        global x
        0
    end for u in 1:1]
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/comprehension/binds-globals-early
  about: A comprehension reads a global when it runs.
  rules: [global.lookup, comprehension.body]
  generated: true
  source: |
    x = 1
    fs1 = [() -> x for i in 2:3]
    x = 4
    foreach(k -> println(k()), fs1)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "4\n4\n"

- id: narrow/comprehension/isdefined-is-static
  about: "`@isdefined` is false for a local of a comprehension that has no value."
  rules: [name.isdefined, comprehension.body]
  generated: true
  source: |
    [begin
        println(@isdefined(v5) ? v5 : 0)
        v5 = 3
    end for w in 1:2]
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n0\n"

- id: narrow/comprehension/type-ignored
  about: A local of a comprehension keeps its declared type.
  rules: [typed.local, comprehension.body]
  generated: true
  source: |
    [begin
        v1::Float64 = 1
        println(v1)
    end for u in 1:1]
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1.0\n"
