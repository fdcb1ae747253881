# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/nowhere/try/assign
  about: "`x` is declared nowhere, and is assigned in a `try`."
  rules: [soft.new-local]
  generated: true
  source: |
    try
        x = 2
        println(x)
    finally
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/try/update
  about: "`x` is declared nowhere, and is updated in a `try`."
  rules: [soft.new-local]
  generated: true
  source: |
    try
        x += 1
        println(x)
    finally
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

- id: generated/nowhere/try/destructure
  about: "`x` is declared nowhere, and is assigned by destructuring in a `try`."
  rules: [soft.new-local]
  generated: true
  source: |
    try
        x, y = 2, 3
        println(x)
    finally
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

- id: generated/nowhere/try/unreached
  about: "`x` is declared nowhere, and is assigned by code that never runs in a `try`."
  rules: [soft.new-local]
  generated: true
  source: |
    try
        if false
            x = 2
        end
        println(x)
    finally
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

- id: generated/nowhere/try/local
  about: "`x` is declared nowhere, and is assigned with `local` in a `try`."
  rules: [local.declared]
  generated: true
  source: |
    try
        local x = 2
        println(x)
    finally
    end
    println(x)
  expect:
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/try/global
  about: "`x` is declared nowhere, and is assigned with `global` in a `try`."
  rules: [global.declared]
  generated: true
  source: |
    try
        global x = 2
        println(x)
    finally
    end
    println(x)
  expect:
    - stdout: "2\n2\n"

- id: generated/nowhere/try/loop-variable
  about: "`x` is declared nowhere, and is used as a loop variable in a `try`."
  rules: [loop.variable]
  generated: true
  source: |
    try
        for x in 2:2
            println(x)
        end
    finally
    end
    println(x)
  expect:
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/try/outer
  about: "`x` is declared nowhere, and is used with `for outer` in a `try`."
  rules: [error.outer-without-local]
  generated: true
  source: |
    try
        for outer x in 2:2
            println(x)
        end
    finally
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "2\n2\n"
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - error: {kind: syntax, reason: outer-without-local}

- id: generated/nowhere/try/catch
  about: "`x` is declared nowhere, and is used as a catch variable in a `try`."
  rules: [try.catch-variable, soft.new-local]
  generated: true
  source: |
    try
        try
            throw(2)
        catch x
            println(x === 1)
        end
    finally
    end
    println(x === 1)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "false\nfalse\n"
    - stdout: "false\n"
      error: {kind: UndefVarError, name: x, scope: global}
