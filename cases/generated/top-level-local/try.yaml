# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/top-level-local/try/assign
  about: "`x` is a top-level local, and is assigned in a `try`."
  rules: [local.enclosing]
  generated: true
  source: |
    begin
        local x = 1
        try
            x = 2
            println(x)
        finally
        end
        println(x)
    end
  expect:
    - stdout: "2\n2\n"

- id: generated/top-level-local/try/update
  about: "`x` is a top-level local, and is updated in a `try`."
  rules: [local.enclosing]
  generated: true
  source: |
    begin
        local x = 1
        try
            x += 1
            println(x)
        finally
        end
        println(x)
    end
  expect:
    - stdout: "2\n2\n"

- id: generated/top-level-local/try/destructure
  about: "`x` is a top-level local, and is assigned by destructuring in a `try`."
  rules: [local.enclosing]
  generated: true
  source: |
    begin
        local x = 1
        try
            x, y = 2, 3
            println(x)
        finally
        end
        println(x)
    end
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      error: {kind: syntax, reason: ambiguous-first-use}
    - stdout: "2\n2\n"

- id: generated/top-level-local/try/unreached
  about: "`x` is a top-level local, and is assigned by code that never runs in a `try`."
  rules: [local.enclosing]
  generated: true
  source: |
    begin
        local x = 1
        try
            if false
                x = 2
            end
            println(x)
        finally
        end
        println(x)
    end
  expect:
    - stdout: "1\n1\n"

- id: generated/top-level-local/try/local
  about: "`x` is a top-level local, and is assigned with `local` in a `try`."
  rules: [local.declared]
  generated: true
  source: |
    begin
        local x = 1
        try
            local x = 2
            println(x)
        finally
        end
        println(x)
    end
  expect:
    - stdout: "2\n1\n"

- id: generated/top-level-local/try/global
  about: "`x` is a top-level local, and is assigned with `global` in a `try`."
  rules: [error.global-under-local]
  generated: true
  source: |
    begin
        local x = 1
        try
            global x = 2
            println(x)
        finally
        end
        println(x)
    end
    println(x)
  expect:
    - when: {releases: ">=1.14"}
      stdout: "2\n1\n2\n"
    - error: {kind: syntax, reason: global-under-local}

- id: generated/top-level-local/try/loop-variable
  about: "`x` is a top-level local, and is used as a loop variable in a `try`."
  rules: [loop.variable]
  generated: true
  source: |
    begin
        local x = 1
        try
            for x in 2:2
                println(x)
            end
        finally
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

- id: generated/top-level-local/try/outer
  about: "`x` is a top-level local, and is used with `for outer` in a `try`."
  rules: [loop.outer]
  generated: true
  source: |
    begin
        local x = 1
        try
            for outer x in 2:2
                println(x)
            end
        finally
        end
        println(x)
    end
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - stdout: "2\n2\n"

- id: generated/top-level-local/try/catch
  about: "`x` is a top-level local, and is used as a catch variable in a `try`."
  rules: [try.catch-variable, local.enclosing]
  generated: true
  source: |
    begin
        local x = 1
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
  expect:
    - stdout: "false\nfalse\n"
