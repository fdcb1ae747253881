- id: eval/world-new-method-is-too-new
  about: A running function cannot call a method that it has just defined with `eval`.
  rules: [world.method]
  links:
    - https://github.com/aviatesk/JET.jl/issues/287
  source: |
    function plugin end
    function install()
        @eval plugin() = 1
        plugin()
    end
    println(install())
  expect:
    - error: {kind: MethodError}

- id: eval/world-new-function-is-too-new
  about: A running function finds the name of a function that it has just defined with `eval`, but not its method.
  rules: [world.method, world.binding, warning.binding-too-new]
  links:
    - https://github.com/aviatesk/JET.jl/issues/287
  source: |
    function install()
        @eval plugin() = 1
        plugin()
    end
    println(install())
  expect:
    - when: {releases: ">=1.12"}
      error: {kind: MethodError}
      warnings: [{kind: binding-too-new, name: plugin}]
    - error: {kind: MethodError}

- id: eval/world-old-method-still-runs
  about: A method that `eval` replaces stays in force until the running function returns to top level.
  rules: [world.method]
  links:
    - https://github.com/JuliaLang/julia/issues/38239
  source: |
    answer() = "old"
    function update()
        @eval answer() = "new"
        answer()
    end
    println(update())
    println(answer())
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "old\nold\n"
    - stdout: "old\nnew\n"

- id: eval/world-callee-inherits-world
  about: A function that is called after the `eval` runs in its caller's world, so it misses the new method too.
  rules: [world.method]
  links:
    - https://github.com/JuliaLang/julia/issues/38239
  source: |
    answer() = "old"
    relay() = answer()
    function update()
        @eval answer() = "new"
        relay()
    end
    println(update())
  expect:
    - stdout: "old\n"

- id: eval/world-evaluated-closure-is-too-new
  about: An anonymous function from `eval` cannot be called by the function that made it.
  rules: [world.method]
  source: |
    function f()
        g = eval(:(n -> n + 1))
        g(1)
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: MethodError}

- id: eval/world-eval-sees-latest
  about: "`eval` itself runs in the latest world, so a second `eval` sees the first one's method."
  rules: [world.invokelatest]
  source: |
    answer() = "old"
    function update()
        @eval answer() = "new"
        @eval answer()
    end
    println(update())
  expect:
    - stdout: "new\n"

- id: eval/world-invokelatest-sees-new-method
  about: "`invokelatest` makes one call in the latest world, and leaves the caller in its own."
  rules: [world.invokelatest]
  source: |
    answer() = "old"
    function update()
        @eval answer() = "new"
        println(Base.invokelatest(answer))
        println(answer())
    end
    update()
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "old\nold\n"
    - stdout: "new\nold\n"

- id: eval/world-invokelatest-argument-is-read-early
  about: The argument of `invokelatest` is read in the caller's world, where from 1.12 a new function's name draws a warning.
  rules: [world.invokelatest, world.binding, warning.binding-too-new]
  source: |
    function install()
        @eval plugin() = 1
        Base.invokelatest(plugin)
    end
    println(install())
  expect:
    - when: {releases: ">=1.12"}
      stdout: "1\n"
      warnings: [{kind: binding-too-new, name: plugin}]
    - stdout: "1\n"

- id: eval/world-invokelatest-macro-reads-late
  about: "`@invokelatest` also looks the function's name up in the latest world."
  rules: [world.invokelatest, world.binding]
  source: |
    function install()
        @eval plugin() = 1
        Base.@invokelatest plugin()
    end
    println(install())
  expect:
    - when: {releases: "<=1.5"}
      none: "`@invokelatest` came in 1.6."
    - stdout: "1\n"

- id: eval/world-next-statement-sees-method
  about: The next top-level statement sees what `eval` defined.
  rules: [world.top-level]
  source: |
    install() = @eval plugin() = 1
    install()
    println(plugin())
  expect:
    - stdout: "1\n"

- id: eval/world-same-statement-after-eval-call
  about: Until 1.12 top-level code sees a method from `eval` at once, in the same statement.
  rules: [world.top-level]
  source: |
    answer() = "old"
    begin
        eval(:(answer() = "new"))
        println(answer())
    end
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "old\n"
    - when: {releases: ">=1.12"}
      stdout: "old\n"
    - stdout: "new\n"

- id: eval/world-same-statement-after-eval-macro
  about: Top-level code sees a method from `@eval` at once, in every release.
  rules: [world.top-level]
  source: |
    answer() = "old"
    begin
        @eval answer() = "new"
        println(answer())
    end
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "old\n"
    - stdout: "new\n"

- id: eval/world-same-statement-after-definition
  about: Top-level code sees a method that it has just defined itself.
  rules: [world.top-level]
  source: |
    answer() = "old"
    begin
        answer() = "new"
        println(answer())
    end
  expect:
    - stdout: "new\n"

- id: eval/world-new-global
  about: From 1.12 a running function cannot see a global that `eval` has just created.
  rules: [world.binding]
  source: |
    function f()
        eval(:(x = 1))
        x
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: ">=1.12"}
      error: {kind: UndefVarError, name: x}
    - stdout: "1\n"

- id: eval/world-existing-global
  about: A running function sees at once what `eval` assigns to a global that already exists.
  rules: [world.binding]
  source: |
    x = 0
    function f()
        eval(:(x = 1))
        x
    end
    println(f())
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "0\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: eval/world-declared-global
  about: A global that is declared before the function runs is visible as soon as `eval` assigns it.
  rules: [world.binding]
  source: |
    global x
    function f()
        eval(:(x = 1))
        x
    end
    println(f())
  expect:
    - stdout: "1\n"

- id: eval/world-new-constant
  about: From 1.12 a running function sees a constant that `eval` has just created, but with a warning.
  rules: [world.binding, warning.binding-too-new]
  source: |
    function f()
        eval(:(const x = 1))
        x
    end
    println(f())
  expect:
    - when: {releases: ">=1.12"}
      stdout: "1\n"
      warnings: [{kind: binding-too-new, name: x}]
    - stdout: "1\n"

- id: eval/world-redefined-constant
  about: From 1.12 a running function keeps the value that a constant had when it was called.
  rules: [world.binding]
  source: |
    const x = 1
    function f()
        eval(:(const x = 2))
        x
    end
    println(f())
    println(x)
  expect:
    - when: {releases: "<=1.11"}
      none: Before 1.12 it is not defined which value compiled code sees after a constant changes.
    - stdout: "1\n2\n"

- id: eval/world-goes-back-on-error
  about: From 1.12 a `catch` block does not see a global that its `try` block was the first to declare.
  rules: [world.top-level, world.binding]
  source: |
    try
        global x = 1
        error("stop")
    catch
        println(x)
    end
  expect:
    - when: {releases: ">=1.12"}
      error: {kind: UndefVarError, name: x}
    - stdout: "1\n"

- id: eval/world-stays-back-after-catch
  about: From 1.12 the rest of a statement calls the methods that there were when a failed `try` block began.
  rules: [world.top-level]
  source: |
    f() = 1
    begin
        try
            global f() = 2
            error("stop")
        catch
        end
        println(f())
    end
    println(f())
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: syntax, reason: global-under-local}
    - when: {releases: ">=1.12"}
      stdout: "1\n2\n"
    - stdout: "2\n2\n"
