# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/where-function/body-leaks
  about: A name that a function with `where` assigns is not seen outside it.
  rules: [local.lifetime, function.definition]
  generated: true
  source: |
    f(z::T1) where T1 = (v3 = 1)
    f(2)
    println(v3)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v3, scope: global}

- id: narrow/where-function/declared-local-leaks
  about: A name that a function with `where` declares `local` is not seen outside it.
  rules: [local.declared, function.definition]
  generated: true
  source: |
    v4 = 1
    let
        t(u::T) where T = (local v4)
        v4
    end
    println(0)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - derived: true
      stdout: "0\n"

- id: narrow/where-function/header-leaks
  about: A name that a function with `where` binds is not seen outside it.
  rules: [local.lifetime, function.definition]
  generated: true
  source: |
    f(z::T1, x) where T1 = begin
    end
    f(1, 2)
    println(x)
  expect:
    - derived: true
      error: {kind: UndefVarError, name: x, scope: global}

- id: narrow/where-function/header-overwrites
  about: A name that a function with `where` binds hides an outer variable.
  rules: [local.lifetime, function.definition]
  generated: true
  source: |
    let
        function f(x::T1) where T1
        end
        x = 1
        f(2)
        println(x)
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1\n"

- id: narrow/where-function/writes-global
  about: In a file, an assignment in a function with `where` leaves an existing global alone.
  rules: [local.assigned, function.definition]
  generated: true
  source: |
    x = 1
    g = () -> (t(u::T) where T = (x = 2); t(1))
    println(g(), x)
  expect:
    - when: {proposal: [file-local]}
      derived: true
      stdout: "22\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "21\n"

- id: narrow/where-function/shadows-enclosing
  about: An assignment in a function with `where` writes the enclosing local.
  rules: [local.enclosing, function.definition]
  generated: true
  source: |
    function f(x)
        t(u::T) where T = (x = 2)
        t(1)
        println(x)
    end
    f(1)
  expect:
    - derived: true
      stdout: "2\n"

- id: narrow/where-function/stops-writes
  about: A scope within a function with `where` assigns a local from beyond it.
  rules: [local.enclosing, function.definition]
  generated: true
  source: |
    let
        function f(z::T1) where T1
            println(z)
            try x += 3 catch; println("no x") end
        end
        x = 1
        f(2)
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "2\nno x\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "2\n"

- id: narrow/where-function/local-ignored
  about: "`local` in a function with `where` makes the name local."
  rules: [local.declared, function.definition]
  generated: true
  source: |
    v4 = 1
    function t(u::T) where T
        local v4
        v4
    end
    t(1)
    println(0)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v4, scope: local}

- id: narrow/where-function/local-from-its-line
  about: "`local` in a function with `where` also governs the lines above it."
  rules: [local.declared, function.definition]
  generated: true
  source: |
    function t(u::T) where T
        x = 1
        local x
        println(x)
    end
    t(1)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/where-function/global-from-its-line
  about: "`global` in a function with `where` also governs the lines above it."
  rules: [global.declared, function.definition]
  generated: true
  source: |
    function t(u::T) where T
        x = 1
        global x
        0
    end
    t(1)
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/where-function/global-not-inherited
  about: A `global` around a function with `where` carries into it.
  rules: [global.inherited, function.definition]
  generated: true
  source: |
    let
        global x = 1
        function t(u::T) where T
            println(x)
            x = 2
        end
        t(1)
    end
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/where-function/body-kept
  about: A function with `where` has new locals each time that it is entered.
  rules: [local.lifetime, function.definition]
  generated: true
  source: |
    function f(n)
        function t(u::T) where T
            n > 0 && (x = 2)
            println(x)
        end
        t(1)
    end
    f(1)
    f(0)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: local}

- id: narrow/where-function/header-kept
  about: The names that a function with `where` binds are new each time that it is entered.
  rules: [closure.lifetime, function.definition]
  generated: true
  source: |
    fs2 = []
    function f(x::T1, z = x) where T1
        push!(fs2, () -> (z += 3))
    end
    f(1)
    f(2)
    foreach(k -> println(k()), fs2)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "4\n5\n"

- id: narrow/where-function/body-copied
  about: A closure shares a local that a function with `where` assigns.
  rules: [closure.capture, function.definition]
  generated: true
  source: |
    function t(u::T) where T
        g() = x
        x = 2
        println(g())
    end
    t(1)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "2\n"

- id: narrow/where-function/header-copied
  about: A closure shares a name that a function with `where` binds.
  rules: [closure.capture, function.definition]
  generated: true
  source: |
    fs1 = []
    f(z::T1, x) where T1 = (push!(fs1, () -> (x += 4)); x = 1)
    f(2, 3)
    foreach(k -> println(k()), fs1)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "5\n"

- id: narrow/where-function/isdefined-is-static
  about: "`@isdefined` is false for a local of a function with `where` that has no value."
  rules: [name.isdefined, function.definition]
  generated: true
  source: |
    function f(z::T1) where T1
        println(@isdefined(v3) ? v3 : "no v3")
        v3 = 1
    end
    f(2)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "no v3\n"

- id: narrow/where-function/type-ignored
  about: A local of a function with `where` keeps its declared type.
  rules: [typed.local, function.definition]
  generated: true
  source: |
    function t(u::T) where T
        v1::Float64 = 1
        println(v1)
    end
    t(1)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1.0\n"
