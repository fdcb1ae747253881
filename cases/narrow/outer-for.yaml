# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/outer-for/body-leaks
  about: A name that a `for outer` loop assigns is not seen outside it.
  rules: [local.lifetime, loop.outer]
  generated: true
  source: |
    for j in 1:1, outer x in (2, (x = 3) + 5)
        try println(v1) catch; println(0) end
        v1 = 4
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "0\n4\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-iteration}
    - derived: true
      stdout: "0\n0\n"

- id: narrow/outer-for/declared-local-leaks
  about: A name that a `for outer` loop declares `local` is not seen outside it.
  rules: [local.declared, loop.outer]
  generated: true
  source: |
    let
        z = 3
        for outer z in 4:5
            local y, v4 = 1:2
        end
        println(v4)
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-iteration}
    - derived: true
      error: {kind: UndefVarError, name: v4, scope: global}

- id: narrow/outer-for/function-leaks
  about: A function that a `for outer` loop defines is not seen outside it.
  rules: [function.local-method, loop.outer]
  tags: [core]
  generated: true
  source: |
    let
        x = 2
        for outer x in 1:2
            get1() = 3
        end
        println(get1())
    end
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
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-iteration}
    - derived: true
      error: {kind: UndefVarError, name: get1, scope: global}

- id: narrow/outer-for/writes-global
  about: In a file, an assignment in a `for outer` loop leaves an existing global alone.
  rules: [local.assigned, loop.outer]
  tags: [core]
  generated: true
  source: |
    v2 = 4
    let
        z = 3
        for outer z in 1:2
            v2 = 5
        end
    end
    println(v2)
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "5\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-iteration}
    - when: {releases: "0.7", context: [file, repl]}
      derived: true
      stdout: "5\n"
      warnings: [{kind: deprecated-implicit-global, name: v2}]
    - when: {releases: "0.7 - 1.4", context: ijulia}
      derived: true
      stdout: "5\n"
    - derived: true
      stdout: "4\n"

- id: narrow/outer-for/stops-writes
  about: A scope within a `for outer` loop assigns a local from beyond it.
  rules: [local.enclosing, loop.outer]
  tags: [core]
  generated: true
  source: |
    let
        z = 3
        for outer z in 1:2
            let
                z = 4
            end
            println(z)
        end
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-iteration}
    - derived: true
      stdout: "4\n4\n"

- id: narrow/outer-for/local-ignored
  about: "`local` in a `for outer` loop makes the name local."
  rules: [local.declared, loop.outer]
  tags: [core]
  generated: true
  source: |
    let
        z = 1
        v4 = 4
        for outer z in 2:3
            local v4 = 5
        end
        println(v4)
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-iteration}
    - derived: true
      stdout: "4\n"

- id: narrow/outer-for/local-from-its-line
  about: "`local` in a `for outer` loop also governs the lines above it."
  rules: [local.declared, loop.outer]
  tags: [core]
  generated: true
  source: |
    let u = 0
        for outer u in 1:1
            x = 1
            local x
            println(x)
        end
    end
  expect:
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-iteration}
    - derived: true
      stdout: "1\n"

- id: narrow/outer-for/global-ignored
  about: "`global` in a `for outer` loop makes the name global."
  rules: [global.declared, loop.outer]
  tags: [core]
  generated: true
  source: |
    let
        x = 2
        for outer x in 1:2
            global v3 = 3
        end
    end
    println(v3)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-iteration}
    - derived: true
      stdout: "3\n"

- id: narrow/outer-for/global-from-its-line
  about: "`global` in a `for outer` loop also governs the lines above it."
  rules: [global.declared, loop.outer]
  tags: [core]
  generated: true
  source: |
    let u = 0
        for outer u in 1:1
            x = 1
            global x
        end
    end
    println(x)
  expect:
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-iteration}
    - derived: true
      stdout: "1\n"

- id: narrow/outer-for/global-not-inherited
  about: A `global` around a `for outer` loop carries into it.
  rules: [global.inherited, loop.outer]
  tags: [core]
  generated: true
  source: |
    let
        global x = 1
        u = 0
        for outer u in 1:1
            println(x)
            x = 2
        end
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-iteration}
    - derived: true
      stdout: "1\n"

- id: narrow/outer-for/body-copied
  about: A closure shares a local that a `for outer` loop assigns.
  rules: [closure.capture, loop.outer]
  tags: [core]
  generated: true
  source: |
    let u = 0
        for outer u in 1:1
            g() = x
            x = 1
            println(g())
        end
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-iteration}
    - derived: true
      stdout: "1\n"

- id: narrow/outer-for/unassigned-falls-back
  about: A local of a `for outer` loop that has no value still hides the outer variable.
  rules: [name.undefined, loop.outer]
  tags: [core]
  generated: true
  source: |
    v3 = 1
    let u = 0
        for outer u in 1:1
            println(v3)
            v3 = 2
        end
    end
  expect:
    - when: {proposal: [global-default, module-strict, file-local, first-use]}
      derived: true
      stdout: "1\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-iteration}
    - when: {releases: "0.7", context: [file, repl]}
      derived: true
      stdout: "1\n"
      warnings: [{kind: deprecated-implicit-global, name: v3}]
    - when: {releases: "0.7 - 1.4", context: ijulia}
      derived: true
      stdout: "1\n"
    - derived: true
      error: {kind: UndefVarError, name: v3, scope: local}

- id: narrow/outer-for/isdefined-is-static
  about: "`@isdefined` is false for a local of a `for outer` loop that has no value."
  rules: [name.isdefined, loop.outer]
  generated: true
  source: |
    let
        x = 1
        for outer x in 2:3
            println(@isdefined(v2) ? v2 : 0)
            v2 = 4
        end
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "0\n4\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: [first-use]}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-iteration}
    - derived: true
      stdout: "0\n0\n"

- id: narrow/outer-for/type-ignored
  about: A local of a `for outer` loop keeps its declared type.
  rules: [typed.local, loop.outer]
  generated: true
  source: |
    let u = 0
        for outer u in 1:1
            v1::Float64 = 1
            println(v1)
        end
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      error: {kind: syntax, reason: typed-global}
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-iteration}
    - derived: true
      stdout: "1.0\n"
