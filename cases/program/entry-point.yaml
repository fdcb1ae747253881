- id: program/main-runs-last
  about: "`main` is called after a script's last statement, and sees the globals as they are then."
  rules: [program.entry-point]
  source: |
    x = 1
    (@main)(args) = println(x)
    x = 2
    println(0)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      none: 0.6 does not parse a macro call as a function's name.
    - when: {releases: "<1.11"}
      error: {kind: UndefVarError, name: "@main"}
    - when: {context: file}
      stdout: "0\n2\n"
    - stdout: "0\n"

- id: program/main-through-using
  about: A `main` that Main borrows is called if its own module marked it.
  rules: [program.entry-point]
  source: |
    module App
    export main
    (@main)(args) = println(1)
    end
    using .App
    println(0)
  expect:
    - when: {releases: "0.6"}
      none: 0.6 does not parse a macro call as a function's name.
    - when: {releases: "<1.11"}
      error: {kind: UndefVarError, name: "@main"}
    - when: {context: file}
      stdout: "0\n1\n"
    - stdout: "0\n"

- id: program/main-not-borrowed
  about: A `main` that Main does not see is not called.
  rules: [program.entry-point]
  source: |
    module App
    (@main)(args) = println(1)
    end
    using .App
    println(0)
  expect:
    - when: {releases: "0.6"}
      none: 0.6 does not parse a macro call as a function's name.
    - when: {releases: "<1.11"}
      error: {kind: UndefVarError, name: "@main"}
    - stdout: "0\n"

- id: program/main-unmarked
  about: A function that is merely named `main` is not called.
  rules: [program.entry-point]
  source: |
    main(args) = println(1)
    println(0)
  expect:
    - stdout: "0\n"

- id: program/main-result-is-exit-status
  about: What `main` returns must convert to an exit status.
  rules: [program.entry-point]
  links:
    - https://github.com/JuliaLang/julia/issues/56328
  source: |
    (@main)(args) = [1]
    println(0)
  expect:
    - when: {releases: "0.6"}
      none: 0.6 does not parse a macro call as a function's name.
    - when: {releases: "<1.11"}
      error: {kind: UndefVarError, name: "@main"}
    - when: {releases: "1.11 - 1.12", context: file}
      stdout: "0\n"
      error: {kind: MethodError}
    - when: {context: file}
      none: Julia logs an error and exits with status 1, which is no exception.
    - stdout: "0\n"
