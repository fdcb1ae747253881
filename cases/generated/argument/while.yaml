# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/argument/while/assign
  about: "`x` is an argument, and is assigned in a `while`."
  rules: [local.enclosing]
  tags: [core]
  generated: true
  source: |
    function f(x)
        while true
            x = 2
            println(x)
            break
        end
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n2\n"

- id: generated/argument/while/update
  about: "`x` is an argument, and is updated in a `while`."
  rules: [local.enclosing]
  tags: [core]
  generated: true
  source: |
    function f(x)
        while true
            x += 1
            println(x)
            break
        end
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n2\n"

- id: generated/argument/while/destructure
  about: "`x` is an argument, and is assigned by destructuring in a `while`."
  rules: [local.enclosing]
  generated: true
  source: |
    function f(x)
        while true
            x, y = 2, 3
            println(x)
            break
        end
        println(x)
    end
    f(1)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/argument/while/unreached
  about: "`x` is an argument, and is assigned by code that never runs in a `while`."
  rules: [local.enclosing]
  tags: [core]
  generated: true
  source: |
    function f(x)
        while true
            if false
                x = 2
            end
            println(x)
            break
        end
        println(x)
    end
    f(1)
  expect:
    - stdout: "1\n1\n"

- id: generated/argument/while/local
  about: "`x` is an argument, and is assigned with `local` in a `while`."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    function f(x)
        while true
            local x = 2
            println(x)
            break
        end
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n1\n"

- id: generated/argument/while/global
  about: "`x` is an argument, and is assigned with `global` in a `while`."
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    function f(x)
        while true
            global x = 2
            println(x)
            break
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

- id: generated/argument/while/loop-variable
  about: "`x` is an argument, and is used as a loop variable in a `while`."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    function f(x)
        while true
            for x in 2:2
                println(x)
            end
            break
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

- id: generated/argument/while/outer
  about: "`x` is an argument, and is used with `for outer` in a `while`."
  rules: [loop.outer]
  tags: [core]
  generated: true
  source: |
    function f(x)
        while true
            for outer x in 2:2
                println(x)
            end
            break
        end
        println(x)
    end
    f(1)
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - stdout: "2\n2\n"

- id: generated/argument/while/catch
  about: "`x` is an argument, and is used as a catch variable in a `while`."
  rules: [try.catch-variable, local.enclosing]
  generated: true
  source: |
    function f(x)
        while true
            try
                throw(2)
            catch x
                println(x === 1)
            end
            break
        end
        println(x === 1)
    end
    f(1)
  expect:
    - stdout: "false\nfalse\n"
