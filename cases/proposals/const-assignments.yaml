- id: proposals/const/assigned-once
  about: Every proposal accepts a constant at the head of a function, new in each call.
  rules: [proposal.const-single, proposal.const-first, proposal.const-unconditional, proposal.const-branches, proposal.const-dynamic]
  source: |
    function f(a)
        const x = a + 1
        const y = x + 1
        println(x, y)
    end
    f(1)
    f(2)
  expect:
    - when: {proposal: [const-single, const-first, const-unconditional, const-branches, const-dynamic]}
      stdout: "23\n34\n"
    - when: {releases: "0.6"}
      stdout: "23\n34\n"
    - when: {releases: "0.7"}
      stdout: "23\n34\n"
      warnings: [{kind: deprecated-local-const}]
    - error: {kind: syntax, reason: local-const}

- id: proposals/const/assigned-again
  about: A second assignment is refused beforehand, or throws when it runs.
  rules: [proposal.const-single, proposal.const-unconditional, proposal.const-branches, proposal.const-dynamic, error.const-reassigned]
  source: |
    function f()
        const x = 1
        println(x)
        x = 2
    end
    f()
  expect:
    - when: {proposal: [const-single, const-first, const-unconditional, const-branches]}
      error: {kind: syntax, reason: const-reassigned}
    - when: {proposal: const-dynamic}
      stdout: "1\n"
      error: {kind: ErrorException}
    - when: {releases: "0.6"}
      stdout: "1\n"
    - when: {releases: "0.7"}
      stdout: "1\n"
      warnings: [{kind: deprecated-local-const}]
    - error: {kind: syntax, reason: local-const}

- id: proposals/const/assigned-before
  about: An assignment before the `const` counts too.
  rules: [proposal.const-single, proposal.const-unconditional, proposal.const-branches, proposal.const-dynamic, error.const-reassigned]
  source: |
    function f()
        x = 1
        println(x)
        const x = 2
    end
    f()
  expect:
    - when: {proposal: [const-single, const-first, const-unconditional, const-branches]}
      error: {kind: syntax, reason: const-reassigned}
    - when: {proposal: const-dynamic}
      stdout: "1\n"
      error: {kind: ErrorException}
    - when: {releases: "0.6"}
      stdout: "1\n"
    - when: {releases: "0.7"}
      stdout: "1\n"
      warnings: [{kind: deprecated-local-const}]
    - error: {kind: syntax, reason: local-const}

- id: proposals/const/assignment-never-runs
  about: Only the run-time check accepts a second assignment that never runs.
  rules: [proposal.const-dynamic, proposal.const-single]
  source: |
    function f()
        const x = 1
        if false
            x = 2
        end
        x
    end
    println(f())
  expect:
    - when: {proposal: [const-single, const-first, const-unconditional, const-branches]}
      error: {kind: syntax, reason: const-reassigned}
    - when: {proposal: const-dynamic}
      stdout: "1\n"
    - when: {releases: "0.6"}
      stdout: "1\n"
    - when: {releases: "0.7"}
      stdout: "1\n"
      warnings: [{kind: deprecated-local-const}]
    - error: {kind: syntax, reason: local-const}

- id: proposals/const/same-value-again
  about: The run-time check throws for an equal value too.
  rules: [proposal.const-dynamic]
  source: |
    function f()
        const x = 1
        x = 1
    end
    println(f())
  expect:
    - when: {proposal: [const-single, const-first, const-unconditional, const-branches]}
      error: {kind: syntax, reason: const-reassigned}
    - when: {proposal: const-dynamic}
      error: {kind: ErrorException}
    - when: {releases: "0.6"}
      stdout: "1\n"
    - when: {releases: "0.7"}
      stdout: "1\n"
      warnings: [{kind: deprecated-local-const}]
    - error: {kind: syntax, reason: local-const}

- id: proposals/const/keeps-its-value
  about: After a refused assignment the constant has its first value.
  rules: [proposal.const-dynamic]
  source: |
    function f()
        const x = 1
        try
            x = 2
        catch
            println(0)
        end
        x
    end
    println(f())
  expect:
    - when: {proposal: [const-single, const-first, const-branches]}
      error: {kind: syntax, reason: const-reassigned}
    - when: {proposal: const-unconditional}
      stdout: "1\n"
    - when: {proposal: const-dynamic}
      stdout: "0\n1\n"
    - when: {releases: "0.6"}
      stdout: "2\n"
    - when: {releases: "0.7"}
      stdout: "2\n"
      warnings: [{kind: deprecated-local-const}]
    - error: {kind: syntax, reason: local-const}

- id: proposals/const/after-a-statement
  about: A `const` after another statement is not first.
  rules: [proposal.const-first, error.const-not-first]
  source: |
    function f()
        println(0)
        const x = 1
        x
    end
    println(f())
  expect:
    - when: {proposal: [const-single, const-unconditional, const-branches, const-dynamic]}
      stdout: "0\n1\n"
    - when: {proposal: const-first}
      error: {kind: syntax, reason: const-not-first}
    - when: {releases: "0.6"}
      stdout: "0\n1\n"
    - when: {releases: "0.7"}
      stdout: "0\n1\n"
      warnings: [{kind: deprecated-local-const}]
    - error: {kind: syntax, reason: local-const}

