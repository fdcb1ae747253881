# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/nowhere/function/assign
  about: "`x` is declared nowhere, and is assigned in a function."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    function g1()
        x = 2
        println(x)
    end
    g1()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/function/update
  about: "`x` is declared nowhere, and is updated in a function."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    function g1()
        x += 1
        println(x)
    end
    g1()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/nowhere/function/destructure
  about: "`x` is declared nowhere, and is assigned by destructuring in a function."
  rules: [local.assigned]
  generated: true
  source: |
    function g1()
        x, y = 2, 3
        println(x)
    end
    g1()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/function/unreached
  about: "`x` is declared nowhere, and is assigned by code that never runs in a function."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    function g1()
        if false
            x = 2
        end
        println(x)
    end
    g1()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/nowhere/function/local
  about: "`x` is declared nowhere, and is assigned with `local` in a function."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    function g1()
        local x = 2
        println(x)
    end
    g1()
    println(x)
  expect:
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/function/global
  about: "`x` is declared nowhere, and is assigned with `global` in a function."
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    function g1()
        global x = 2
        println(x)
    end
    g1()
    println(x)
  expect:
    - stdout: "2\n2\n"

- id: generated/nowhere/function/loop-variable
  about: "`x` is declared nowhere, and is used as a loop variable in a function."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    function g1()
        for x in 2:2
            println(x)
        end
    end
    g1()
    println(x)
  expect:
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/function/outer
  about: "`x` is declared nowhere, and is used with `for outer` in a function."
  rules: [error.outer-without-local]
  generated: true
  source: |
    function g1()
        for outer x in 2:2
            println(x)
        end
    end
    g1()
    println(x)
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - error: {kind: syntax, reason: outer-without-local}

- id: generated/nowhere/function/catch
  about: "`x` is declared nowhere, and is used as a catch variable in a function."
  rules: [try.catch-variable, local.assigned]
  generated: true
  source: |
    function g1()
        try
            throw(2)
        catch x
            println(x === 1)
        end
    end
    g1()
    println(x === 1)
  expect:
    - stdout: "false\n"
      error: {kind: UndefVarError, name: x, scope: global}
