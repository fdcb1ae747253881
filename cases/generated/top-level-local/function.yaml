# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/top-level-local/function/assign
  about: "`x` is a top-level local, and is assigned in a function."
  rules: [closure.capture]
  tags: [core]
  generated: true
  source: |
    begin
        local x = 1
        function g1()
            x = 2
            println(x)
        end
        g1()
        println(x)
    end
  expect:
    - stdout: "2\n2\n"

- id: generated/top-level-local/function/update
  about: "`x` is a top-level local, and is updated in a function."
  rules: [closure.capture]
  tags: [core]
  generated: true
  source: |
    begin
        local x = 1
        function g1()
            x += 1
            println(x)
        end
        g1()
        println(x)
    end
  expect:
    - stdout: "2\n2\n"

- id: generated/top-level-local/function/destructure
  about: "`x` is a top-level local, and is assigned by destructuring in a function."
  rules: [closure.capture]
  generated: true
  source: |
    begin
        local x = 1
        function g1()
            x, y = 2, 3
            println(x)
        end
        g1()
        println(x)
    end
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/top-level-local/function/unreached
  about: "`x` is a top-level local, and is assigned by code that never runs in a function."
  rules: [closure.capture]
  tags: [core]
  generated: true
  source: |
    begin
        local x = 1
        function g1()
            if false
                x = 2
            end
            println(x)
        end
        g1()
        println(x)
    end
  expect:
    - stdout: "1\n1\n"

- id: generated/top-level-local/function/local
  about: "`x` is a top-level local, and is assigned with `local` in a function."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    begin
        local x = 1
        function g1()
            local x = 2
            println(x)
        end
        g1()
        println(x)
    end
  expect:
    - stdout: "2\n1\n"

- id: generated/top-level-local/function/global
  about: "`x` is a top-level local, and is assigned with `global` in a function."
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    begin
        local x = 1
        function g1()
            global x = 2
            println(x)
        end
        g1()
        println(x)
    end
    println(x)
  expect:
    - when: {proposal: file-local}
      stdout: "2\n1\n1\n"
    - stdout: "2\n1\n2\n"

- id: generated/top-level-local/function/loop-variable
  about: "`x` is a top-level local, and is used as a loop variable in a function."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    begin
        local x = 1
        function g1()
            for x in 2:2
                println(x)
            end
        end
        g1()
        println(x)
    end
  expect:
    - when: {releases: "0.6"}
      stdout: "2\n2\n"
    - when: {releases: "0.7"}
      stdout: "2\n2\n"
      warnings: [{kind: deprecated-loop-overwrites-global, name: x}]
    - stdout: "2\n1\n"

- id: generated/top-level-local/function/outer
  about: "`x` is a top-level local, and is used with `for outer` in a function."
  rules: [loop.outer]
  tags: [core]
  generated: true
  source: |
    begin
        local x = 1
        function g1()
            for outer x in 2:2
                println(x)
            end
        end
        g1()
        println(x)
    end
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - stdout: "2\n2\n"

- id: generated/top-level-local/function/catch
  about: "`x` is a top-level local, and is used as a catch variable in a function."
  rules: [try.catch-variable, closure.capture]
  generated: true
  source: |
    begin
        local x = 1
        function g1()
            try
                throw(2)
            catch x
                println(x === 1)
            end
        end
        g1()
        println(x === 1)
    end
  expect:
    - stdout: "false\nfalse\n"
