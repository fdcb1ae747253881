# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/else/declared-local-leaks
  about: A name that the `else` block of a `try` declares `local` is not seen outside it.
  rules: [local.declared, try.else]
  generated: true
  source: |
    v4 = 1
    let
        try
        catch
        else
            local v4
        end
        v4
    end
    println(0)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6 - 1.7"}
      derived: true
      error: {kind: syntax, reason: parse}
    - when: {releases: "1.8 - 1.9"}
      derived: true
      error: {kind: UndefVarError, name: v4, scope: local}
    - derived: true
      stdout: "0\n"

- id: narrow/else/function-leaks
  about: A function that the `else` block of a `try` defines is not seen outside it.
  rules: [function.local-method, try.else]
  generated: true
  source: |
    for i in 1:2
        try
        catch
        else
            g() = i
        end
        println(g())
    end
  expect:
    - when: {releases: "0.6 - 1.7"}
      derived: true
      error: {kind: syntax, reason: parse}
    - when: {releases: "1.8 - 1.9"}
      derived: true
      stdout: "1\n2\n"
    - derived: true
      error: {kind: UndefVarError, name: g, scope: global}

- id: narrow/else/misses-enclosing
  about: A read in the `else` block of a `try` finds the enclosing local.
  rules: [local.enclosing, try.else]
  generated: true
  source: |
    let
        v3 = 1
        try
        catch
        else
            println(v3)
        end
    end
  expect:
    - when: {releases: "0.6 - 1.7"}
      derived: true
      error: {kind: syntax, reason: parse}
    - derived: true
      stdout: "1\n"

- id: narrow/else/stops-writes
  about: A scope within the `else` block of a `try` assigns a local from beyond it.
  rules: [local.enclosing, try.else]
  generated: true
  source: |
    let
        z = 1
        try
        catch
        else
            let
                z = 2
            end
            println(z)
        end
    end
  expect:
    - when: {releases: "0.6 - 1.7"}
      derived: true
      error: {kind: syntax, reason: parse}
    - derived: true
      stdout: "2\n"

- id: narrow/else/stops-reads
  about: A scope within the `else` block of a `try` reads a local from beyond it.
  rules: [local.enclosing, try.else]
  generated: true
  source: |
    let
        v3 = 1
        try
        catch
        else
            let
                println(v3)
            end
        end
    end
  expect:
    - when: {releases: "0.6 - 1.7"}
      derived: true
      error: {kind: syntax, reason: parse}
    - derived: true
      stdout: "1\n"

- id: narrow/else/local-ignored
  about: "`local` in the `else` block of a `try` makes the name local."
  rules: [local.declared, try.else]
  generated: true
  source: |
    v4 = 1
    try
    catch
    else
        local v4
        v4
    end
    println(0)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6 - 1.7"}
      derived: true
      error: {kind: syntax, reason: parse}
    - derived: true
      error: {kind: UndefVarError, name: v4, scope: local}

- id: narrow/else/local-from-its-line
  about: "`local` in the `else` block of a `try` also governs the lines above it."
  rules: [local.declared, try.else]
  generated: true
  source: |
    try
    catch
    else
        x = 1
        local x
        println(x)
    end
  expect:
    - when: {releases: "0.6 - 1.7"}
      derived: true
      error: {kind: syntax, reason: parse}
    - derived: true
      stdout: "1\n"

- id: narrow/else/global-ignored
  about: "`global` in the `else` block of a `try` makes the name global."
  rules: [global.declared, try.else]
  generated: true
  source: |
    try
    catch
    else
        global x = 1
    end
    println(x)
  expect:
    - when: {releases: "0.6 - 1.7"}
      derived: true
      error: {kind: syntax, reason: parse}
    - derived: true
      stdout: "1\n"

- id: narrow/else/global-from-its-line
  about: "`global` in the `else` block of a `try` also governs the lines above it."
  rules: [global.declared, try.else]
  generated: true
  source: |
    try
    catch
    else
        x = 1
        global x
        0
    end
    println(x)
  expect:
    - when: {releases: "0.6 - 1.7"}
      derived: true
      error: {kind: syntax, reason: parse}
    - derived: true
      stdout: "1\n"

- id: narrow/else/global-not-inherited
  about: A `global` around the `else` block of a `try` carries into it.
  rules: [global.inherited, try.else]
  generated: true
  source: |
    let
        global x = 1
        try
        catch
        else
            println(x)
            x = 2
        end
    end
  expect:
    - when: {releases: "0.6 - 1.7"}
      derived: true
      error: {kind: syntax, reason: parse}
    - derived: true
      stdout: "1\n"

- id: narrow/else/body-kept
  about: The `else` block of a `try` has new locals each time that it is entered.
  rules: [local.lifetime, try.else]
  generated: true
  source: |
    function f(n)
        try
        catch
        else
            n > 0 && (x = 2)
            println(x)
        end
    end
    f(1)
    f(0)
  expect:
    - when: {releases: "0.6 - 1.7"}
      derived: true
      error: {kind: syntax, reason: parse}
    - derived: true
      stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: local}

- id: narrow/else/body-copied
  about: A closure shares a local that the `else` block of a `try` assigns.
  rules: [closure.capture, try.else]
  generated: true
  source: |
    try
    catch
    else
        g() = x
        x = 1
        println(g())
    end
  expect:
    - when: {releases: "0.6 - 1.7"}
      derived: true
      error: {kind: syntax, reason: parse}
    - derived: true
      stdout: "1\n"

- id: narrow/else/isdefined-is-static
  about: "`@isdefined` is false for a local of the `else` block of a `try` that has no value."
  rules: [name.isdefined, try.else]
  generated: true
  source: |
    try
    catch
    else
        println(@isdefined(v3) ? v3 : 0)
        v3 = 1
    end
  expect:
    - when: {releases: "0.6 - 1.7"}
      derived: true
      error: {kind: syntax, reason: parse}
    - derived: true
      stdout: "0\n"

- id: narrow/else/type-ignored
  about: A local of the `else` block of a `try` keeps its declared type.
  rules: [typed.local, try.else]
  generated: true
  source: |
    try
    catch
    else
        v1::Float64 = 1
        println(v1)
    end
  expect:
    - when: {releases: "0.6 - 1.7"}
      derived: true
      error: {kind: syntax, reason: parse}
    - derived: true
      stdout: "1.0\n"
