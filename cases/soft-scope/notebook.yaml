- id: soft-scope/loop-variable-assigned
  about: The rewriting declares a loop variable global if it is assigned and named like one.
  rules: [notebook.rewrite, loop.assign-variable]
  tags: [core]
  source: |
    x = 1
    for x in 1:1
        x = 5
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "5\n"
    - when: {releases: "0.7", context: [file, repl]}
      stdout: "5\n"
      warnings: [{kind: deprecated-implicit-global, name: x}, {kind: deprecated-loop-overwrites-global, name: x}]
    - when: {releases: "0.7"}
      stdout: "5\n"
      warnings: [{kind: deprecated-loop-overwrites-global, name: x}]
    - when: {releases: "1.0 - 1.4", context: ijulia}
      error: {kind: syntax, reason: local-and-global}
    - stdout: "1\n"

- id: soft-scope/local-below-assignment
  about: The rewriting does not see a `local` that comes below the assignment.
  rules: [notebook.rewrite, local.declared]
  tags: [core]
  source: |
    x = 1
    for i in 1:1
        x = 2
        local x
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.7 - 1.4", context: ijulia}
      error: {kind: syntax, reason: local-and-global}
    - stdout: "1\n"

- id: soft-scope/local-above-assignment
  about: The rewriting respects a `local` that comes above the assignment.
  rules: [notebook.rewrite, local.declared]
  tags: [core]
  source: |
    x = 1
    for i in 1:1
        local x
        x = 2
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: soft-scope/let-binding-shields
  about: The rewriting respects a `let` binding.
  rules: [notebook.rewrite, let.binding]
  tags: [core]
  source: |
    x = 1
    let x = 2
        x = 3
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: soft-scope/right-side-is-skipped
  about: The rewriting skips the right side of a top-level assignment.
  rules: [notebook.rewrite, soft.barrier]
  tags: [core]
  source: |
    x = 1
    y = let
        x = 2
    end
    println(x, y)
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "22\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      stdout: "22\n"
    - when: {releases: "0.7"}
      stdout: "22\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - stdout: "12\n"

- id: soft-scope/call-argument-is-rewritten
  about: The rewriting enters the arguments of a call.
  rules: [notebook.rewrite, soft.barrier]
  tags: [core]
  source: |
    x = 1
    println(let
        x = 2
    end)
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "2\n2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      stdout: "2\n2\n"
    - when: {releases: "0.7", context: [file, repl]}
      stdout: "2\n2\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - when: {releases: "0.7"}
      stdout: "2\n2\n"
    - when: {releases: "1.0 - 1.4", context: ijulia}
      stdout: "2\n2\n"
    - stdout: "2\n1\n"

- id: soft-scope/macro-call-is-skipped
  about: The rewriting skips a macro call, whereas soft scope reaches into it.
  rules: [notebook.rewrite, soft.existing-global]
  source: |
    x = 1
    @inbounds for i in 1:1
        x = 2
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      stdout: "2\n"
    - when: {releases: "0.7"}
      stdout: "2\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - when: {releases: "1.0 - 1.4"}
      stdout: "1\n"
    - when: {releases: ">=1.5", context: [repl, ijulia]}
      stdout: "2\n"
    - stdout: "1\n"
      warnings: [{kind: ambiguous-soft-scope, name: x}]

- id: soft-scope/let-reads-and-updates
  about: "`x += 1` in a top-level `let` works only where `let` is soft."
  rules: [notebook.rewrite, let.body]
  tags: [core]
  source: |
    x = 1
    let
        x += 1
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict, file-local, first-use]}
      derived: true
      stdout: "2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "2\n"
    - when: {releases: "0.7", context: [file, repl]}
      stdout: "2\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - when: {releases: "0.7"}
      stdout: "2\n"
    - when: {releases: "1.0 - 1.4", context: ijulia}
      stdout: "2\n"
    - error: {kind: UndefVarError, name: x, scope: local}

- id: soft-scope/catch-variable-shields
  about: The rewriting leaves an assignment to the catch variable alone.
  rules: [notebook.rewrite, try.catch-variable]
  source: |
    x = 1
    try
        throw(2)
    catch x
        x = 3
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "3\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "3\n"
    - when: {releases: "0.7"}
      stdout: "3\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - when: {releases: "1.0 - 1.4"}
      stdout: "1\n"
    - when: {releases: ">=1.5", context: [repl, ijulia]}
      stdout: "3\n"
    - stdout: "1\n"
      warnings: [{kind: ambiguous-soft-scope, name: x}]

- id: soft-scope/let-value-is-rewritten
  about: The rewriting enters the right side of a `let` binding.
  rules: [notebook.rewrite]
  source: |
    x = 1
    let y = (x = 2)
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.7", context: [file, repl]}
      stdout: "2\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - when: {releases: "1.0 - 1.4", context: ijulia}
      stdout: "2\n"
    - when: {releases: "1.0 - 1.5"}
      stdout: "1\n"
    - stdout: "2\n"

- id: soft-scope/elseif-is-rewritten
  about: The rewriting enters every branch of an `if` in a loop.
  rules: [notebook.rewrite, soft.existing-global]
  source: |
    x = 1
    for i in 1:1
        if i == 0
        elseif i == 1
            x = 2
        end
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.7", context: [file, repl]}
      stdout: "2\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - when: {releases: "<1.0"}
      stdout: "2\n"
    - when: {releases: "1.0 - 1.4", context: [file, repl]}
      stdout: "1\n"
    - when: {releases: ">=1.5", context: file}
      stdout: "1\n"
      warnings: [{kind: ambiguous-soft-scope, name: x}]
    - stdout: "2\n"
