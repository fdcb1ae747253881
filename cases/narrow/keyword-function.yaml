# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/keyword-function/stops-writes
  about: A scope within a function with a keyword assigns a local from beyond it.
  rules: [local.enclosing, function.definition]
  generated: true
  source: |
    let
        z = 1
        function t(; u = 1)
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

- id: narrow/keyword-function/stops-reads
  about: A scope within a function with a keyword reads a local from beyond it.
  rules: [local.enclosing, function.definition]
  generated: true
  source: |
    let
        v3 = 1
        function t(; u = 1)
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

- id: narrow/keyword-function/local-from-its-line
  about: "`local` in a function with a keyword also governs the lines above it."
  rules: [local.declared, function.definition]
  generated: true
  source: |
    function t(; u = 1)
        x = 1
        local x
        println(x)
    end
    t()
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/keyword-function/global-from-its-line
  about: "`global` in a function with a keyword also governs the lines above it."
  rules: [global.declared, function.definition]
  generated: true
  source: |
    function t(; u = 1)
        x = 1
        global x
        0
    end
    t()
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/keyword-function/misses-later-local
  about: A function with a keyword captures a local that is first assigned below it.
  rules: [closure.capture, function.definition]
  generated: true
  source: |
    k = 2
    let
        t(; u = 1) = println([k for j in 1:1][1])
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

- id: narrow/keyword-function/binds-globals-early
  about: A function with a keyword reads a global when it runs.
  rules: [global.lookup, function.definition]
  generated: true
  source: |
    v1 = 1
    get1(; u = v1) = u
    v1 = 2
    println(get1())
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "2\n"

- id: narrow/keyword-function/unassigned-falls-back
  about: A local of a function with a keyword that has no value still hides the outer variable.
  rules: [name.undefined, function.definition]
  generated: true
  source: |
    v1 = 2
    function g(; y = 1)
        println(v1)
        v1 = 3
    end
    g()
  expect:
    - when: {proposal: [file-local]}
      derived: true
      stdout: "2\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v1, scope: local}

- id: narrow/keyword-function/isdefined-is-static
  about: "`@isdefined` is false for a local of a function with a keyword that has no value."
  rules: [name.isdefined, function.definition]
  generated: true
  source: |
    function f(; x = 1)
        println(@isdefined(v3) ? v3 : 0)
        v3 = 2
    end
    f()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n"

- id: narrow/keyword-function/type-ignored
  about: A local of a function with a keyword keeps its declared type.
  rules: [typed.local, function.definition]
  generated: true
  source: |
    function f(; z = 1)
        y::Float64 = 2
        println(y)
    end
    f()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "2.0\n"
