# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/let-binding/let/assign
  about: "`x` is a `let` binding, and is assigned in a `let`."
  rules: [local.enclosing]
  tags: [core]
  generated: true
  source: |
    let x = 1
        let
            x = 2
            println(x)
        end
        println(x)
    end
  expect:
    - stdout: "2\n2\n"

- id: generated/let-binding/let/update
  about: "`x` is a `let` binding, and is updated in a `let`."
  rules: [local.enclosing]
  tags: [core]
  generated: true
  source: |
    let x = 1
        let
            x += 1
            println(x)
        end
        println(x)
    end
  expect:
    - stdout: "2\n2\n"

- id: generated/let-binding/let/destructure
  about: "`x` is a `let` binding, and is assigned by destructuring in a `let`."
  rules: [local.enclosing]
  generated: true
  source: |
    let x = 1
        let
            x, y = 2, 3
            println(x)
        end
        println(x)
    end
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      error: {kind: syntax, reason: ambiguous-first-use}
    - stdout: "2\n2\n"

- id: generated/let-binding/let/unreached
  about: "`x` is a `let` binding, and is assigned by code that never runs in a `let`."
  rules: [local.enclosing]
  tags: [core]
  generated: true
  source: |
    let x = 1
        let
            if false
                x = 2
            end
            println(x)
        end
        println(x)
    end
  expect:
    - stdout: "1\n1\n"

- id: generated/let-binding/let/local
  about: "`x` is a `let` binding, and is assigned with `local` in a `let`."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    let x = 1
        let
            local x = 2
            println(x)
        end
        println(x)
    end
  expect:
    - stdout: "2\n1\n"

- id: generated/let-binding/let/global
  about: "`x` is a `let` binding, and is assigned with `global` in a `let`."
  rules: [error.global-under-local]
  generated: true
  source: |
    let x = 1
        let
            global x = 2
            println(x)
        end
        println(x)
    end
    println(x)
  expect:
    - when: {releases: ">=1.14"}
      stdout: "2\n1\n2\n"
    - error: {kind: syntax, reason: global-under-local}

- id: generated/let-binding/let/loop-variable
  about: "`x` is a `let` binding, and is used as a loop variable in a `let`."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    let x = 1
        let
            for x in 2:2
                println(x)
            end
        end
        println(x)
    end
  expect:
    - when: {releases: "0.6"}
      stdout: "2\n2\n"
    - when: {releases: "0.7"}
      stdout: "2\n2\n"
      warnings: [{kind: deprecated-final-loop-value, name: x}]
    - stdout: "2\n1\n"

- id: generated/let-binding/let/outer
  about: "`x` is a `let` binding, and is used with `for outer` in a `let`."
  rules: [loop.outer]
  tags: [core]
  generated: true
  source: |
    let x = 1
        let
            for outer x in 2:2
                println(x)
            end
        end
        println(x)
    end
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - stdout: "2\n2\n"

- id: generated/let-binding/let/catch
  about: "`x` is a `let` binding, and is used as a catch variable in a `let`."
  rules: [try.catch-variable, local.enclosing]
  generated: true
  source: |
    let x = 1
        let
            try
                throw(2)
            catch x
                println(x === 1)
            end
        end
        println(x === 1)
    end
  expect:
    - stdout: "false\nfalse\n"
