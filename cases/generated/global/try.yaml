# Made by `npm run generate`. Change cases/generators/systematic/, not this file.

- id: generated/global/try/assign
  about: "`x` is a global, and is assigned in a `try`."
  rules: [soft.existing-global]
  generated: true
  source: |
    x = 1
    try
        x = 2
        println(x)
    finally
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

- id: generated/global/try/update
  about: "`x` is a global, and is updated in a `try`."
  rules: [soft.existing-global]
  generated: true
  source: |
    x = 1
    try
        x += 1
        println(x)
    finally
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

- id: generated/global/try/destructure
  about: "`x` is a global, and is assigned by destructuring in a `try`."
  rules: [soft.existing-global]
  generated: true
  source: |
    x = 1
    try
        x, y = 2, 3
        println(x)
    finally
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

- id: generated/global/try/unreached
  about: "`x` is a global, and is assigned by code that never runs in a `try`."
  rules: [soft.existing-global]
  generated: true
  source: |
    x = 1
    try
        if false
            x = 2
        end
        println(x)
    finally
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

- id: generated/global/try/local
  about: "`x` is a global, and is assigned with `local` in a `try`."
  rules: [local.declared]
  generated: true
  source: |
    x = 1
    try
        local x = 2
        println(x)
    finally
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/global/try/global
  about: "`x` is a global, and is assigned with `global` in a `try`."
  rules: [global.declared]
  generated: true
  source: |
    x = 1
    try
        global x = 2
        println(x)
    finally
    end
    println(x)
  expect:
    - when: {proposal: file-local}
      error: {kind: syntax, reason: global-under-local}
    - when: {proposal: explicit-declaration}
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n2\n"

- id: generated/global/try/loop-variable
  about: "`x` is a global, and is used as a loop variable in a `try`."
  rules: [loop.variable]
  generated: true
  source: |
    x = 1
    try
        for x in 2:2
            println(x)
        end
    finally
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

- id: generated/global/try/outer
  about: "`x` is a global, and is used with `for outer` in a `try`."
  rules: [error.outer-without-local]
  generated: true
  source: |
    x = 1
    try
        for outer x in 2:2
            println(x)
        end
    finally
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

- id: generated/global/try/catch
  about: "`x` is a global, and is used as a catch variable in a `try`."
  rules: [try.catch-variable, soft.existing-global]
  generated: true
  source: |
    x = 1
    try
        try
            throw(2)
        catch x
            println(x === 1)
        end
    finally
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
