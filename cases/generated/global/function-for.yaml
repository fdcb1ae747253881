# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/global/function-for/assign
  about: "`x` is a global, and is assigned in a `for` in a function."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    x = 1
    function g1()
        for i2 in 1:1
            x = 2
            println(x)
        end
    end
    g1()
    println(x)
  expect:
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/global/function-for/update
  about: "`x` is a global, and is updated in a `for` in a function."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    x = 1
    function g1()
        for i2 in 1:1
            x += 1
            println(x)
        end
    end
    g1()
    println(x)
  expect:
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/global/function-for/destructure
  about: "`x` is a global, and is assigned by destructuring in a `for` in a function."
  rules: [local.assigned]
  generated: true
  source: |
    x = 1
    function g1()
        for i2 in 1:1
            x, y = 2, 3
            println(x)
        end
    end
    g1()
    println(x)
  expect:
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/global/function-for/unreached
  about: "`x` is a global, and is assigned by code that never runs in a `for` in a function."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    x = 1
    function g1()
        for i2 in 1:1
            if false
                x = 2
            end
            println(x)
        end
    end
    g1()
    println(x)
  expect:
    - when: {proposal: file-local}
      stdout: "1\n1\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/global/function-for/local
  about: "`x` is a global, and is assigned with `local` in a `for` in a function."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    x = 1
    function g1()
        for i2 in 1:1
            local x = 2
            println(x)
        end
    end
    g1()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/global/function-for/global
  about: "`x` is a global, and is assigned with `global` in a `for` in a function."
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    x = 1
    function g1()
        for i2 in 1:1
            global x = 2
            println(x)
        end
    end
    g1()
    println(x)
  expect:
    - when: {proposal: file-local}
      stdout: "2\n1\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/global/function-for/loop-variable
  about: "`x` is a global, and is used as a loop variable in a `for` in a function."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    x = 1
    function g1()
        for i2 in 1:1
            for x in 2:2
                println(x)
            end
        end
    end
    g1()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/global/function-for/outer
  about: "`x` is a global, and is used with `for outer` in a `for` in a function."
  rules: [error.outer-without-local]
  generated: true
  source: |
    x = 1
    function g1()
        for i2 in 1:1
            for outer x in 2:2
                println(x)
            end
        end
    end
    g1()
    println(x)
  expect:
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - error: {kind: syntax, reason: outer-without-local}

- id: generated/global/function-for/catch
  about: "`x` is a global, and is used as a catch variable in a `for` in a function."
  rules: [try.catch-variable, local.assigned]
  generated: true
  source: |
    x = 1
    function g1()
        for i2 in 1:1
            try
                throw(2)
            catch x
                println(x === 1)
            end
        end
    end
    g1()
    println(x === 1)
  expect:
    - when: {proposal: file-local}
      stdout: "false\nfalse\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "false\ntrue\n"
