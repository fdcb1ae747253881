# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/macro/body-leaks
  about: A name that a macro assigns is not seen outside it.
  rules: [local.lifetime, macro.definition]
  generated: true
  source: |
    v2 = 1
    macro m1()
        println(v2)
        v2 = 2
    end
    @m1()
  expect:
    - when: {proposal: [file-local]}
      derived: true
      stdout: "1\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v2, scope: local}

- id: narrow/macro/declared-local-leaks
  about: A name that a macro declares `local` is not seen outside it.
  rules: [local.declared, macro.definition]
  generated: true
  source: |
    v1 = 1
    macro m()
        local v1
        println(v1)
    end
    @m()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v1, scope: local}

- id: narrow/macro/makes-global
  about: Assigning a new name in a macro makes no global.
  rules: [local.assigned, macro.definition]
  generated: true
  source: |
    macro m1()
        println(@isdefined(v4) ? v4 : 0)
        v4 = 1
    end
    @m1()
    @m1()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n0\n"

- id: narrow/macro/local-from-its-line
  about: "`local` in a macro also governs the lines above it."
  rules: [local.declared, macro.definition]
  generated: true
  source: |
    macro m()
        v3 = 1
        local v3
        println(v3)
    end
    @m()
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/macro/global-ignored
  about: "`global` in a macro makes the name global."
  rules: [global.declared, macro.definition]
  generated: true
  source: |
    macro m1()
        global x = 1
    end
    @m1()
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/macro/global-from-its-line
  about: "`global` in a macro also governs the lines above it."
  rules: [global.declared, macro.definition]
  generated: true
  source: |
    macro m1()
        v1 = 1
        global v1 += 2
        println(v1)
    end
    @m1()
  expect:
    - derived: true
      stdout: "3\n"

- id: narrow/macro/body-copied
  about: A closure shares a local that a macro assigns.
  rules: [closure.capture, macro.definition]
  generated: true
  source: |
    fs1 = []
    macro m1()
        push!(fs1, () -> (v4 += 2))
        v4 = 1
    end
    @m1()
    foreach(k -> println(k()), fs1)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "3\n"

- id: narrow/macro/binds-globals-early
  about: A macro reads a global when it runs.
  rules: [global.lookup, macro.definition]
  generated: true
  source: |
    w = 1
    macro m1()
        println(w)
    end
    w = 2
    @m1()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "2\n"

- id: narrow/macro/type-ignored
  about: A local of a macro keeps its declared type.
  rules: [typed.local, macro.definition]
  generated: true
  source: |
    macro m()
        v1::Float64 = 1
        println(v1)
    end
    @m()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1.0\n"
