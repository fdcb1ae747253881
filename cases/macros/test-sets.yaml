- id: macros/testset-is-hard
  about: A test set's body is a hard scope, so it does not assign a global even at the prompt.
  rules: [macro.testset]
  tags: [testset]
  source: |
    using Test
    struct Quiet <: Test.AbstractTestSet
        description
    end
    Test.finish(::Quiet) = nothing
    x = 1
    @testset Quiet begin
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
    - when: {releases: "<1.0"}
      none: 0.6 has no package Test, and that of 0.7 was not run.
    - stdout: "1\n"

- id: macros/testset-local-is-gone
  about: A name that a test set assigns is gone afterwards.
  rules: [macro.testset]
  tags: [testset]
  source: |
    using Test
    struct Quiet <: Test.AbstractTestSet
        description
    end
    Test.finish(::Quiet) = nothing
    @testset Quiet begin
        x = 2
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "<1.0"}
      none: 0.6 has no package Test, and that of 0.7 was not run.
    - error: {kind: UndefVarError, name: x}

- id: macros/testset-loop-updates-local
  about: A loop in a test set assigns the set's variable, with no `global` and no warning.
  rules: [macro.testset, local.enclosing]
  tags: [testset]
  links:
    - https://github.com/jolars/fatou/issues/108
  source: |
    using Test
    struct Quiet <: Test.AbstractTestSet
        description
    end
    Test.finish(::Quiet) = nothing
    @testset Quiet begin
        total = 0
        for i in 1:3
            total += i
        end
        println(total)
    end
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: 0.6 has no package Test, and that of 0.7 was not run.
    - stdout: "6\n"

- id: macros/testset-refuses-global
  about: "`global` in a loop is an error where the test set around it has that local."
  rules: [macro.testset, error.global-under-local]
  tags: [testset]
  links:
    - https://github.com/jolars/fatou/issues/108
  source: |
    using Test
    struct Quiet <: Test.AbstractTestSet
        description
    end
    Test.finish(::Quiet) = nothing
    @testset Quiet begin
        total = 0
        for i in 1:3
            global total = i
        end
    end
    println(total)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "3\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: ">=1.14"}
      stdout: "3\n"
    - when: {releases: "<1.0"}
      none: 0.6 has no package Test, and that of 0.7 was not run.
    - error: {kind: syntax, reason: global-under-local}

- id: macros/testset-hides-base-name
  about: A test set's local hides a constant of Base's there and only there.
  rules: [macro.testset]
  tags: [testset]
  source: |
    using Test
    struct Quiet <: Test.AbstractTestSet
        description
    end
    Test.finish(::Quiet) = nothing
    @testset Quiet begin
        pi = 0
        println(pi)
    end
    println(pi > 3)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "0\nfalse\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: 0.6 has no package Test, and that of 0.7 was not run.
    - stdout: "0\ntrue\n"

- id: macros/inner-testset-shares-local
  about: An inner test set assigns the variable of the set around it.
  rules: [macro.testset, local.enclosing]
  tags: [testset]
  source: |
    using Test
    struct Quiet <: Test.AbstractTestSet
        description
    end
    Test.finish(::Quiet) = nothing
    @testset Quiet begin
        x = 1
        @testset "inner" begin
            x = 2
        end
        println(x)
    end
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: 0.6 has no package Test, and that of 0.7 was not run.
    - stdout: "2\n"

- id: macros/testset-loop-is-hard
  about: The loop of `@testset for` stands in a `let`, so it does not assign a global even at the prompt.
  rules: [macro.testset]
  tags: [testset]
  source: |
    using Test
    struct Quiet <: Test.AbstractTestSet
        description
    end
    Test.finish(::Quiet) = nothing
    x = 0
    @testset Quiet for i in 1:2
        x = i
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
    - when: {releases: "<1.0"}
      none: 0.6 has no package Test, and that of 0.7 was not run.
    - stdout: "0\n"

- id: macros/testset-function-is-local
  about: A function that a test set defines is a local of the set.
  rules: [macro.testset, function.local-method]
  tags: [testset]
  source: |
    using Test
    struct Quiet <: Test.AbstractTestSet
        description
    end
    Test.finish(::Quiet) = nothing
    g() = "global"
    @testset Quiet begin
        g() = "local"
        println(g())
    end
    println(g())
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "local\nlocal\n"
    - when: {releases: "<1.0"}
      none: 0.6 has no package Test, and that of 0.7 was not run.
    - stdout: "local\nglobal\n"

- id: macros/test-is-in-try
  about: "`@test` evaluates its condition in a `try`, so a new name in it is gone afterwards."
  rules: [macro.testset]
  tags: [testset]
  source: |
    using Test
    function f()
        @test (x = 1) == 1
        x
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: 0.6 has no package Test, and that of 0.7 was not run.
    - error: {kind: UndefVarError, name: x}
