# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/global/for-let/assign
  about: "`x` is a global, and is assigned in a `let` in a `for`."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    x = 1
    for i1 in 1:1
        let
            x = 2
            println(x)
        end
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "2\n2\n"
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "2\n2\n"
    - when: {releases: "0.7", context: ijulia}
      stdout: "2\n2\n"
    - when: {releases: "0.7"}
      stdout: "2\n2\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - when: {releases: "1.0 - 1.4", context: ijulia}
      stdout: "2\n2\n"
    - stdout: "2\n1\n"

- id: generated/global/for-let/update
  about: "`x` is a global, and is updated in a `let` in a `for`."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    x = 1
    for i1 in 1:1
        let
            x += 1
            println(x)
        end
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "2\n2\n"
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      stdout: "2\n2\n"
    - when: {releases: "0.6"}
      stdout: "2\n2\n"
    - when: {releases: "0.7", context: ijulia}
      stdout: "2\n2\n"
    - when: {releases: "0.7"}
      stdout: "2\n2\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - when: {releases: "1.0 - 1.4", context: ijulia}
      stdout: "2\n2\n"
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/global/for-let/destructure
  about: "`x` is a global, and is assigned by destructuring in a `let` in a `for`."
  rules: [local.assigned]
  generated: true
  source: |
    x = 1
    for i1 in 1:1
        let
            x, y = 2, 3
            println(x)
        end
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "2\n2\n"
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      stdout: "2\n2\n"
    - when: {releases: "0.7", context: ijulia}
      stdout: "2\n2\n"
    - when: {releases: "0.7"}
      stdout: "2\n2\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - when: {releases: "1.0 - 1.4", context: ijulia}
      stdout: "2\n2\n"
    - stdout: "2\n1\n"

- id: generated/global/for-let/unreached
  about: "`x` is a global, and is assigned by code that never runs in a `let` in a `for`."
  rules: [local.assigned]
  tags: [core]
  generated: true
  source: |
    x = 1
    for i1 in 1:1
        let
            if false
                x = 2
            end
            println(x)
        end
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "1\n1\n"
    - when: {proposal: file-local}
      stdout: "1\n1\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      stdout: "1\n1\n"
    - when: {releases: "0.7", context: ijulia}
      stdout: "1\n1\n"
    - when: {releases: "0.7"}
      stdout: "1\n1\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - when: {releases: "1.0 - 1.4", context: ijulia}
      stdout: "1\n1\n"
    - error: {kind: UndefVarError, name: x, scope: local}

- id: generated/global/for-let/local
  about: "`x` is a global, and is assigned with `local` in a `let` in a `for`."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    x = 1
    for i1 in 1:1
        let
            local x = 2
            println(x)
        end
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/global/for-let/global
  about: "`x` is a global, and is assigned with `global` in a `let` in a `for`."
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    x = 1
    for i1 in 1:1
        let
            global x = 2
            println(x)
        end
    end
    println(x)
  expect:
    - when: {proposal: file-local}
      error: {kind: syntax, reason: global-under-local}
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/global/for-let/loop-variable
  about: "`x` is a global, and is used as a loop variable in a `let` in a `for`."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    x = 1
    for i1 in 1:1
        let
            for x in 2:2
                println(x)
            end
        end
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "2\n2\n"
    - when: {releases: "0.7"}
      stdout: "2\n2\n"
      warnings: [{kind: deprecated-implicit-global, name: x}, {kind: deprecated-loop-overwrites-global, name: x}]
    - stdout: "2\n1\n"

- id: generated/global/for-let/outer
  about: "`x` is a global, and is used with `for outer` in a `let` in a `for`."
  rules: [error.outer-without-local]
  generated: true
  source: |
    x = 1
    for i1 in 1:1
        let
            for outer x in 2:2
                println(x)
            end
        end
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "2\n2\n"
    - when: {proposal: file-local}
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-iteration}
    - error: {kind: syntax, reason: outer-without-local}

- id: generated/global/for-let/catch
  about: "`x` is a global, and is used as a catch variable in a `let` in a `for`."
  rules: [try.catch-variable, local.assigned]
  generated: true
  source: |
    x = 1
    for i1 in 1:1
        let
            try
                throw(2)
            catch x
                println(x === 1)
            end
        end
    end
    println(x === 1)
  expect:
    - when: {proposal: [global-default, module-strict]}
      stdout: "false\nfalse\n"
    - when: {proposal: file-local}
      stdout: "false\nfalse\n"
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "false\nfalse\n"
    - when: {releases: "0.7"}
      stdout: "false\nfalse\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - stdout: "false\ntrue\n"
