# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/argument/let-for/assign
  about: "`x` is an argument, and is assigned in a `for` in a `let`."
  rules: [local.enclosing]
  tags: [core]
  generated: true
  source: |
    function f(x)
        let
            for i2 in 1:1
                x = 2
                println(x)
            end
        end
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n2\n"

- id: generated/argument/let-for/update
  about: "`x` is an argument, and is updated in a `for` in a `let`."
  rules: [local.enclosing]
  tags: [core]
  generated: true
  source: |
    function f(x)
        let
            for i2 in 1:1
                x += 1
                println(x)
            end
        end
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n2\n"

- id: generated/argument/let-for/destructure
  about: "`x` is an argument, and is assigned by destructuring in a `for` in a `let`."
  rules: [local.enclosing]
  generated: true
  source: |
    function f(x)
        let
            for i2 in 1:1
                x, y = 2, 3
                println(x)
            end
        end
        println(x)
    end
    f(1)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/argument/let-for/unreached
  about: "`x` is an argument, and is assigned by code that never runs in a `for` in a `let`."
  rules: [local.enclosing]
  tags: [core]
  generated: true
  source: |
    function f(x)
        let
            for i2 in 1:1
                if false
                    x = 2
                end
                println(x)
            end
        end
        println(x)
    end
    f(1)
  expect:
    - stdout: "1\n1\n"

- id: generated/argument/let-for/local
  about: "`x` is an argument, and is assigned with `local` in a `for` in a `let`."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    function f(x)
        let
            for i2 in 1:1
                local x = 2
                println(x)
            end
        end
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n1\n"

- id: generated/argument/let-for/global
  about: "`x` is an argument, and is assigned with `global` in a `for` in a `let`."
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    function f(x)
        let
            for i2 in 1:1
                global x = 2
                println(x)
            end
        end
        println(x)
    end
    f(1)
    println(x)
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: global-under-local}
    - when: {releases: "0.7"}
      error: {kind: syntax, reason: global-under-local}
    - when: {releases: "1.0 - 1.4"}
      error: {kind: syntax, reason: global-under-local}
    - stdout: "2\n1\n2\n"

- id: generated/argument/let-for/loop-variable
  about: "`x` is an argument, and is used as a loop variable in a `for` in a `let`."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    function f(x)
        let
            for i2 in 1:1
                for x in 2:2
                    println(x)
                end
            end
        end
        println(x)
    end
    f(1)
  expect:
    - when: {releases: "0.6"}
      stdout: "2\n2\n"
    - when: {releases: "0.7"}
      stdout: "2\n2\n"
      warnings: [{kind: deprecated-final-loop-value, name: x}]
    - stdout: "2\n1\n"

- id: generated/argument/let-for/outer
  about: "`x` is an argument, and is used with `for outer` in a `for` in a `let`."
  rules: [loop.outer]
  tags: [core]
  generated: true
  source: |
    function f(x)
        let
            for i2 in 1:1
                for outer x in 2:2
                    println(x)
                end
            end
        end
        println(x)
    end
    f(1)
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - stdout: "2\n2\n"

- id: generated/argument/let-for/catch
  about: "`x` is an argument, and is used as a catch variable in a `for` in a `let`."
  rules: [try.catch-variable, local.enclosing]
  generated: true
  source: |
    function f(x)
        let
            for i2 in 1:1
                try
                    throw(2)
                catch x
                    println(x === 1)
                end
            end
        end
        println(x === 1)
    end
    f(1)
  expect:
    - stdout: "false\nfalse\n"
