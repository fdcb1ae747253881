# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/function-global/comprehension/assign
  about: "`x` is declared `global` in a function, and is assigned in a comprehension."
  rules: [global.inherited]
  generated: true
  source: |
    function f()
        global x = 1
        [begin
            x = 2
            println(x)
            0
        end for i1 in 1:1]
        println(x)
    end
    f()
  expect:
    - stdout: "2\n2\n"

- id: generated/function-global/comprehension/update
  about: "`x` is declared `global` in a function, and is updated in a comprehension."
  rules: [global.inherited]
  generated: true
  source: |
    function f()
        global x = 1
        [begin
            x += 1
            println(x)
            0
        end for i1 in 1:1]
        println(x)
    end
    f()
  expect:
    - stdout: "2\n2\n"

- id: generated/function-global/comprehension/destructure
  about: "`x` is declared `global` in a function, and is assigned by destructuring in a comprehension."
  rules: [global.inherited]
  generated: true
  source: |
    function f()
        global x = 1
        [begin
            x, y = 2, 3
            println(x)
            0
        end for i1 in 1:1]
        println(x)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/function-global/comprehension/unreached
  about: "`x` is declared `global` in a function, and is assigned by code that never runs in a comprehension."
  rules: [global.inherited]
  generated: true
  source: |
    function f()
        global x = 1
        [begin
            if false
                x = 2
            end
            println(x)
            0
        end for i1 in 1:1]
        println(x)
    end
    f()
  expect:
    - stdout: "1\n1\n"

- id: generated/function-global/comprehension/local
  about: "`x` is declared `global` in a function, and is assigned with `local` in a comprehension."
  rules: [local.declared]
  generated: true
  source: |
    function f()
        global x = 1
        [begin
            local x = 2
            println(x)
            0
        end for i1 in 1:1]
        println(x)
    end
    f()
  expect:
    - stdout: "2\n1\n"

- id: generated/function-global/comprehension/global
  about: "`x` is declared `global` in a function, and is assigned with `global` in a comprehension."
  rules: [global.declared]
  generated: true
  source: |
    function f()
        global x = 1
        [begin
            global x = 2
            println(x)
            0
        end for i1 in 1:1]
        println(x)
    end
    f()
  expect:
    - stdout: "2\n2\n"

- id: generated/function-global/comprehension/loop-variable
  about: "`x` is declared `global` in a function, and is used as a loop variable in a comprehension."
  rules: [loop.variable]
  generated: true
  source: |
    function f()
        global x = 1
        [begin
            for x in 2:2
                println(x)
            end
            0
        end for i1 in 1:1]
        println(x)
    end
    f()
  expect:
    - when: {releases: "0.6"}
      stdout: "2\n2\n"
    - when: {releases: "0.7"}
      stdout: "2\n2\n"
      warnings: [{kind: deprecated-loop-overwrites-global, name: x}]
    - stdout: "2\n1\n"

- id: generated/function-global/comprehension/outer
  about: "`x` is declared `global` in a function, and is used with `for outer` in a comprehension."
  rules: [loop.outer]
  generated: true
  source: |
    function f()
        global x = 1
        [begin
            for outer x in 2:2
                println(x)
            end
            0
        end for i1 in 1:1]
        println(x)
    end
    f()
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - stdout: "2\n2\n"

- id: generated/function-global/comprehension/catch
  about: "`x` is declared `global` in a function, and is used as a catch variable in a comprehension."
  rules: [try.catch-variable, global.inherited]
  generated: true
  source: |
    function f()
        global x = 1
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
    f()
  expect:
    - stdout: "false\nfalse\n"
