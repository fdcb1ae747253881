- id: modules/main-sees-err-and-ans
  about: From 1.10 Main borrows `err` and `ans`, which hold `nothing` in a script.
  rules: [module.main-names]
  source: |
    println(err)
  expect:
    - when: {releases: "<1.10"}
      error: {kind: UndefVarError, name: err}
    - stdout: "nothing\n"

- id: modules/other-modules-lack-err
  about: Only Main sees `err`.
  rules: [module.main-names]
  source: |
    module Kit
    println(err)
    end
  expect:
    - error: {kind: UndefVarError, name: err}

- id: modules/own-err-hides-mains
  about: A program can have an `err` of its own.
  rules: [module.main-names]
  source: |
    err = 1
    println(err)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: modules/ans-after-entry
  about: At a prompt `ans` is the value of the entry before.
  rules: [module.main-names]
  source: |
    1 + 2
    println(ans)
  expect:
    - when: {context: [repl, ijulia]}
      stdout: "3\n"
    - when: {releases: "<1.10"}
      error: {kind: UndefVarError, name: ans}
    - stdout: "nothing\n"

- id: modules/prompt-has-interactive-names
  about: At a prompt Main sees InteractiveUtils' exports.
  rules: [module.main-names]
  source: |
    println(@isdefined(subtypes))
  expect:
    - when: {releases: "0.7", context: file}
      none: Base of 0.7 keeps these names as deprecated ones, and it was not run.
    - when: {releases: "0.6"}
      error: {kind: UndefVarError, name: "@isdefined"}
    - when: {context: [repl, ijulia]}
      stdout: "true\n"
    - stdout: "false\n"

- id: modules/anonymous-has-own-globals
  about: "`Module()` makes a module that shares no global with its maker."
  rules: [module.anonymous, module.own-globals]
  source: |
    x = 1
    m = Module()
    Core.eval(m, :(x = abs(-2)))
    println(x, m.x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: What `Module()` makes was settled in 1.0.
    - stdout: "12\n"

- id: modules/anonymous-name-is-inside-only
  about: The name of `Module(:Kit)` is a constant in it, and nowhere else.
  rules: [module.anonymous]
  source: |
    m = Module(:Kit)
    println(m.Kit === m)
    println(Kit)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: What `Module()` makes was settled in 1.0.
    - stdout: "true\n"
      error: {kind: UndefVarError, name: Kit}

- id: modules/anonymous-lacks-include
  about: "`Module()` makes a module without an `include` of its own."
  rules: [module.anonymous]
  source: |
    m = Module()
    println(isdefined(m, :abs), isdefined(m, :include))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: What `Module()` makes was settled in 1.0.
    - stdout: "truefalse\n"
