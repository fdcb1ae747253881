- id: functions/call-form-defines-function
  about: "`f(x) = v` defines a method, and does not evaluate `v` or assign `x`."
  rules: [function.definition]
  tags: [core]
  source: |
    x = 1
    f(x) = nowhere
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: functions/call-form-is-not-indirect-assignment
  about: "`eval(name) = v` defines a local function called `eval`, and assigns no variable."
  rules: [function.definition, function.local-method]
  source: |
    function f(name)
        eval(name) = 5
        println(eval(0))
        println(x)
    end
    f(:x)
  expect:
    - stdout: "5\n"
      error: {kind: UndefVarError, name: x, scope: global}

- id: functions/second-method-adds
  about: A second top-level definition adds a method.
  rules: [function.definition]
  source: |
    f(x::Int) = 1
    f(x::Float64) = 2
    println(f(0), f(0.5))
  expect:
    - stdout: "12\n"

- id: functions/global-method-is-replaced
  about: A top-level definition replaces the method from that statement on.
  rules: [function.definition, global.lookup]
  tags: [core]
  source: |
    g() = 1
    f() = g()
    println(f())
    g() = 2
    println(f())
  expect:
    - stdout: "1\n2\n"

- id: functions/top-level-branches-choose
  about: At top level, only the definition in the branch that is taken runs.
  rules: [function.definition, scope.if]
  tags: [core]
  source: |
    if 1 < 2
        f() = 1
    else
        f() = 2
    end
    println(f())
  expect:
    - stdout: "1\n"

- id: functions/signature-type-is-read-once
  about: A global in a signature is read when the method is defined.
  rules: [function.definition]
  source: |
    A = Int
    f(x::A) = 1
    f(x) = 2
    A = Float64
    println(f(0), f(0.5))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "12\n"

- id: functions/anonymous-body-is-a-scope
  about: An anonymous function's assignment makes a local.
  rules: [function.anonymous, local.assigned]
  source: |
    x = 1
    g = () -> (x = 2)
    println(g(), x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "22\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "21\n"

- id: functions/anonymous-functions-follow-branch
  about: Anonymous functions assigned in branches follow the branch that is taken.
  rules: [function.anonymous, scope.if]
  source: |
    function f(n)
        if n > 0
            g = () -> 1
        else
            g = () -> 2
        end
        return g()
    end
    println(f(1), f(0))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "12\n"

- id: functions/do-argument-is-new
  about: A `do` block's argument hides an enclosing local.
  rules: [function.do-block, function.argument]
  source: |
    function f(x)
        foreach(5:6) do x
            println(x)
        end
        println(x)
    end
    f(1)
  expect:
    - stdout: "5\n6\n1\n"

- id: functions/do-name-is-gone
  about: A name first assigned in a `do` block is gone after it.
  rules: [function.do-block, local.lifetime]
  source: |
    function f()
        foreach(1:1) do i
            x = i
        end
        println(x)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: global}

- id: functions/do-updates-local
  about: A `do` block assigns an enclosing local.
  rules: [function.do-block, closure.capture]
  source: |
    function f(total)
        foreach(1:3) do i
            total += i
        end
        println(total)
    end
    f(0)
  expect:
    - stdout: "6\n"

- id: functions/do-return-leaves-block-only
  about: "`return` in a `do` block leaves the block and not the function around it."
  rules: [function.do-block]
  source: |
    function f()
        foreach(1:2) do i
            println(i)
            return 0
        end
        return 9
    end
    println(f())
  expect:
    - stdout: "1\n2\n9\n"

- id: functions/do-cannot-see-callee
  about: A `do` block does not see the locals of the function that it is passed to.
  rules: [function.do-block, scope.lexical]
  source: |
    function apply(g)
        x = 1
        return g()
    end
    apply() do
        println(x)
    end
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: global}

- id: functions/infix-definition
  about: "`a ⊕ b = v` defines a method of the operator, and assigns neither operand."
  rules: [function.infix]
  source: |
    a = 1
    a ⊕ b = 10 * a + b
    println(2 ⊕ 3, " ", a)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "23 1\n"

- id: functions/infix-definition-is-local
  about: An operator that is defined infix in a function is a local, and hides Base's there only.
  rules: [function.infix, function.local-method]
  source: |
    function f()
        a + b = a * b
        2 + 5
    end
    println(f(), " ", 2 + 5)
  expect:
    - stdout: "10 7\n"

- id: functions/infix-definition-hides-earlier-use
  about: An infix definition makes its operator a local throughout the function, so an earlier use finds no value.
  rules: [function.infix, function.local-method]
  source: |
    function f(x)
        y = x % 2
        x % y = 0
        y
    end
    println(f(3))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: "%"}

- id: functions/prefix-definition-is-local
  about: "`-x = v` defines a local method of `-`, and does not assign `x`."
  rules: [function.infix]
  source: |
    function f(x)
        -x = 5
        println(x, " ", -x)
    end
    f(1)
  expect:
    - stdout: "1 5\n"

- id: functions/name-with-where
  about: From 1.6 a constructor's name may be a `where` type.
  rules: [function.definition, error.invalid-function-name]
  source: |
    struct Cell{T}
        v::T
    end
    (Cell{T} where T <: Real)(a, b) = Cell(a + b)
    println((Cell{T} where T <: Real)(1, 2).v)
  expect:
    - when: {releases: "<1.6"}
      error: {kind: syntax, reason: invalid-function-name}
    - stdout: "3\n"

- id: functions/arrow-reads-later-local
  about: An arrow function that only reads a name sees the local that the enclosing function assigns further down.
  rules: [function.anonymous, closure.capture]
  source: |
    function f()
        g = () -> x
        x = 1
        g()
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: functions/arrow-reads-later-local-not-global
  about: The local that is assigned further down hides a global from an arrow function above it.
  rules: [function.anonymous, closure.capture]
  source: |
    x = "global"
    function f()
        g = y -> x
        x = "local"
        g(0)
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "local\n"

- id: functions/global-name-is-declared-before-loop
  about: The name of a global function that a top-level loop defines exists before the loop starts.
  rules: [global.method, name.isdefined]
  source: |
    for i in 1:1
        println(@isdefined(f))
        global f() = 1
    end
  expect:
    - when: {releases: "0.6"}
      error: {kind: UndefVarError, name: "@isdefined"}
    - stdout: "true\n"
