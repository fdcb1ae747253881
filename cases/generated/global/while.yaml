# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/global/while/assign
  about: "`x` is a global, and is assigned in a `while`."
  rules: [soft.existing-global]
  tags: [core]
  generated: true
  source: |
    x = 1
    while true
        x = 2
        println(x)
        break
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
    - when: {releases: "1.0 - 1.4"}
      stdout: "2\n1\n"
    - when: {context: [repl, ijulia]}
      stdout: "2\n2\n"
    - stdout: "2\n1\n"
      warnings: [{kind: ambiguous-soft-scope, name: x}]

- id: generated/global/while/update
  about: "`x` is a global, and is updated in a `while`."
  rules: [soft.existing-global]
  tags: [core]
  generated: true
  source: |
    x = 1
    while true
        x += 1
        println(x)
        break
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
    - when: {releases: "1.0 - 1.4"}
      error: {kind: UndefVarError, name: x, scope: local}
    - when: {context: [repl, ijulia]}
      stdout: "2\n2\n"
    - error: {kind: UndefVarError, name: x, scope: local}
      warnings: [{kind: ambiguous-soft-scope, name: x}]

- id: generated/global/while/destructure
  about: "`x` is a global, and is assigned by destructuring in a `while`."
  rules: [soft.existing-global]
  generated: true
  source: |
    x = 1
    while true
        x, y = 2, 3
        println(x)
        break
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
    - when: {releases: "1.0 - 1.4"}
      stdout: "2\n1\n"
    - when: {context: [repl, ijulia]}
      stdout: "2\n2\n"
    - stdout: "2\n1\n"
      warnings: [{kind: ambiguous-soft-scope, name: x}]

- id: generated/global/while/unreached
  about: "`x` is a global, and is assigned by code that never runs in a `while`."
  rules: [soft.existing-global]
  tags: [core]
  generated: true
  source: |
    x = 1
    while true
        if false
            x = 2
        end
        println(x)
        break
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
    - when: {releases: "1.0 - 1.4"}
      error: {kind: UndefVarError, name: x, scope: local}
    - when: {context: [repl, ijulia]}
      stdout: "1\n1\n"
    - error: {kind: UndefVarError, name: x, scope: local}
      warnings: [{kind: ambiguous-soft-scope, name: x}]

- id: generated/global/while/local
  about: "`x` is a global, and is assigned with `local` in a `while`."
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    x = 1
    while true
        local x = 2
        println(x)
        break
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/global/while/global
  about: "`x` is a global, and is assigned with `global` in a `while`."
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    x = 1
    while true
        global x = 2
        println(x)
        break
    end
    println(x)
  expect:
    - when: {proposal: file-local}
      error: {kind: syntax, reason: global-under-local}
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/global/while/loop-variable
  about: "`x` is a global, and is used as a loop variable in a `while`."
  rules: [loop.variable]
  tags: [core]
  generated: true
  source: |
    x = 1
    while true
        for x in 2:2
            println(x)
        end
        break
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

- id: generated/global/while/outer
  about: "`x` is a global, and is used with `for outer` in a `while`."
  rules: [error.outer-without-local]
  generated: true
  source: |
    x = 1
    while true
        for outer x in 2:2
            println(x)
        end
        break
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

- id: generated/global/while/catch
  about: "`x` is a global, and is used as a catch variable in a `while`."
  rules: [try.catch-variable, soft.existing-global]
  generated: true
  source: |
    x = 1
    while true
        try
            throw(2)
        catch x
            println(x === 1)
        end
        break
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
    - when: {releases: "1.0 - 1.4"}
      stdout: "false\ntrue\n"
    - when: {context: [repl, ijulia]}
      stdout: "false\nfalse\n"
    - stdout: "false\ntrue\n"
      warnings: [{kind: ambiguous-soft-scope, name: x}]
