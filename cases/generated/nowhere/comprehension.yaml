# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/nowhere/comprehension/assign
  about: "`x` is declared nowhere, and is assigned in a comprehension."
  rules: [local.assigned]
  generated: true
  source: |
    [begin
        x = 2
        println(x)
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/comprehension/update
  about: "`x` is declared nowhere, and is updated in a comprehension."
  rules: [local.assigned]
  generated: true
  source: |
    [begin
        x += 1
        println(x)
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/nowhere/comprehension/destructure
  about: "`x` is declared nowhere, and is assigned by destructuring in a comprehension."
  rules: [local.assigned]
  generated: true
  source: |
    [begin
        x, y = 2, 3
        println(x)
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/comprehension/unreached
  about: "`x` is declared nowhere, and is assigned by code that never runs in a comprehension."
  rules: [local.assigned]
  generated: true
  source: |
    [begin
        if false
            x = 2
        end
        println(x)
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/nowhere/comprehension/local
  about: "`x` is declared nowhere, and is assigned with `local` in a comprehension."
  rules: [local.declared]
  generated: true
  source: |
    [begin
        local x = 2
        println(x)
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/comprehension/global
  about: "`x` is declared nowhere, and is assigned with `global` in a comprehension."
  rules: [global.declared]
  generated: true
  source: |
    [begin
        global x = 2
        println(x)
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - stdout: "2\n2\n"

- id: generated/nowhere/comprehension/loop-variable
  about: "`x` is declared nowhere, and is used as a loop variable in a comprehension."
  rules: [loop.variable]
  generated: true
  source: |
    [begin
        for x in 2:2
            println(x)
        end
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/comprehension/outer
  about: "`x` is declared nowhere, and is used with `for outer` in a comprehension."
  rules: [error.outer-without-local]
  generated: true
  source: |
    [begin
        for outer x in 2:2
            println(x)
        end
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - error: {kind: syntax, reason: outer-without-local}

- id: generated/nowhere/comprehension/catch
  about: "`x` is declared nowhere, and is used as a catch variable in a comprehension."
  rules: [try.catch-variable, local.assigned]
  generated: true
  source: |
    [begin
        try
            throw(2)
        catch x
            println(x === 1)
        end
        0
    end for i1 in 1:1]
    println(x === 1)
  expect:
    - stdout: "false\n"
      error: {kind: UndefVarError, name: x, scope: global}
