# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/optional-function/stops-writes
  about: A scope within a function with an optional argument assigns a local from beyond it.
  rules: [local.enclosing, function.definition]
  generated: true
  source: |
    let
        z = 1
        function t(u = 1)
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

- id: narrow/optional-function/stops-reads
  about: A scope within a function with an optional argument reads a local from beyond it.
  rules: [local.enclosing, function.definition]
  generated: true
  source: |
    let
        v3 = 1
        function t(u = 1)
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

- id: narrow/optional-function/local-from-its-line
  about: "`local` in a function with an optional argument also governs the lines above it."
  rules: [local.declared, function.definition]
  generated: true
  source: |
    function t(u = 1)
        x = 1
        local x
        println(x)
    end
    t()
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/optional-function/global-from-its-line
  about: "`global` in a function with an optional argument also governs the lines above it."
  rules: [global.declared, function.definition]
  generated: true
  source: |
    function t(u = 1)
        x = 1
        global x
        0
    end
    t()
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/optional-function/misses-later-local
  about: A function with an optional argument captures a local that is first assigned below it.
  rules: [closure.capture, function.definition]
  generated: true
  source: |
    k = 2
    let
        t(u = 1) = println([k for j in 1:1][1])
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

- id: narrow/optional-function/unassigned-falls-back
  about: A local of a function with an optional argument that has no value still hides the outer variable.
  rules: [name.undefined, function.definition]
  generated: true
  source: |
    v3 = 2
    function t(u = 1)
        println(v3)
        v3 = 3
    end
    t()
  expect:
    - when: {proposal: [file-local]}
      derived: true
      stdout: "2\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v3, scope: local}

- id: narrow/optional-function/isdefined-is-static
  about: "`@isdefined` is false for a local of a function with an optional argument that has no value."
  rules: [name.isdefined, function.definition]
  generated: true
  source: |
    function f(w = x)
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

- id: narrow/optional-function/type-ignored
  about: A local of a function with an optional argument keeps its declared type.
  rules: [typed.local, function.definition]
  generated: true
  source: |
    function t(u = 1)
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
