# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/function-global/while/assign
  about: "`x` is declared `global` in a function, and is assigned in a `while`."
  rules: [global.inherited]
  tags: [core]
  generated: true
  source: |
    function f()
        global x = 1
        while true
            x = 2
            println(x)
            break
        end
        println(x)
    end
    f()
  expect:
    - stdout: "2\n2\n"

- id: generated/function-global/while/update
  about: "`x` is declared `global` in a function, and is updated in a `while`."
  rules: [global.inherited]
  tags: [core]
  generated: true
  source: |
    function f()
        global x = 1
        while true
            x += 1
            println(x)
            break
        end
        println(x)
    end
    f()
  expect:
    - stdout: "2\n2\n"

- id: generated/function-global/while/destructure
  about: "`x` is declared `global` in a function, and is assigned by destructuring in a `while`."
  rules: [global.inherited]
  generated: true
  source: |
    function f()
        global x = 1
        while true
            x, y = 2, 3
            println(x)
            break
        end
        println(x)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/function-global/while/unreached
  about: "`x` is declared `global` in a function, and is assigned by code that never runs in a `while`."
  rules: [global.inherited]
  tags: [core]
  generated: true
  source: |
    function f()
        global x = 1
        while true
            if false
                x = 2
            end
            println(x)
            break
        end
        println(x)
    end
    f()
  expect:
    - stdout: "1\n1\n"

- id: generated/function-global/while/local
  about: "`x` is declared `global` in a function, and is assigned with `local` in a `while`."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    function f()
        global x = 1
        while true
            local x = 2
            println(x)
            break
        end
        println(x)
    end
    f()
  expect:
    - stdout: "2\n1\n"

- id: generated/function-global/while/global
  about: "`x` is declared `global` in a function, and is assigned with `global` in a `while`."
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    function f()
        global x = 1
        while true
            global x = 2
            println(x)
            break
        end
        println(x)
    end
    f()
  expect:
    - stdout: "2\n2\n"

- id: generated/function-global/while/loop-variable
  about: "`x` is declared `global` in a function, and is used as a loop variable in a `while`."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    function f()
        global x = 1
        while true
            for x in 2:2
                println(x)
            end
            break
        end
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

- id: generated/function-global/while/outer
  about: "`x` is declared `global` in a function, and is used with `for outer` in a `while`."
  rules: [loop.outer]
  tags: [core]
  generated: true
  source: |
    function f()
        global x = 1
        while true
            for outer x in 2:2
                println(x)
            end
            break
        end
        println(x)
    end
    f()
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - stdout: "2\n2\n"

- id: generated/function-global/while/catch
  about: "`x` is declared `global` in a function, and is used as a catch variable in a `while`."
  rules: [try.catch-variable, global.inherited]
  generated: true
  source: |
    function f()
        global x = 1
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
    f()
  expect:
    - stdout: "false\nfalse\n"
