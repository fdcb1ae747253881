# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/while/local-from-its-line
  about: "`local` in a `while` loop also governs the lines above it."
  rules: [local.declared, loop.fresh-body]
  tags: [core]
  generated: true
  source: |
    while true
        x = 1
        local x
        println(x)
        break
    end
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/while/global-from-its-line
  about: "`global` in a `while` loop also governs the lines above it."
  rules: [global.declared, loop.fresh-body]
  tags: [core]
  generated: true
  source: |
    while true
        x = 1
        global x
        break
    end
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/while/isdefined-is-static
  about: "`@isdefined` is false for a local of a `while` loop that has no value."
  rules: [name.isdefined, loop.fresh-body]
  generated: true
  source: |
    n1 = Ref(0)
    while (n1[] += 1) <= 2
        println(@isdefined(v4) ? v4 : "no v4")
        v4 = 3
    end
  expect:
    - when: {proposal: [global-default, module-strict, first-use]}
      derived: true
      stdout: "no v4\n3\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "no v4\nno v4\n"

- id: narrow/while/type-ignored
  about: A local of a `while` loop keeps its declared type.
  rules: [typed.local, loop.fresh-body]
  generated: true
  source: |
    n1 = Ref(0)
    while n1[] < 2
        n1[] += 1
        z::Float64 = 3
        println(z)
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      error: {kind: syntax, reason: typed-global}
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "3.0\n3.0\n"
