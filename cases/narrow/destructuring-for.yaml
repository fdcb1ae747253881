# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/destructuring-for/body-leaks
  about: A name that a `for` loop that destructures assigns is not seen outside it.
  rules: [local.lifetime, loop.fresh-body]
  generated: true
  source: |
    for (z, w) in (1:2, 1:2)
        v3 = 3
    end
    println(v3)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "3\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - derived: true
      error: {kind: UndefVarError, name: v3, scope: global}

- id: narrow/destructuring-for/declared-local-leaks
  about: A name that a `for` loop that destructures declares `local` is not seen outside it.
  rules: [local.declared, loop.fresh-body]
  generated: true
  source: |
    for (z, w) in (1:2, 1:2)
        local v2 = 3
    end
    println(v2)
  expect:
    - derived: true
      error: {kind: UndefVarError, name: v2, scope: global}

- id: narrow/destructuring-for/function-leaks
  about: A function that a `for` loop that destructures defines is not seen outside it.
  rules: [function.local-method, loop.fresh-body]
  generated: true
  source: |
    for i in 1:2
        for (t, u) in (1:2,)
            g() = i
        end
        println(g())
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "1\n2\n"
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - derived: true
      error: {kind: UndefVarError, name: g, scope: global}

- id: narrow/destructuring-for/writes-global
  about: In a file, an assignment in a `for` loop that destructures leaves an existing global alone.
  rules: [local.assigned, loop.fresh-body]
  generated: true
  source: |
    v3 = 3
    for (z, w) in (1:2, 1:2)
        v3 = 4
    end
    println(v3)
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "4\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6", context: file}
      derived: true
      stdout: "4\n"
    - when: {releases: ["0.6", ">=1.5"], context: repl}
      derived: true
      stdout: "4\n"
    - when: {releases: ">=0.6", context: ijulia}
      derived: true
      stdout: "4\n"
    - when: {releases: "0.7", context: [file, repl]}
      derived: true
      stdout: "4\n"
      warnings: [{kind: deprecated-implicit-global, name: v3}]
    - when: {releases: "1.0 - 1.4", context: [file, repl]}
      derived: true
      stdout: "3\n"
    - derived: true
      stdout: "3\n"
      warnings: [{kind: ambiguous-soft-scope, name: v3}]

- id: narrow/destructuring-for/shadows-enclosing
  about: An assignment in a `for` loop that destructures writes the enclosing local.
  rules: [local.enclosing, loop.fresh-body]
  generated: true
  source: |
    function f(x)
        for (t, u) in (1:2,)
            x = 2
        end
        println(x)
    end
    f(1)
  expect:
    - derived: true
      stdout: "2\n"

- id: narrow/destructuring-for/stops-writes
  about: A scope within a `for` loop that destructures assigns a local from beyond it.
  rules: [local.enclosing, loop.fresh-body]
  generated: true
  source: |
    let
        z = 1
        for (t, u) in (1:2,)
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

- id: narrow/destructuring-for/stops-reads
  about: A scope within a `for` loop that destructures reads a local from beyond it.
  rules: [local.enclosing, loop.fresh-body]
  generated: true
  source: |
    let
        v3 = 1
        for (t, u) in (1:2,)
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

- id: narrow/destructuring-for/local-ignored
  about: "`local` in a `for` loop that destructures makes the name local."
  rules: [local.declared, loop.fresh-body]
  generated: true
  source: |
    v4 = 1
    for (t, u) in (1:2,)
        local v4
        v4
    end
    println(0)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v4, scope: local}

- id: narrow/destructuring-for/local-from-its-line
  about: "`local` in a `for` loop that destructures also governs the lines above it."
  rules: [local.declared, loop.fresh-body]
  generated: true
  source: |
    for (t, u) in (1:2,)
        x = 1
        local x
        println(x)
    end
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/destructuring-for/global-ignored
  about: "`global` in a `for` loop that destructures makes the name global."
  rules: [global.declared, loop.fresh-body]
  generated: true
  source: |
    for (t, u) in (1:2,)
        global x = 3
    end
    println(x)
  expect:
    - derived: true
      stdout: "3\n"

- id: narrow/destructuring-for/global-from-its-line
  about: "`global` in a `for` loop that destructures also governs the lines above it."
  rules: [global.declared, loop.fresh-body]
  generated: true
  source: |
    for (t, u) in (1:2,)
        x = 1
        global x
    end
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/destructuring-for/global-not-inherited
  about: A `global` around a `for` loop that destructures carries into it.
  rules: [global.inherited, loop.fresh-body]
  generated: true
  source: |
    let
        global x = 1
        for (t, u) in (1:2,)
            println(x)
            x = 2
        end
    end
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/destructuring-for/body-kept
  about: A `for` loop that destructures has new locals each time that it is entered.
  rules: [local.lifetime, loop.fresh-body]
  generated: true
  source: |
    function f(n)
        for (t, u) in (1:2,)
            n > 0 && (x = 2)
            println(x)
        end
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

- id: narrow/destructuring-for/body-copied
  about: A closure shares a local that a `for` loop that destructures assigns.
  rules: [closure.capture, loop.fresh-body]
  generated: true
  source: |
    for (t, u) in (1:2,)
        g() = x
        x = 1
        println(g())
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1\n"

- id: narrow/destructuring-for/isdefined-is-static
  about: "`@isdefined` is false for a local of a `for` loop that destructures that has no value."
  rules: [name.isdefined, loop.fresh-body]
  generated: true
  source: |
    for (t, u) in (1:2,)
        println(@isdefined(v3) ? v3 : 0)
        v3 = 1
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

- id: narrow/destructuring-for/type-ignored
  about: A local of a `for` loop that destructures keeps its declared type.
  rules: [typed.local, loop.fresh-body]
  generated: true
  source: |
    for (t, u) in (1:2,)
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
