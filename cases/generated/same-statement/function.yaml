# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/same-statement/function/assign
  about: "`x` is a global of the same statement, and is assigned in a function."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    begin
        x = 1
        function g1()
            x = 2
            println(x)
        end
        g1()
        println(x)
    end
  expect:
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/same-statement/function/update
  about: "`x` is a global of the same statement, and is updated in a function."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    begin
        x = 1
        function g1()
            x += 1
            println(x)
        end
        g1()
        println(x)
    end
  expect:
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/same-statement/function/destructure
  about: "`x` is a global of the same statement, and is assigned by destructuring in a function."
  rules: [local.assigned]
  generated: true
  source: |
    begin
        x = 1
        function g1()
            x, y = 2, 3
            println(x)
        end
        g1()
        println(x)
    end
  expect:
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/same-statement/function/unreached
  about: "`x` is a global of the same statement, and is assigned by code that never runs in a function."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    begin
        x = 1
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
    - when: {proposal: file-local}
      stdout: "1\n1\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/same-statement/function/local
  about: "`x` is a global of the same statement, and is assigned with `local` in a function."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    begin
        x = 1
        function g1()
            local x = 2
            println(x)
        end
        g1()
        println(x)
    end
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/same-statement/function/global
  about: "`x` is a global of the same statement, and is assigned with `global` in a function."
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    begin
        x = 1
        function g1()
            global x = 2
            println(x)
        end
        g1()
        println(x)
    end
  expect:
    - when: {proposal: file-local}
      stdout: "2\n1\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/same-statement/function/loop-variable
  about: "`x` is a global of the same statement, and is used as a loop variable in a function."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    begin
        x = 1
        function g1()
            for x in 2:2
                println(x)
            end
        end
        g1()
        println(x)
    end
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/same-statement/function/outer
  about: "`x` is a global of the same statement, and is used with `for outer` in a function."
  rules: [error.outer-without-local]
  generated: true
  source: |
    begin
        x = 1
        function g1()
            for outer x in 2:2
                println(x)
            end
        end
        g1()
        println(x)
    end
  expect:
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - error: {kind: syntax, reason: outer-without-local}

- id: generated/same-statement/function/catch
  about: "`x` is a global of the same statement, and is used as a catch variable in a function."
  rules: [try.catch-variable, local.assigned]
  generated: true
  source: |
    begin
        x = 1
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
    - when: {proposal: file-local}
      stdout: "false\nfalse\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "false\ntrue\n"
