# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/argument/function/assign
  about: "`x` is an argument, and is assigned in a function."
  rules: [closure.capture]
  tags: [core]
  generated: true
  source: |
    function f(x)
        function g1()
            x = 2
            println(x)
        end
        g1()
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n2\n"

- id: generated/argument/function/update
  about: "`x` is an argument, and is updated in a function."
  rules: [closure.capture]
  tags: [core]
  generated: true
  source: |
    function f(x)
        function g1()
            x += 1
            println(x)
        end
        g1()
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n2\n"

- id: generated/argument/function/destructure
  about: "`x` is an argument, and is assigned by destructuring in a function."
  rules: [closure.capture]
  generated: true
  source: |
    function f(x)
        function g1()
            x, y = 2, 3
            println(x)
        end
        g1()
        println(x)
    end
    f(1)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/argument/function/unreached
  about: "`x` is an argument, and is assigned by code that never runs in a function."
  rules: [closure.capture]
  tags: [core]
  generated: true
  source: |
    function f(x)
        function g1()
            if false
                x = 2
            end
            println(x)
        end
        g1()
        println(x)
    end
    f(1)
  expect:
    - stdout: "1\n1\n"

- id: generated/argument/function/local
  about: "`x` is an argument, and is assigned with `local` in a function."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    function f(x)
        function g1()
            local x = 2
            println(x)
        end
        g1()
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n1\n"

- id: generated/argument/function/global
  about: "`x` is an argument, and is assigned with `global` in a function."
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    function f(x)
        function g1()
            global x = 2
            println(x)
        end
        g1()
        println(x)
    end
    f(1)
    println(x)
  expect:
    - stdout: "2\n1\n2\n"

- id: generated/argument/function/loop-variable
  about: "`x` is an argument, and is used as a loop variable in a function."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    function f(x)
        function g1()
            for x in 2:2
                println(x)
            end
        end
        g1()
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

- id: generated/argument/function/outer
  about: "`x` is an argument, and is used with `for outer` in a function."
  rules: [loop.outer]
  tags: [core]
  generated: true
  source: |
    function f(x)
        function g1()
            for outer x in 2:2
                println(x)
            end
        end
        g1()
        println(x)
    end
    f(1)
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - stdout: "2\n2\n"

- id: generated/argument/function/catch
  about: "`x` is an argument, and is used as a catch variable in a function."
  rules: [try.catch-variable, closure.capture]
  generated: true
  source: |
    function f(x)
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
    f(1)
  expect:
    - stdout: "false\nfalse\n"
