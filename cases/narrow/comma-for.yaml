# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/comma-for/stops-writes
  about: A scope within a `for` loop over several iterators assigns a local from beyond it.
  rules: [local.enclosing, loop.fresh-body]
  tags: [core]
  generated: true
  source: |
    let
        z = 1
        for t in 1:1, u in 1:1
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

- id: narrow/comma-for/stops-reads
  about: A scope within a `for` loop over several iterators reads a local from beyond it.
  rules: [local.enclosing, loop.fresh-body]
  tags: [core]
  generated: true
  source: |
    let
        v3 = 1
        for t in 1:1, u in 1:1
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

- id: narrow/comma-for/local-from-its-line
  about: "`local` in a `for` loop over several iterators also governs the lines above it."
  rules: [local.declared, loop.fresh-body]
  tags: [core]
  generated: true
  source: |
    for i in 1:2, x in 3:4
        v2 = 5
        local v2
        println(v2)
    end
  expect:
    - derived: true
      stdout: "5\n5\n5\n5\n"

- id: narrow/comma-for/global-from-its-line
  about: "`global` in a `for` loop over several iterators also governs the lines above it."
  rules: [global.declared, loop.fresh-body]
  tags: [core]
  generated: true
  source: |
    for t in 1:1, u in 1:1
        x = 1
        global x
    end
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/comma-for/unassigned-falls-back
  about: A local of a `for` loop over several iterators that has no value still hides the outer variable.
  rules: [name.undefined, loop.fresh-body]
  tags: [core]
  generated: true
  source: |
    v1 = 5
    for x in 3:4, j in 1:2
        local v1
        println(v1)
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v1, scope: local}

- id: narrow/comma-for/isdefined-is-static
  about: "`@isdefined` is false for a local of a `for` loop over several iterators that has no value."
  rules: [name.isdefined, loop.fresh-body]
  generated: true
  source: |
    for i in 1:2, x in 3:4
        local v2
        println(@isdefined(v2) ? v2 : 0)
    end
  expect:
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n0\n0\n0\n"

- id: narrow/comma-for/type-ignored
  about: A local of a `for` loop over several iterators keeps its declared type.
  rules: [typed.local, loop.fresh-body]
  generated: true
  source: |
    for t in 1:1, u in 1:1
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
