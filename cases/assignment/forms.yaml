- id: assignment/chain-makes-locals
  about: Every name of a chained assignment is assigned.
  rules: [assign.chained, local.assigned]
  source: |
    y = 0
    function f()
        x = y = 2
        println(x, y)
    end
    f()
    println(y)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "22\n2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "22\n0\n"

- id: assignment/chain-passes-unconverted-value
  about: A chain passes on the right side's value, not the converted one.
  rules: [assign.chained, typed.local]
  source: |
    function f()
        local y::Float64
        x = y = 2
        println(x, " ", y)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2 2.0\n"

- id: assignment/destructuring-makes-locals
  about: Destructuring in a function makes locals.
  rules: [assign.destructuring, local.assigned]
  source: |
    x = 0
    function f()
        x, y = 1, 2
        println(x, y)
    end
    f()
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "12\n1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "12\n0\n"

- id: assignment/swap
  about: The right side is evaluated before any target is assigned.
  rules: [assign.destructuring]
  source: |
    x = 1
    y = 2
    x, y = y, x
    println(x, y)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "21\n"

- id: assignment/nested-destructuring
  about: Names at any depth of a pattern are assigned.
  rules: [assign.destructuring]
  source: |
    z = 0
    function f()
        x, (y, z) = 1, (2, 3)
        println(x, y, z)
    end
    f()
    println(z)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "123\n3\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "123\n0\n"

- id: assignment/destructuring-mixes-scopes
  about: One pattern can assign an enclosing local and make a new one.
  rules: [assign.destructuring, local.enclosing]
  source: |
    function f(x)
        let
            x, y = 1, 2
        end
        println(x)
        println(y)
    end
    f(0)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"
      error: {kind: UndefVarError, name: "y", scope: global}

- id: assignment/slurping-target
  about: A last target with `...` is assigned like any other name.
  rules: [assign.destructuring]
  source: |
    y = 0
    function f()
        x, y... = 1, 2, 3
        println(y)
    end
    f()
    println(y)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.5"}
      error: {kind: syntax, reason: invalid-assignment}
    - stdout: "(2, 3)\n0\n"

- id: assignment/update-needs-a-value
  about: An updating operator reads its variable first.
  rules: [assign.updating, name.undefined]
  tags: [core]
  source: |
    x += 1
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: x, scope: local}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: global}

- id: assignment/named-tuple-assigns-nothing
  about: "`(x = 2,)` is a named tuple and assigns nothing."
  rules: [assign.lookalikes]
  source: |
    x = 1
    function f()
        t = (x = 2,)
        println(x)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      none: 0.6 has no named tuples, and reads this as an assignment.
    - stdout: "1\n"

- id: assignment/quoted-assignment-assigns-nothing
  about: A quoted assignment makes no local.
  rules: [assign.lookalikes]
  source: |
    x = 1
    function f()
        :(x = 2)
        println(x)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: assignment/interpolation-reads-local
  about: A name interpolated in a string follows the ordinary rules.
  rules: [scope.lexical, function.argument]
  source: |
    x = 1
    f(x) = "x is $x"
    println(f(2))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "x is 2\n"

- id: assignment/show-reads-local
  about: "`@show` shows the variable that is in scope."
  rules: [scope.lexical, let.binding]
  source: |
    x = 1
    let x = 2
        @show x
    end
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "x = 2\n"

- id: assignment/underscore-discards
  about: "`_` takes a value that is not wanted."
  rules: [assign.underscore]
  source: |
    _, y = 1, 2
    println(y)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"

- id: assignment/underscore-loop-variable
  about: "`_` can be a loop variable."
  rules: [assign.underscore, loop.variable]
  tags: [core]
  source: |
    for _ in 1:2
        println(7)
    end
  expect:
    - stdout: "7\n7\n"

- id: assignment/underscore-arguments
  about: Several arguments may be called `_`.
  rules: [assign.underscore, function.argument]
  tags: [core]
  source: |
    f(_, _, x) = x
    println(f(1, 2, 3))
  expect:
    - when: {releases: "<=0.7"}
      error: {kind: syntax, reason: duplicate-argument}
    - stdout: "3\n"

- id: assignment/operator-as-local
  about: An operator is a name, which a local can hide.
  rules: [local.assigned, let.binding]
  tags: [core]
  source: |
    function f(+)
        return 5 + 3
    end
    println(f(-), 5 + 3)
  expect:
    - stdout: "28\n"

