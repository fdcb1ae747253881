- id: macros/scoped-value-reaches-callee
  about: A function that is called sees the caller's scoped value, but not the caller's `let`.
  rules: [macro.scoped-values, let.binding]
  tags: [scoped-value]
  source: |
    using Base.ScopedValues
    const level = ScopedValue(1)
    plain = 1
    report() = println(level[], plain)
    let plain = 2
        with(report, level => 2)
    end
    report()
  expect:
    - when: {releases: "<1.11"}
      none: "Scoped values exist from 1.11."
    - stdout: "21\n11\n"

- id: macros/scoped-value-is-not-captured
  about: A closure keeps a `let` variable, but not the scoped value from where it was made.
  rules: [macro.scoped-values, closure.capture]
  tags: [scoped-value]
  source: |
    using Base.ScopedValues
    const level = ScopedValue(1)
    g = with(level => 2) do
        let plain = 2
            () -> println(level[], plain)
        end
    end
    g()
  expect:
    - when: {releases: "<1.11"}
      none: "Scoped values exist from 1.11."
    - stdout: "12\n"

- id: macros/with-macro-opens-no-scope
  about: "`@with` opens no scope for variables, so at top level it assigns a global."
  rules: [macro.scoped-values]
  tags: [scoped-value]
  source: |
    using Base.ScopedValues
    const level = ScopedValue(1)
    @with level => 2 seen = level[]
    println(seen, level[])
  expect:
    - when: {releases: "<1.11"}
      none: "Scoped values exist from 1.11."
    - stdout: "21\n"

- id: macros/with-block-is-function
  about: The `do` block of `with` is a function, so it does not assign a global.
  rules: [macro.scoped-values, function.do-block]
  tags: [scoped-value]
  source: |
    using Base.ScopedValues
    const level = ScopedValue(1)
    seen = 0
    with(level => 2) do
        seen = level[]
    end
    println(seen)
  expect:
    - when: {releases: "<1.11"}
      none: "Scoped values exist from 1.11."
    - stdout: "0\n"

- id: macros/task-inherits-scoped-value
  about: A task keeps the scoped values from where it was made.
  rules: [macro.scoped-values]
  tags: [scoped-value, task]
  source: |
    using Base.ScopedValues
    const level = ScopedValue(1)
    t = @with level => 2 Task(() -> level[])
    schedule(t)
    println(fetch(t), level[])
  expect:
    - when: {releases: "<1.11"}
      none: "Scoped values exist from 1.11."
    - stdout: "21\n"
