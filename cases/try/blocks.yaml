- id: try/try-local-is-gone
  about: A name first assigned in `try` is gone after it.
  rules: [try.blocks, local.lifetime]
  source: |
    function f()
        try
            x = 1
        catch
        end
        println(x)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: global}

- id: try/catch-cannot-see-try
  about: "`catch` does not see the locals of `try`."
  rules: [try.blocks]
  source: |
    try
        x = 1
        error("stop")
    catch
        println(x)
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - error: {kind: UndefVarError, name: x, scope: global}

- id: try/finally-cannot-see-try
  about: "`finally` does not see the locals of `try`."
  rules: [try.blocks]
  source: |
    try
        x = 1
    finally
        println(x)
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - error: {kind: UndefVarError, name: x, scope: global}

- id: try/finally-reads-base-name
  about: In `finally`, a name that `try` assigned means the Base function again.
  rules: [try.blocks, global.free-name]
  links:
    - https://github.com/JuliaLang/julia/issues/52036
  source: |
    function f()
        try
            abs = 1
        finally
            println(abs(-2))
        end
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"

- id: try/both-blocks-assign
  about: A name that both `try` and `catch` assign is still gone after them.
  rules: [try.blocks, local.lifetime]
  source: |
    function f()
        try
            x = 1
        catch
            x = 2
        end
        println(x)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: global}

- id: try/catch-local-is-gone
  about: A name first assigned in `catch` is gone after it.
  rules: [try.blocks, local.lifetime]
  source: |
    try
        error("stop")
    catch
        x = 1
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - error: {kind: UndefVarError, name: x, scope: global}

- id: try/finally-local-is-gone
  about: A name first assigned in `finally` is gone after it.
  rules: [try.blocks, local.lifetime]
  source: |
    try
    finally
        x = 1
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - error: {kind: UndefVarError, name: x, scope: global}

- id: try/value-carries-result-out
  about: The value of a `try` gets a result out of its scope.
  rules: [try.blocks]
  source: |
    function f()
        y = try
            x = 1
            x + 1
        catch
            0
        end
        println(y)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"

- id: try/assignment-survives-throw
  about: An enclosing local keeps what `try` assigned before it threw.
  rules: [try.unwinding, local.enclosing]
  source: |
    function f(x)
        try
            x = 2
            error("stop")
            x = 3
        catch
            println(x)
        end
    end
    f(1)
  expect:
    - stdout: "2\n"

- id: try/throw-ends-inner-bindings
  about: A throw out of a `let` ends its binding.
  rules: [try.unwinding, let.binding]
  source: |
    function f(x)
        try
            let x = 2
                error("stop")
            end
        catch
            println(x)
        end
    end
    f(1)
  expect:
    - stdout: "1\n"

- id: try/failed-right-side-assigns-nothing
  about: A variable whose right side throws stays unassigned.
  rules: [try.unwinding, name.undefined]
  source: |
    function f()
        local x
        try
            x = error("stop")
        catch
        end
        println(x)
    end
    f()
  expect:
    - error: {kind: UndefVarError, name: x, scope: local}

- id: try/finally-runs-on-return
  about: "`finally` runs on `return`, too late to change the returned value."
  rules: [try.unwinding, local.enclosing]
  source: |
    function f(x)
        try
            return x
        finally
            x = 2
            println(x)
        end
    end
    println(f(1))
  expect:
    - stdout: "2\n1\n"

- id: try/finally-runs-on-break
  about: "`finally` runs on `break`, and sees the loop variable."
  rules: [try.unwinding, loop.exit]
  source: |
    for i in 1:3
        try
            break
        finally
            println(i)
        end
    end
  expect:
    - stdout: "1\n"
  knownBugs:
    - when: {releases: "0.6"}
      about: "`break` skips the `finally` block."
      link: https://github.com/JuliaLang/julia/pull/24075
      stdout: ""

- id: try/else-name
  about: A name first assigned in `else` is gone after it.
  rules: [try.else]
  source: |
    try
    catch
    else
        x = 1
    end
    println(x)
  expect:
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: parse}
    - when: {releases: "1.8 - 1.9"}
      stdout: "1\n"
    - error: {kind: UndefVarError, name: x, scope: global}

- id: try/else-cannot-see-try
  about: "`else` does not see the locals of `try`."
  rules: [try.else]
  source: |
    function f()
        try
            x = 1
        catch
        else
            println(x)
        end
    end
    f()
  expect:
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: parse}
    - error: {kind: UndefVarError, name: x, scope: global}

- id: try/else-assigns-global
  about: A top-level `else` block is a soft scope.
  rules: [try.else, soft.existing-global]
  source: |
    x = 1
    try
    catch
    else
        x = 2
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: parse}
    - when: {releases: "1.8 - 1.9"}
      stdout: "2\n"
    - when: {releases: ">=1.10", context: [repl, ijulia]}
      stdout: "2\n"
    - stdout: "1\n"
      warnings: [{kind: ambiguous-soft-scope, name: x}]

- id: try/else-updates-local
  about: "`else` assigns an enclosing local."
  rules: [try.else, local.enclosing]
  source: |
    function f(x)
        try
        catch
        else
            x = 2
        end
        println(x)
    end
    f(1)
  expect:
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: parse}
    - stdout: "2\n"

- id: try/catch-leaves-loop-variable-alone
  about: A `catch` in one pass of a loop does not change the values that the loop's variable takes later.
  rules: [try.blocks, loop.variable]
  source: |
    function f()
        for n in 1:2
            for k in (2, 3)
                try
                    error("stop")
                catch
                end
                println(k)
            end
        end
    end
    f()
  expect:
    - stdout: "2\n3\n2\n3\n"
  knownBugs:
    - when: {releases: "1.4 - 1.5"}
      about: The optimiser loses the tuple's first element.
      stdout: "2\n3\n3\n3\n"

- id: try/assignment-before-error-is-kept
  about: A local that a `try` block assigned before it threw is defined afterwards.
  rules: [try.blocks, name.isdefined]
  source: |
    function f()
        local x
        try
            x = 1
            error("stop")
        catch
        end
        println(@isdefined(x) ? x : "no")
    end
    f()
  expect:
    - when: {releases: "0.6"}
      error: {kind: UndefVarError, name: "@isdefined"}
    - stdout: "1\n"
  knownBugs:
    - when: {releases: "1.8 - 1.9"}
      about: Inference rules out the branch that is taken, and Julia stops with an internal error.
      error: {kind: ErrorException}
