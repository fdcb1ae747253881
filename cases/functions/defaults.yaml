- id: functions/optional-argument-is-local
  about: An optional argument hides the global of its name.
  rules: [function.default, function.argument]
  links:
    - https://github.com/JuliaStaging/JuliaVariables.jl/issues/5
  source: |
    x = 9
    f(x = 2) = x
    println(f(), f(3), x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "239\n"

- id: functions/default-sees-earlier
  about: A default sees the arguments before it.
  rules: [function.default]
  source: |
    a = 9
    f(a, b = a + 1) = b
    println(f(1))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"

- id: functions/default-cannot-see-later
  about: A default sees the global, not a later argument.
  rules: [function.default]
  source: |
    b = 9
    f(a = b, b = 1) = a
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "9\n"

- id: functions/default-of-same-name
  about: "`x = x` as a default reads the outer `x`."
  rules: [function.default]
  source: |
    x = 5
    f(x = x) = x + 1
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "6\n"

- id: functions/default-on-each-call
  about: A default is evaluated on each call that needs it.
  rules: [function.default, global.lookup]
  source: |
    k = 1
    f(a = k) = a
    println(f())
    k = 2
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n2\n"

- id: functions/default-vector-is-new
  about: A default vector is a new one on each call.
  rules: [function.default]
  source: |
    function f(v = Int[])
        push!(v, 1)
        return length(v)
    end
    println(f(), f())
  expect:
    - stdout: "11\n"

- id: functions/default-unused
  about: A default is not evaluated when the argument is given.
  rules: [function.default]
  source: |
    f(a = nowhere) = a
    println(f(1))
    println(f())
  expect:
    - stdout: "1\n"
      error: {kind: UndefVarError, name: nowhere, scope: global}

- id: functions/default-cannot-see-body
  about: A default does not see the body's locals.
  rules: [function.default]
  source: |
    k = 1
    function f(a = k)
        k = 2
        return a
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: functions/default-ignores-caller
  about: A default is evaluated where the function was defined.
  rules: [function.default, scope.lexical]
  source: |
    k = 1
    g(a = k) = a
    f(k) = g()
    println(f(2))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: functions/default-captures-local
  about: An inner function's default reads the enclosing local's present value.
  rules: [function.default, closure.capture]
  source: |
    function f(k)
        g(a = k) = a
        k = 2
        println(g())
    end
    f(1)
  expect:
    - stdout: "2\n"

- id: functions/default-assignment-stays-out
  about: A name assigned in a default is not visible in the body.
  rules: [function.default]
  source: |
    f(a = (t = 1)) = t
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: t, scope: global}

- id: functions/default-cannot-see-destructured
  about: A default does not see the names of an earlier destructured argument.
  rules: [function.default, function.destructured]
  links:
    - https://github.com/JuliaLang/julia/issues/49914
  source: |
    f((a, b), c = a) = c
    println(f((1, 2), 3))
    println(f((1, 2)))
  expect:
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-argument}
    - stdout: "3\n"
      error: {kind: UndefVarError, name: a, scope: global}

- id: functions/keyword-is-local
  about: A keyword argument hides the global of its name.
  rules: [function.keyword]
  source: |
    k = 9
    f(; k = 1) = k
    println(f(), f(k = 2), k)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "129\n"

- id: functions/keyword-default-sees-positional
  about: A keyword's default sees the positional arguments.
  rules: [function.keyword]
  source: |
    f(a; k = a + 1) = k
    println(f(1))
  expect:
    - stdout: "2\n"

- id: functions/keyword-default-sees-earlier
  about: A keyword's default sees the keywords before it, given or not.
  rules: [function.keyword]
  source: |
    f(; a = 1, b = a + 1) = b
    println(f(), f(a = 5))
  expect:
    - stdout: "26\n"

- id: functions/keyword-default-cannot-see-later
  about: A keyword's default sees the global, not a later keyword.
  rules: [function.keyword]
  source: |
    b = 9
    f(; a = b, b = 1) = a
    println(f(), f(b = 2))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      error: {kind: UndefVarError, name: b, scope: local}
    - stdout: "99\n"

- id: functions/positional-default-cannot-see-keyword
  about: A positional default does not see a keyword.
  rules: [function.keyword, function.default]
  source: |
    k = 9
    f(a = k; k = 1) = a
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "9\n"

- id: functions/keyword-default-of-same-name
  about: A keyword that defaults to a captured variable of its name does not overwrite it.
  rules: [function.keyword, closure.capture]
  links:
    - https://github.com/JuliaLang/julia/issues/9948
  source: |
    function f(k)
        g(; k = k + 1) = k
        println(g(), g(k = 7), g(), k)
    end
    f(1)
  expect:
    - when: {releases: "0.6"}
      error: {kind: UndefVarError, name: k, scope: local}
    - stdout: "2721\n"

- id: functions/required-keyword
  about: A keyword with no default does not fall back on a global.
  rules: [function.keyword]
  source: |
    k = 1
    f(; k) = k
    println(f(k = 2))
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      error: {kind: syntax, reason: invalid-argument}
    - stdout: "2\n"
      error: {kind: UndefKeywordError, name: k}

- id: functions/keyword-in-call-assigns-nothing
  about: "`k = 2` in a call is not an assignment."
  rules: [assign.lookalikes, function.keyword]
  source: |
    k = 1
    g(; k = 0) = k
    function f()
        println(g(k = 2), k)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "21\n"

- id: functions/return-type-sees-argument
  about: The return type can name an argument.
  rules: [function.return-type]
  source: |
    function f(R, x)::R
        return x
    end
    println(f(Float64, 1))
  expect:
    - stdout: "1.0\n"

- id: functions/return-type-sees-keyword
  about: The return type can name a keyword.
  rules: [function.return-type, function.keyword]
  links:
    - https://github.com/JuliaLang/julia/pull/61413
  source: |
    function f(x; R = Float64)::R
        return x
    end
    println(f(1), " ", f(1, R = Int))
  expect:
    - stdout: "1.0 1\n"

- id: functions/return-type-sees-body-local
  about: The return type is evaluated on entry, in the body's scope.
  rules: [function.return-type]
  source: |
    R = Float64
    function f()::R
        R = Int
        return 1
    end
    println(f())
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "1.0\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: R, scope: local}

- id: functions/implied-keyword-reads-local
  about: "`g(; k)` passes the variable `k` that is in scope at the call."
  rules: [function.keyword, scope.lexical]
  source: |
    k = 1
    g(; k = 0) = k
    f(k) = g(; k)
    println(f(2))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      none: 0.6 expects `k` to hold a pair of a name and a value.
    - when: {releases: "0.7 - 1.4"}
      error: {kind: syntax, reason: invalid-form}
    - stdout: "2\n"

- id: functions/optional-arguments-keep-outer-local
  about: Filling in several defaults assigns no variable of the enclosing function.
  rules: [function.default, function.argument]
  source: |
    function outer()
        x = 2
        f(x = 1, z = 0) = x
        f()
        println(x)
    end
    outer()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"

- id: functions/global-keyword-method-captures
  about: The body of a global method with keywords captures a local of the `let` around it.
  rules: [function.keyword, closure.capture]
  source: |
    let base = 10
        global f
        f(; k = 1) = base + k
    end
    println(f(), " ", f(k = 2))
  expect:
    - stdout: "11 12\n"
