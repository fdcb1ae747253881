# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/global/comprehension/assign
  about: "`x` is a global, and is assigned in a comprehension."
  rules: [local.assigned]
  generated: true
  source: |
    x = 1
    [begin
        x = 2
        println(x)
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/global/comprehension/update
  about: "`x` is a global, and is updated in a comprehension."
  rules: [local.assigned]
  generated: true
  source: |
    x = 1
    [begin
        x += 1
        println(x)
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/global/comprehension/destructure
  about: "`x` is a global, and is assigned by destructuring in a comprehension."
  rules: [local.assigned]
  generated: true
  source: |
    x = 1
    [begin
        x, y = 2, 3
        println(x)
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/global/comprehension/unreached
  about: "`x` is a global, and is assigned by code that never runs in a comprehension."
  rules: [local.assigned]
  generated: true
  source: |
    x = 1
    [begin
        if false
            x = 2
        end
        println(x)
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - when: {proposal: file-local}
      stdout: "1\n1\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/global/comprehension/local
  about: "`x` is a global, and is assigned with `local` in a comprehension."
  rules: [local.declared]
  generated: true
  source: |
    x = 1
    [begin
        local x = 2
        println(x)
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/global/comprehension/global
  about: "`x` is a global, and is assigned with `global` in a comprehension."
  rules: [global.declared]
  generated: true
  source: |
    x = 1
    [begin
        global x = 2
        println(x)
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - when: {proposal: file-local}
      stdout: "2\n1\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/global/comprehension/loop-variable
  about: "`x` is a global, and is used as a loop variable in a comprehension."
  rules: [loop.variable]
  generated: true
  source: |
    x = 1
    [begin
        for x in 2:2
            println(x)
        end
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/global/comprehension/outer
  about: "`x` is a global, and is used with `for outer` in a comprehension."
  rules: [error.outer-without-local]
  generated: true
  source: |
    x = 1
    [begin
        for outer x in 2:2
            println(x)
        end
        0
    end for i1 in 1:1]
    println(x)
  expect:
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - error: {kind: syntax, reason: outer-without-local}

- id: generated/global/comprehension/catch
  about: "`x` is a global, and is used as a catch variable in a comprehension."
  rules: [try.catch-variable, local.assigned]
  generated: true
  source: |
    x = 1
    [begin
        try
            throw(2)
        catch x
            println(x === 1)
        end
        0
    end for i1 in 1:1]
    println(x === 1)
  expect:
    - when: {proposal: file-local}
      stdout: "false\nfalse\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "false\ntrue\n"
