# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/top-level-local/for/assign
  about: "`x` is a top-level local, and is assigned in a `for`."
  rules: [local.enclosing]
  tags: [core]
  generated: true
  source: |
    begin
        local x = 1
        for i1 in 1:1
            x = 2
            println(x)
        end
        println(x)
    end
  expect:
    - stdout: "2\n2\n"

- id: generated/top-level-local/for/update
  about: "`x` is a top-level local, and is updated in a `for`."
  rules: [local.enclosing]
  tags: [core]
  generated: true
  source: |
    begin
        local x = 1
        for i1 in 1:1
            x += 1
            println(x)
        end
        println(x)
    end
  expect:
    - stdout: "2\n2\n"

- id: generated/top-level-local/for/destructure
  about: "`x` is a top-level local, and is assigned by destructuring in a `for`."
  rules: [local.enclosing]
  generated: true
  source: |
    begin
        local x = 1
        for i1 in 1:1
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

- id: generated/top-level-local/for/unreached
  about: "`x` is a top-level local, and is assigned by code that never runs in a `for`."
  rules: [local.enclosing]
  tags: [core]
  generated: true
  source: |
    begin
        local x = 1
        for i1 in 1:1
            if false
                x = 2
            end
            println(x)
        end
        println(x)
    end
  expect:
    - stdout: "1\n1\n"

- id: generated/top-level-local/for/local
  about: "`x` is a top-level local, and is assigned with `local` in a `for`."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    begin
        local x = 1
        for i1 in 1:1
            local x = 2
            println(x)
        end
        println(x)
    end
  expect:
    - stdout: "2\n1\n"

- id: generated/top-level-local/for/global
  about: "`x` is a top-level local, and is assigned with `global` in a `for`."
  rules: [error.global-under-local]
  generated: true
  source: |
    begin
        local x = 1
        for i1 in 1:1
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

- id: generated/top-level-local/for/loop-variable
  about: "`x` is a top-level local, and is used as a loop variable in a `for`."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    begin
        local x = 1
        for i1 in 1:1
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

- id: generated/top-level-local/for/outer
  about: "`x` is a top-level local, and is used with `for outer` in a `for`."
  rules: [loop.outer]
  tags: [core]
  generated: true
  source: |
    begin
        local x = 1
        for i1 in 1:1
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

- id: generated/top-level-local/for/catch
  about: "`x` is a top-level local, and is used as a catch variable in a `for`."
  rules: [try.catch-variable, local.enclosing]
  generated: true
  source: |
    begin
        local x = 1
        for i1 in 1:1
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
