# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/nowhere/for-function/assign
  about: "`x` is declared nowhere, and is assigned in a function in a `for`."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    for i1 in 1:1
        function g2()
            x = 2
            println(x)
        end
        g2()
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/for-function/update
  about: "`x` is declared nowhere, and is updated in a function in a `for`."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    for i1 in 1:1
        function g2()
            x += 1
            println(x)
        end
        g2()
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/nowhere/for-function/destructure
  about: "`x` is declared nowhere, and is assigned by destructuring in a function in a `for`."
  rules: [local.assigned]
  generated: true
  source: |
    for i1 in 1:1
        function g2()
            x, y = 2, 3
            println(x)
        end
        g2()
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/for-function/unreached
  about: "`x` is declared nowhere, and is assigned by code that never runs in a function in a `for`."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    for i1 in 1:1
        function g2()
            if false
                x = 2
            end
            println(x)
        end
        g2()
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/nowhere/for-function/local
  about: "`x` is declared nowhere, and is assigned with `local` in a function in a `for`."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    for i1 in 1:1
        function g2()
            local x = 2
            println(x)
        end
        g2()
    end
    println(x)
  expect:
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/for-function/global
  about: "`x` is declared nowhere, and is assigned with `global` in a function in a `for`."
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    for i1 in 1:1
        function g2()
            global x = 2
            println(x)
        end
        g2()
    end
    println(x)
  expect:
    - stdout: "2\n2\n"

- id: generated/nowhere/for-function/loop-variable
  about: "`x` is declared nowhere, and is used as a loop variable in a function in a `for`."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    for i1 in 1:1
        function g2()
            for x in 2:2
                println(x)
            end
        end
        g2()
    end
    println(x)
  expect:
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/for-function/outer
  about: "`x` is declared nowhere, and is used with `for outer` in a function in a `for`."
  rules: [error.outer-without-local]
  generated: true
  source: |
    for i1 in 1:1
        function g2()
            for outer x in 2:2
                println(x)
            end
        end
        g2()
    end
    println(x)
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - error: {kind: syntax, reason: outer-without-local}

- id: generated/nowhere/for-function/catch
  about: "`x` is declared nowhere, and is used as a catch variable in a function in a `for`."
  rules: [try.catch-variable, local.assigned]
  generated: true
  source: |
    for i1 in 1:1
        function g2()
            try
                throw(2)
            catch x
                println(x === 1)
            end
        end
        g2()
    end
    println(x === 1)
  expect:
    - stdout: "false\n"
      error: {kind: UndefVarError, name: x, scope: global}
