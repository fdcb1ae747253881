# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/constructor/declared-local-leaks
  about: A name that an inner constructor declares `local` is not seen outside it.
  rules: [local.declared, struct.inner-constructor]
  generated: true
  source: |
    struct S1
        function S1()
            local v3
            try println(v3) catch; println("no v3") end
            v3 = 1
        end
    end
    S1()
    S1()
  expect:
    - derived: true
      stdout: "no v3\nno v3\n"

- id: narrow/constructor/function-leaks
  about: A function that an inner constructor defines is not seen outside it.
  rules: [function.local-method, struct.inner-constructor]
  generated: true
  source: |
    struct S1
        function S1()
            try get1() catch; println(0) end
            get1() = 1
        end
    end
    S1()
    S1()
  expect:
    - derived: true
      stdout: "0\n0\n"

- id: narrow/constructor/header-leaks
  about: A name that an inner constructor binds is not seen outside it.
  rules: [local.lifetime, struct.inner-constructor]
  generated: true
  source: |
    fs1 = []
    struct S1
        function S1(i)
            push!(fs1, () -> (i += 3))
        end
    end
    S1(1)
    S1(2)
    foreach(k -> println(k()), fs1)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "4\n5\n"

- id: narrow/constructor/makes-global
  about: Assigning a new name in an inner constructor makes no global.
  rules: [local.assigned, struct.inner-constructor]
  generated: true
  source: |
    struct S
        S() = (x = 1)
    end
    S()
    println(x)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: x, scope: global}

- id: narrow/constructor/local-ignored
  about: "`local` in an inner constructor makes the name local."
  rules: [local.declared, struct.inner-constructor]
  generated: true
  source: |
    v1 = 1
    struct S
        function S()
            local v1
            println(v1)
        end
    end
    S()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v1, scope: local}

- id: narrow/constructor/local-from-its-line
  about: "`local` in an inner constructor also governs the lines above it."
  rules: [local.declared, struct.inner-constructor]
  generated: true
  source: |
    struct S
        function S()
            v3 = 1
            local v3
            println(v3)
        end
    end
    S()
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/constructor/global-ignored
  about: "`global` in an inner constructor makes the name global."
  rules: [global.declared, struct.inner-constructor]
  generated: true
  source: |
    struct S
        S() = (global x = 1)
    end
    S()
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/constructor/body-copied
  about: A closure shares a local that an inner constructor assigns.
  rules: [closure.capture, struct.inner-constructor]
  generated: true
  source: |
    struct S
        function S()
            g() = x
            x = 1
            println(g())
        end
    end
    S()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1\n"

- id: narrow/constructor/header-copied
  about: A closure shares a name that an inner constructor binds.
  rules: [closure.capture, struct.inner-constructor]
  generated: true
  source: |
    fs1 = []
    struct S1
        function S1(i)
            push!(fs1, () -> (i += 3))
            i = 1
        end
    end
    S1(2)
    foreach(k -> println(k()), fs1)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "4\n"

- id: narrow/constructor/isdefined-is-static
  about: "`@isdefined` is false for a local of an inner constructor that has no value."
  rules: [name.isdefined, struct.inner-constructor]
  generated: true
  source: |
    struct S
        function S()
            println(@isdefined(v3) ? v3 : 0)
            v3 = 1
        end
    end
    S()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n"

- id: narrow/constructor/type-ignored
  about: A local of an inner constructor keeps its declared type.
  rules: [typed.local, struct.inner-constructor]
  generated: true
  source: |
    struct S
        function S()
            v1::Float64 = 1
            println(v1)
        end
    end
    S()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1.0\n"
