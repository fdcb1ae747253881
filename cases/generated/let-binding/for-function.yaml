# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/let-binding/for-function/assign
  about: "`x` is a `let` binding, and is assigned in a function in a `for`."
  rules: [closure.capture]
  tags: [core]
  generated: true
  source: |
    let x = 1
        for i1 in 1:1
            function g2()
                x = 2
                println(x)
            end
            g2()
        end
        println(x)
    end
  expect:
    - stdout: "2\n2\n"

- id: generated/let-binding/for-function/update
  about: "`x` is a `let` binding, and is updated in a function in a `for`."
  rules: [closure.capture]
  tags: [core]
  generated: true
  source: |
    let x = 1
        for i1 in 1:1
            function g2()
                x += 1
                println(x)
            end
            g2()
        end
        println(x)
    end
  expect:
    - stdout: "2\n2\n"

- id: generated/let-binding/for-function/destructure
  about: "`x` is a `let` binding, and is assigned by destructuring in a function in a `for`."
  rules: [closure.capture]
  generated: true
  source: |
    let x = 1
        for i1 in 1:1
            function g2()
                x, y = 2, 3
                println(x)
            end
            g2()
        end
        println(x)
    end
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/let-binding/for-function/unreached
  about: "`x` is a `let` binding, and is assigned by code that never runs in a function in a `for`."
  rules: [closure.capture]
  tags: [core]
  generated: true
  source: |
    let x = 1
        for i1 in 1:1
            function g2()
                if false
                    x = 2
                end
                println(x)
            end
            g2()
        end
        println(x)
    end
  expect:
    - stdout: "1\n1\n"

- id: generated/let-binding/for-function/local
  about: "`x` is a `let` binding, and is assigned with `local` in a function in a `for`."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    let x = 1
        for i1 in 1:1
            function g2()
                local x = 2
                println(x)
            end
            g2()
        end
        println(x)
    end
  expect:
    - stdout: "2\n1\n"

- id: generated/let-binding/for-function/global
  about: "`x` is a `let` binding, and is assigned with `global` in a function in a `for`."
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    let x = 1
        for i1 in 1:1
            function g2()
                global x = 2
                println(x)
            end
            g2()
        end
        println(x)
    end
    println(x)
  expect:
    - stdout: "2\n1\n2\n"

- id: generated/let-binding/for-function/loop-variable
  about: "`x` is a `let` binding, and is used as a loop variable in a function in a `for`."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    let x = 1
        for i1 in 1:1
            function g2()
                for x in 2:2
                    println(x)
                end
            end
            g2()
        end
        println(x)
    end
  expect:
    - when: {releases: "0.6"}
      stdout: "2\n2\n"
    - when: {releases: "0.7"}
      stdout: "2\n2\n"
      warnings: [{kind: deprecated-loop-overwrites-global, name: x}]
    - stdout: "2\n1\n"

- id: generated/let-binding/for-function/outer
  about: "`x` is a `let` binding, and is used with `for outer` in a function in a `for`."
  rules: [loop.outer]
  tags: [core]
  generated: true
  source: |
    let x = 1
        for i1 in 1:1
            function g2()
                for outer x in 2:2
                    println(x)
                end
            end
            g2()
        end
        println(x)
    end
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - stdout: "2\n2\n"

- id: generated/let-binding/for-function/catch
  about: "`x` is a `let` binding, and is used as a catch variable in a function in a `for`."
  rules: [try.catch-variable, closure.capture]
  generated: true
  source: |
    let x = 1
        for i1 in 1:1
            function g2()
                try
                    throw(2)
                catch x
                    println(x === 1)
                end
            end
            g2()
        end
        println(x === 1)
    end
  expect:
    - stdout: "false\nfalse\n"
