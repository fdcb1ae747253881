- id: modules/read-in-branch-not-taken
  about: A read that never runs is no use of the name.
  rules: [import.assignment]
  source: |
    module Kit
    export x
    x = 1
    end
    using .Kit
    f(reads) = reads ? x : 0
    println(f(false))
    x = 2
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "0\n2\n"
  knownBugs:
    - when: {releases: "<1.12"}
      about: Compiling the function ties the name to Kit's.
      link: https://github.com/JuliaLang/julia/issues/44604
      stdout: "0\n"
      error: {kind: ErrorException}

- id: modules/assignment-in-loop-not-run
  about: Until 1.13, a loop that never reaches its assignment leaves the name borrowed.
  rules: [import.assignment]
  source: |
    module Kit
    export x
    x = 1
    end
    using .Kit
    n = 0
    for i in 1:n
        global x = 2
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: ">=1.13"}
      error: {kind: UndefVarError, name: x}
    - stdout: "1\n"
  knownBugs:
    - when: {releases: "<1.9"}
      about: Compiling the loop makes Main own the name.
      error: {kind: UndefVarError, name: x}
