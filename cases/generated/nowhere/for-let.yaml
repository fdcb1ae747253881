# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/nowhere/for-let/assign
  about: "`x` is declared nowhere, and is assigned in a `let` in a `for`."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    for i1 in 1:1
        let
            x = 2
            println(x)
        end
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/for-let/update
  about: "`x` is declared nowhere, and is updated in a `let` in a `for`."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    for i1 in 1:1
        let
            x += 1
            println(x)
        end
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

- id: generated/nowhere/for-let/destructure
  about: "`x` is declared nowhere, and is assigned by destructuring in a `let` in a `for`."
  rules: [local.assigned]
  generated: true
  source: |
    for i1 in 1:1
        let
            x, y = 2, 3
            println(x)
        end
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

- id: generated/nowhere/for-let/unreached
  about: "`x` is declared nowhere, and is assigned by code that never runs in a `let` in a `for`."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    for i1 in 1:1
        let
            if false
                x = 2
            end
            println(x)
        end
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

- id: generated/nowhere/for-let/local
  about: "`x` is declared nowhere, and is assigned with `local` in a `let` in a `for`."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    for i1 in 1:1
        let
            local x = 2
            println(x)
        end
    end
    println(x)
  expect:
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/for-let/global
  about: "`x` is declared nowhere, and is assigned with `global` in a `let` in a `for`."
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    for i1 in 1:1
        let
            global x = 2
            println(x)
        end
    end
    println(x)
  expect:
    - stdout: "2\n2\n"

- id: generated/nowhere/for-let/loop-variable
  about: "`x` is declared nowhere, and is used as a loop variable in a `let` in a `for`."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    for i1 in 1:1
        let
            for x in 2:2
                println(x)
            end
        end
    end
    println(x)
  expect:
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: generated/nowhere/for-let/outer
  about: "`x` is declared nowhere, and is used with `for outer` in a `let` in a `for`."
  rules: [error.outer-without-local]
  generated: true
  source: |
    for i1 in 1:1
        let
            for outer x in 2:2
                println(x)
            end
        end
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "2\n2\n"
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - error: {kind: syntax, reason: outer-without-local}

- id: generated/nowhere/for-let/catch
  about: "`x` is declared nowhere, and is used as a catch variable in a `let` in a `for`."
  rules: [try.catch-variable, local.assigned]
  generated: true
  source: |
    for i1 in 1:1
        let
            try
                throw(2)
            catch x
                println(x === 1)
            end
        end
    end
    println(x === 1)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "false\nfalse\n"
    - stdout: "false\n"
      error: {kind: UndefVarError, name: x, scope: global}
