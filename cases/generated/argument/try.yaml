# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/argument/try/assign
  about: "`x` is an argument, and is assigned in a `try`."
  rules: [local.enclosing]
  generated: true
  source: |
    function f(x)
        try
            x = 2
            println(x)
        finally
        end
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n2\n"

- id: generated/argument/try/update
  about: "`x` is an argument, and is updated in a `try`."
  rules: [local.enclosing]
  generated: true
  source: |
    function f(x)
        try
            x += 1
            println(x)
        finally
        end
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n2\n"

- id: generated/argument/try/destructure
  about: "`x` is an argument, and is assigned by destructuring in a `try`."
  rules: [local.enclosing]
  generated: true
  source: |
    function f(x)
        try
            x, y = 2, 3
            println(x)
        finally
        end
        println(x)
    end
    f(1)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/argument/try/unreached
  about: "`x` is an argument, and is assigned by code that never runs in a `try`."
  rules: [local.enclosing]
  generated: true
  source: |
    function f(x)
        try
            if false
                x = 2
            end
            println(x)
        finally
        end
        println(x)
    end
    f(1)
  expect:
    - stdout: "1\n1\n"

- id: generated/argument/try/local
  about: "`x` is an argument, and is assigned with `local` in a `try`."
  rules: [local.declared]
  generated: true
  source: |
    function f(x)
        try
            local x = 2
            println(x)
        finally
        end
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n1\n"

- id: generated/argument/try/global
  about: "`x` is an argument, and is assigned with `global` in a `try`."
  rules: [global.declared]
  generated: true
  source: |
    function f(x)
        try
            global x = 2
            println(x)
        finally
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

- id: generated/argument/try/loop-variable
  about: "`x` is an argument, and is used as a loop variable in a `try`."
  rules: [loop.variable]
  generated: true
  source: |
    function f(x)
        try
            for x in 2:2
                println(x)
            end
        finally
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

- id: generated/argument/try/outer
  about: "`x` is an argument, and is used with `for outer` in a `try`."
  rules: [loop.outer]
  generated: true
  source: |
    function f(x)
        try
            for outer x in 2:2
                println(x)
            end
        finally
        end
        println(x)
    end
    f(1)
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - stdout: "2\n2\n"

- id: generated/argument/try/catch
  about: "`x` is an argument, and is used as a catch variable in a `try`."
  rules: [try.catch-variable, local.enclosing]
  generated: true
  source: |
    function f(x)
        try
            try
                throw(2)
            catch x
                println(x === 1)
            end
        finally
        end
        println(x === 1)
    end
    f(1)
  expect:
    - stdout: "false\nfalse\n"
