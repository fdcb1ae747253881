# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/anonymous-function/stops-writes
  about: A scope within an anonymous `function` assigns a local from beyond it.
  rules: [local.enclosing, function.anonymous]
  generated: true
  source: |
    let
        z = 1
        t = function ()
            let
                z = 2
            end
            println(z)
        end
        t()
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

- id: narrow/anonymous-function/stops-reads
  about: A scope within an anonymous `function` reads a local from beyond it.
  rules: [local.enclosing, function.anonymous]
  generated: true
  source: |
    let
        v3 = 1
        t = function ()
            let
                println(v3)
            end
        end
        t()
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1\n"

- id: narrow/anonymous-function/local-from-its-line
  about: "`local` in an anonymous `function` also governs the lines above it."
  rules: [local.declared, function.anonymous]
  generated: true
  source: |
    t = function ()
        x = 1
        local x
        println(x)
    end
    t()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1\n"

- id: narrow/anonymous-function/global-from-its-line
  about: "`global` in an anonymous `function` also governs the lines above it."
  rules: [global.declared, function.anonymous]
  generated: true
  source: |
    t = function ()
        x = 1
        global x
        0
    end
    t()
    println(x)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1\n"

- id: narrow/anonymous-function/misses-later-local
  about: An anonymous `function` captures a local that is first assigned below it.
  rules: [closure.capture, function.anonymous]
  generated: true
  source: |
    k = 2
    let
        t = function ()
            println([k for j in 1:1][1])
        end
        t()
        k = i
    end
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "2\n"
      error: {kind: UndefVarError, name: i, scope: global}
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6", context: [file, repl]}
      derived: true
      stdout: "2\n"
      error: {kind: UndefVarError, name: i, scope: global}
    - when: {releases: "0.6 - 1.4", context: ijulia}
      derived: true
      stdout: "2\n"
      error: {kind: UndefVarError, name: i, scope: global}
    - when: {releases: "0.7", context: [file, repl]}
      derived: true
      stdout: "2\n"
      error: {kind: UndefVarError, name: i, scope: global}
      warnings: [{kind: deprecated-implicit-global, name: k}]
    - derived: true
      error: {kind: UndefVarError, name: k, scope: local}

- id: narrow/anonymous-function/binds-globals-early
  about: An anonymous `function` reads a global when it runs.
  rules: [global.lookup, function.anonymous]
  generated: true
  source: |
    x = 1
    p = function (w = x, x = 2)
        println(w)
    end
    x = 3
    p()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "3\n"

- id: narrow/anonymous-function/unassigned-falls-back
  about: A local of an anonymous `function` that has no value still hides the outer variable.
  rules: [name.undefined, function.anonymous]
  generated: true
  source: |
    v3 = 1
    t = function ()
        println(v3)
        v3 = 2
    end
    t()
  expect:
    - when: {proposal: [file-local]}
      derived: true
      stdout: "1\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v3, scope: local}

- id: narrow/anonymous-function/isdefined-is-static
  about: "`@isdefined` is false for a local of an anonymous `function` that has no value."
  rules: [name.isdefined, function.anonymous]
  generated: true
  source: |
    q = function ()
        println(@isdefined(v1) ? v1 : 0)
        v1 = 1
    end
    q()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n"

- id: narrow/anonymous-function/type-ignored
  about: A local of an anonymous `function` keeps its declared type.
  rules: [typed.local, function.anonymous]
  generated: true
  source: |
    t = function ()
        v1::Float64 = 1
        println(v1)
    end
    t()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1.0\n"
