# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/nowhere/while/assign
  about: "`x` is declared nowhere, and is assigned in a `while`."
  rules: [soft.new-local]
  tags: [core]
  generated: true
  source: |
    while true
        x = 2
        println(x)
        break
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/while/update
  about: "`x` is declared nowhere, and is updated in a `while`."
  rules: [soft.new-local]
  tags: [core]
  generated: true
  source: |
    while true
        x += 1
        println(x)
        break
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      error: {kind: UndefVarError, name: x, scope: global}
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      error: {kind: UndefVarError, name: x, scope: global}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/nowhere/while/destructure
  about: "`x` is declared nowhere, and is assigned by destructuring in a `while`."
  rules: [soft.new-local]
  generated: true
  source: |
    while true
        x, y = 2, 3
        println(x)
        break
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      error: {kind: syntax, reason: ambiguous-first-use}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/while/unreached
  about: "`x` is declared nowhere, and is assigned by code that never runs in a `while`."
  rules: [soft.new-local]
  tags: [core]
  generated: true
  source: |
    while true
        if false
            x = 2
        end
        println(x)
        break
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      error: {kind: UndefVarError, name: x, scope: global}
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      error: {kind: syntax, reason: ambiguous-first-use}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/nowhere/while/local
  about: "`x` is declared nowhere, and is assigned with `local` in a `while`."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    while true
        local x = 2
        println(x)
        break
    end
    println(x)
  expect:
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/while/global
  about: "`x` is declared nowhere, and is assigned with `global` in a `while`."
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    while true
        global x = 2
        println(x)
        break
    end
    println(x)
  expect:
    - stdout: "2\n2\n"

- id: generated/nowhere/while/loop-variable
  about: "`x` is declared nowhere, and is used as a loop variable in a `while`."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    while true
        for x in 2:2
            println(x)
        end
        break
    end
    println(x)
  expect:
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/while/outer
  about: "`x` is declared nowhere, and is used with `for outer` in a `while`."
  rules: [error.outer-without-local]
  generated: true
  source: |
    while true
        for outer x in 2:2
            println(x)
        end
        break
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "2\n2\n"
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - error: {kind: syntax, reason: outer-without-local}

- id: generated/nowhere/while/catch
  about: "`x` is declared nowhere, and is used as a catch variable in a `while`."
  rules: [try.catch-variable, soft.new-local]
  generated: true
  source: |
    while true
        try
            throw(2)
        catch x
            println(x === 1)
        end
        break
    end
    println(x === 1)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "false\nfalse\n"
    - stdout: "false\n"
      error: {kind: UndefVarError, name: x, scope: global}
