# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/argument/comprehension/assign
  about: "`x` is an argument, and is assigned in a comprehension."
  rules: [closure.capture]
  generated: true
  source: |
    function f(x)
        [begin
            x = 2
            println(x)
            0
        end for i1 in 1:1]
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n2\n"

- id: generated/argument/comprehension/update
  about: "`x` is an argument, and is updated in a comprehension."
  rules: [closure.capture]
  generated: true
  source: |
    function f(x)
        [begin
            x += 1
            println(x)
            0
        end for i1 in 1:1]
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n2\n"

- id: generated/argument/comprehension/destructure
  about: "`x` is an argument, and is assigned by destructuring in a comprehension."
  rules: [closure.capture]
  generated: true
  source: |
    function f(x)
        [begin
            x, y = 2, 3
            println(x)
            0
        end for i1 in 1:1]
        println(x)
    end
    f(1)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/argument/comprehension/unreached
  about: "`x` is an argument, and is assigned by code that never runs in a comprehension."
  rules: [closure.capture]
  generated: true
  source: |
    function f(x)
        [begin
            if false
                x = 2
            end
            println(x)
            0
        end for i1 in 1:1]
        println(x)
    end
    f(1)
  expect:
    - stdout: "1\n1\n"

- id: generated/argument/comprehension/local
  about: "`x` is an argument, and is assigned with `local` in a comprehension."
  rules: [local.declared]
  generated: true
  source: |
    function f(x)
        [begin
            local x = 2
            println(x)
            0
        end for i1 in 1:1]
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n1\n"

- id: generated/argument/comprehension/global
  about: "`x` is an argument, and is assigned with `global` in a comprehension."
  rules: [global.declared]
  generated: true
  source: |
    function f(x)
        [begin
            global x = 2
            println(x)
            0
        end for i1 in 1:1]
        println(x)
    end
    f(1)
    println(x)
  expect:
    - stdout: "2\n1\n2\n"

- id: generated/argument/comprehension/loop-variable
  about: "`x` is an argument, and is used as a loop variable in a comprehension."
  rules: [loop.variable]
  generated: true
  source: |
    function f(x)
        [begin
            for x in 2:2
                println(x)
            end
            0
        end for i1 in 1:1]
        println(x)
    end
    f(1)
  expect:
    - when: {releases: "0.6"}
      stdout: "2\n2\n"
    - when: {releases: "0.7"}
      stdout: "2\n2\n"
      warnings: [{kind: deprecated-loop-overwrites-global, name: x}]
    - stdout: "2\n1\n"

- id: generated/argument/comprehension/outer
  about: "`x` is an argument, and is used with `for outer` in a comprehension."
  rules: [loop.outer]
  generated: true
  source: |
    function f(x)
        [begin
            for outer x in 2:2
                println(x)
            end
            0
        end for i1 in 1:1]
        println(x)
    end
    f(1)
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - stdout: "2\n2\n"

- id: generated/argument/comprehension/catch
  about: "`x` is an argument, and is used as a catch variable in a comprehension."
  rules: [try.catch-variable, closure.capture]
  generated: true
  source: |
    function f(x)
        [begin
            try
                throw(2)
            catch x
                println(x === 1)
            end
            0
        end for i1 in 1:1]
        println(x === 1)
    end
    f(1)
  expect:
    - stdout: "false\nfalse\n"
