- id: macros/elapsed-closure-shares-variable
  about: A closure in an `@elapsed` block shares the variable with the code after the block.
  rules: [macro.base-in-place, closure.capture]
  tags: [timing]
  source: |
    function f()
        @elapsed begin
            offset = 1
            g = () -> offset
        end
        offset = 10
        g()
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "10\n"

- id: macros/time-assigns-in-place
  about: An assignment under `@time` makes a local of the function, even if it never runs.
  rules: [macro.base-in-place]
  tags: [timing]
  source: |
    x = "global"
    function f(measure)
        measure && @time x = 1
        x
    end
    println(f(false))
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "global\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x}

- id: macros/time-makes-no-function
  about: "`return` under `@time` leaves the function around it, before any timing is printed."
  rules: [macro.base-in-place]
  tags: [timing]
  source: |
    function f()
        @time return "inside"
        "after"
    end
    println(f())
  expect:
    - stdout: "inside\n"

- id: macros/timed-assigns-global
  about: "`@timed` at top level assigns a global, although it guards its code with a `finally`."
  rules: [macro.base-in-place]
  tags: [timing]
  source: |
    x = 1
    @timed x = 2
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
