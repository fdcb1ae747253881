- id: functions/parameter-in-body
  about: A `where` parameter is visible in the body and hides a global.
  rules: [function.static-parameter]
  source: |
    T = 1
    f(x::T) where T = T
    println(f(2.5), " ", T)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "Float64 1\n"

- id: functions/parameter-is-gone
  about: A `where` parameter does not exist outside its method.
  rules: [function.static-parameter]
  source: |
    f(x::T) where T = x
    println(f(1))
    println(T)
  expect:
    - stdout: "1\n"
      error: {kind: UndefVarError, name: T, scope: global}

- id: functions/parameter-captured
  about: A closure keeps its method's `where` parameter.
  rules: [function.static-parameter, closure.capture]
  source: |
    function f(x::T) where T
        g() = T
        return g
    end
    h = f(1.5)
    f(true)
    println(h())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "Float64\n"

- id: functions/parameter-in-default
  about: A default sees a parameter that an earlier argument fixes.
  rules: [function.static-parameter, function.default]
  source: |
    f(x::T, y = zero(T)) where T = y
    println(f(1.5))
  expect:
    - stdout: "0.0\n"

- id: functions/inner-parameter-stays-inside
  about: An inner function's parameter is unknown to the function around it.
  rules: [function.static-parameter]
  links:
    - https://github.com/JuliaLang/JuliaLowering.jl/issues/134
  source: |
    function f()
        g(x::T) where T = T
        println(g(1.5))
        println(T)
    end
    f()
  expect:
    - when: {releases: "0.7 - 1.1"}
      stdout: "Float64\n"
      error: {kind: UndefVarError, name: T}
    - stdout: "Float64\n"
      error: {kind: UndefVarError, name: T, scope: global}
  knownBugs:
    - when: {releases: "0.7 - 1.1"}
      about: The inner function takes its parameter for the global that the outer function reads.
      error: {kind: UndefVarError, name: T, scope: global}

- id: functions/parameter-in-inner-signature
  about: An inner method's signature can use the enclosing method's parameter.
  rules: [function.static-parameter, function.local-method]
  links:
    - https://github.com/JuliaLang/julia/pull/62374
  source: |
    function f(x::T) where T
        g(y::T) = 1
        g(y) = 2
        println(g(5), g(5.5))
    end
    f(0)
    f(0.5)
  expect:
    - stdout: "12\n21\n"

- id: functions/let-hides-parameter
  about: "`let` bindings may hide `where` parameters."
  rules: [let.binding, function.static-parameter]
  links:
    - https://github.com/JuliaLang/julia/issues/33135
  source: |
    function f(x::A, y::B) where {A, B}
        let A = 1, B = 2
            println(A, B)
        end
        println(A, " ", B)
    end
    f(1.5, true)
  expect:
    - when: {releases: "<=1.1"}
      none: These releases confuse the binding with the parameter, and whether they warn is not known.
    - stdout: "12\nFloat64 Bool\n"
  knownBugs:
    - when: {releases: "1.2 - 1.3"}
      about: The first binding does not hide its parameter.
      link: https://github.com/JuliaLang/julia/issues/33135
      stdout: "Float642\nFloat64 Bool\n"

- id: functions/inner-argument-hides-parameter
  about: An inner function's argument may hide a `where` parameter.
  rules: [function.argument, function.static-parameter]
  source: |
    function f(x::T) where T
        g(T) = T + 1
        println(g(1))
    end
    f(1.5)
  expect:
    - stdout: "2\n"

- id: functions/parameter-without-value
  about: A parameter that the call does not fix has no value, and still hides the global.
  rules: [function.static-parameter, name.undefined]
  source: |
    T = 1
    f(xs::T...) where T = T
    println(f(1.5))
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      none: 0.6 gives the type variable itself, whose printed form is no part of scope.
    - stdout: "Float64\n"
      error: {kind: UndefVarError, name: T, scope: static-parameter}

- id: functions/inner-parameter-repeats-name
  about: An inner function's parameter may have the name of the outer one's.
  rules: [function.static-parameter, error.duplicate-static-parameter]
  source: |
    function f(x::T) where T
        g(y::T) where T = T
        println(g(1.5), " ", T)
    end
    f(true)
  expect:
    - stdout: "Float64 Bool\n"

- id: functions/parameter-in-inner-bound
  about: The bound of an inner method's parameter can use the enclosing method's parameter.
  rules: [function.static-parameter, function.local-method]
  source: |
    function f(x::T) where T
        g(y::S) where {S<:T} = S
        println(g(x))
    end
    f(1.5)
  expect:
    - stdout: "Float64\n"
  knownBugs:
    - when: {releases: ">=1.4"}
      about: The bound is evaluated as the outer function is defined, where the parameter is taken for a global.
      link: https://github.com/JuliaLang/julia/blob/e1b2c72e96/JuliaLowering/test/closures.jl#L652
      error: {kind: UndefVarError, name: T}

- id: functions/unset-parameter-cannot-be-captured
  about: Making a closure fails if it captures a `where` parameter that the call has not fixed.
  rules: [function.static-parameter, closure.capture]
  source: |
    function f(xs::T...) where T
        g = () -> T
        println(0)
    end
    f(1)
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "0\n"
      error: {kind: UndefVarError, name: T}