- id: assignment/property-target
  about: "`(; x) = t` assigns the name `x`."
  rules: [assign.destructuring]
  source: |
    x = 0
    function f(t)
        (; x) = t
        println(x)
    end
    f(Ref(1))
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.6"}
      error: {kind: syntax, reason: invalid-assignment}
    - stdout: "1\n0\n"

- id: assignment/parenthesised-keyword
  about: Extra parentheses do not turn a keyword into an assignment.
  rules: [assign.lookalikes, function.keyword]
  source: |
    g(; k = 0) = k
    function f(k)
        println(g((k = 2)), k)
    end
    f(1)
  expect:
    - stdout: "21\n"

- id: assignment/longer-underscore-name
  about: "`__` cannot be read either."
  rules: [assign.underscore, error.underscore-read]
  source: |
    __ = 1
    println(__)
  expect:
    - when: {releases: "0.6"}
      stdout: "1\n"
    - when: {releases: "0.7"}
      stdout: "1\n"
      warnings: [{kind: deprecated-underscore-read}]
    - error: {kind: syntax, reason: underscore-read}

- id: assignment/slurping-first-target
  about: A target with `...` before the last one is assigned like any other name.
  rules: [assign.destructuring]
  source: |
    x = 0
    function f()
        x..., y = 1, 2, 3
        println(x)
    end
    f()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.5"}
      error: {kind: syntax, reason: invalid-assignment}
    - when: {releases: "<=1.8"}
      error: {kind: syntax, reason: invalid-form}
    - stdout: "(1, 2)\n0\n"

- id: assignment/call-in-pattern-defines-function
  about: A call among a pattern's targets defines a local function, which returns the value that falls to it.
  rules: [assign.destructuring, function.local-method]
  source: |
    g(x) = "global"
    function f()
        g(x), n = "local", 2
        g(0)
    end
    println(f(), " ", g(0))
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "local local\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "local global\n"

- id: assignment/const-element
  about: "`const` before an element is ignored until 1.11, and an error from 1.12."
  rules: [assign.mutation, error.invalid-form]
  links:
    - https://github.com/JuliaLang/julia/pull/57470
  source: |
    v = [0]
    const v[1] = 2
    println(v[1])
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: ">=1.12"}
      error: {kind: syntax, reason: invalid-form}
    - stdout: "2\n"

- id: assignment/const-covers-first-of-chain
  about: Only the first name of a chain is the constant.
  rules: [assign.chained]
  source: |
    const limit = spare = 4
    spare = "free"
    println(limit, " ", spare)
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: syntax, reason: local-const}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "4 free\n"

- id: assignment/global-assignment-has-value
  about: A function that ends in `global x = v` returns `v`, from a branch too.
  rules: [assign.chained, global.declared]
  source: |
    function f(flag)
        if flag
            global mode = "on"
        else
            global mode = "off"
        end
    end
    println(f(true), " ", mode)
    println(f(false), " ", mode)
  expect:
    - stdout: "on on\noff off\n"

- id: assignment/global-pattern-has-value
  about: "`global a, b = v` has the whole of `v` as its value."
  rules: [assign.chained, global.declared]
  source: |
    function f(pair)
        global a, b = pair
    end
    println(f((1, 2)), " ", b)
  expect:
    - when: {releases: "0.6"}
      none: 0.6 reads the declaration as two items.
    - stdout: "(1, 2) 2\n"

- id: assignment/local-assignment-has-value
  about: A block that ends in `local x = v` has the value `v`.
  rules: [assign.chained, local.declared]
  source: |
    y = let
        local x = 3
    end
    println(y)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "3\n"

- id: assignment/underscore-before-default
  about: The method that fills in a default passes the earlier arguments on by name, which for `_` is an error from 1.0 to 1.12.
  rules: [assign.underscore, function.default]
  source: |
    scale(_, factor = 2) = factor
    println(scale("ignored"))
  expect:
    - when: {releases: "1.0 - 1.12"}
      error: {kind: syntax, reason: underscore-read}
    - when: {releases: "<1.0"}
      none: "Whether passing `_` on gives a deprecation warning was not observed."
    - stdout: "2\n"

- id: assignment/slurping-target-is-not-declared
  about: A `let` header declares the plain names of its pattern, but only assigns a slurping one.
  rules: [assign.destructuring, let.binding]
  source: |
    function f(first, rest)
        let (first, rest...) = (1, 2)
        end
        println(first, " ", rest)
    end
    f(0, 0)
  expect:
    - when: {releases: "<1.6"}
      error: {kind: syntax, reason: invalid-assignment}
    - stdout: "0 (2,)\n"