- id: proposals/const/after-a-declaration
  about: A declaration without a value may come before a `const`.
  rules: [proposal.const-first]
  source: |
    function f()
        local y
        const x = 1
        y = x + 1
    end
    println(f())
  expect:
    - when: {proposal: [const-single, const-first, const-unconditional, const-branches, const-dynamic]}
      stdout: "2\n"
    - when: {releases: "0.6"}
      stdout: "2\n"
    - when: {releases: "0.7"}
      stdout: "2\n"
      warnings: [{kind: deprecated-local-const}]
    - error: {kind: syntax, reason: local-const}

- id: proposals/const/argument
  about: An argument already has its one assignment.
  rules: [proposal.const-single, proposal.const-unconditional, proposal.const-branches, proposal.const-dynamic]
  source: |
    function f(x)
        const x = 2
        x
    end
    println(f(1))
  expect:
    - when: {proposal: [const-single, const-first, const-unconditional, const-branches]}
      error: {kind: syntax, reason: const-reassigned}
    - when: {proposal: const-dynamic}
      error: {kind: ErrorException}
    - when: {releases: "0.6"}
      stdout: "2\n"
    - when: {releases: "0.7"}
      stdout: "2\n"
      warnings: [{kind: deprecated-local-const}]
    - error: {kind: syntax, reason: local-const}

- id: proposals/const/methods-are-one-assignment
  about: The methods of a local function count as one assignment.
  rules: [proposal.const-single, proposal.const-unconditional]
  source: |
    function f()
        const g() = 1
        g(a) = a
        g() + g(2)
    end
    println(f())
  expect:
    - when: {proposal: [const-single, const-first, const-unconditional, const-branches, const-dynamic]}
      stdout: "3\n"
    - when: {releases: ">=1.12"}
      stdout: "3\n"
    - when: {releases: "0.6"}
      stdout: "3\n"
    - when: {releases: "0.7"}
      stdout: "3\n"
      warnings: [{kind: deprecated-local-const}]
    - error: {kind: syntax, reason: local-const}

- id: proposals/const/constant-function-assigned
  about: "`const` on a function's definition makes a constant like any other."
  rules: [proposal.const-single, proposal.const-branches, proposal.const-dynamic]
  source: |
    function f()
        const g() = 1
        println(g())
        g = 2
    end
    f()
  expect:
    - when: {proposal: [const-single, const-first, const-unconditional, const-branches]}
      error: {kind: syntax, reason: const-reassigned}
    - when: {proposal: const-dynamic}
      stdout: "1\n"
      error: {kind: ErrorException}
    - when: {releases: ">=1.12"}
      stdout: "1\n"
    - when: {releases: "0.6"}
      stdout: "1\n"
    - when: {releases: "0.7"}
      stdout: "1\n"
      warnings: [{kind: deprecated-local-const}]
    - error: {kind: syntax, reason: local-const}

- id: proposals/const/several-names
  about: "`const` on a tuple makes each name a constant."
  rules: [proposal.const-single, proposal.const-unconditional, proposal.const-branches, proposal.const-dynamic]
  source: |
    function f()
        const a, b = 1, 2
        println(a)
        b = 3
    end
    f()
  expect:
    - when: {proposal: [const-single, const-first, const-unconditional, const-branches]}
      error: {kind: syntax, reason: const-reassigned}
    - when: {proposal: const-dynamic}
      stdout: "1\n"
      error: {kind: ErrorException}
    - when: {releases: "0.6"}
      stdout: "1\n"
    - when: {releases: "0.7"}
      stdout: "1\n"
      warnings: [{kind: deprecated-local-const}]
    - error: {kind: syntax, reason: local-const}

- id: proposals/const/function-is-constant
  about: A named local function is a constant under one proposal.
  rules: [proposal.const-unconditional, error.const-reassigned]
  source: |
    function f()
        g() = 1
        g = 2
        g
    end
    println(f())
  expect:
    - when: {proposal: const-unconditional}
      error: {kind: syntax, reason: const-reassigned}
    - when: {proposal: [const-single, const-first, const-branches, const-dynamic]}
      stdout: "2\n"
    - stdout: "2\n"

- id: proposals/const/function-with-methods
  about: A local function with several methods is one constant.
  rules: [proposal.const-unconditional]
  source: |
    function f()
        g() = 1
        g(a) = a
        g() + g(2)
    end
    println(f())
  expect:
    - when: {proposal: [const-single, const-first, const-unconditional, const-branches, const-dynamic]}
      stdout: "3\n"
    - stdout: "3\n"

- id: proposals/const/function-in-branch
  about: As a constant, a named local function cannot be defined in a branch.
  rules: [proposal.const-unconditional, error.const-conditional]
  source: |
    function f(wanted)
        if wanted
            g() = 1
        end
        g()
    end
    println(f(true))
  expect:
    - when: {proposal: const-unconditional}
      error: {kind: syntax, reason: const-conditional}
    - when: {proposal: [const-single, const-first, const-branches, const-dynamic]}
      stdout: "1\n"
    - stdout: "1\n"

- id: proposals/const/global-is-unchanged
  about: The proposals leave a global constant in a branch alone.
  rules: [proposal.const-unconditional, proposal.const-branches]
  source: |
    if true
        const limit = 1
    end
    println(limit)
  expect:
    - when: {proposal: [const-single, const-first, const-unconditional, const-branches, const-dynamic]}
      stdout: "1\n"
    - when: {proposal: file-local}
      derived: true
      error: {kind: syntax, reason: local-const}
    - stdout: "1\n"
