- id: assignment/arguments-left-to-right
  about: A local argument is read before a later argument assigns it.
  rules: [order.left-to-right]
  source: |
    function f(x)
        println((x, x += 1, x))
    end
    f(1)
  expect:
    - stdout: "(1, 2, 2)\n"

- id: assignment/global-read-in-order
  about: A global argument is read before a later argument assigns it.
  rules: [order.left-to-right]
  links:
    - https://github.com/JuliaLang/julia/issues/46251
  source: |
    x = 1
    println((x, x += 1))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "(1, 2)\n"
  knownBugs:
    - when: {releases: "<=1.8"}
      about: The global is read after the later argument has run.
      link: https://github.com/JuliaLang/julia/issues/46251
      stdout: "(2, 2)\n"

- id: assignment/captured-read-in-order
  about: A captured local is read before a later call assigns it.
  rules: [order.left-to-right, closure.capture]
  tags: [core]
  source: |
    function f(x)
        function g()
            x = 10
            return 0
        end
        println(x + g())
    end
    f(1)
  expect:
    - stdout: "1\n"

- id: assignment/update-reads-first
  about: "`x += g()` reads `x` before it calls `g`."
  rules: [order.left-to-right, assign.updating]
  tags: [core]
  source: |
    function f(x)
        function g()
            x = 10
            return 1
        end
        x += g()
        println(x)
    end
    f(1)
  expect:
    - stdout: "2\n"

- id: assignment/targets-left-to-right
  about: With one name twice in a pattern, the last value wins.
  rules: [order.left-to-right, assign.destructuring]
  source: |
    x, x = 1, 2
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"

- id: assignment/unknown-callee-fails-first
  about: The callee is looked up before its arguments run.
  rules: [order.left-to-right, name.undefined]
  tags: [core]
  source: |
    nowhere(println(1))
  expect:
    - when: {releases: "0.7 - 1.10"}
      stdout: "1\n"
      error: {kind: UndefVarError, name: nowhere, scope: global}
    - error: {kind: UndefVarError, name: nowhere, scope: global}

- id: assignment/plain-value-is-stored-at-once
  about: A name that a tuple assignment pairs with a plain value is stored before the later values are evaluated.
  rules: [order.pattern]
  source: |
    function f()
        bump() = (low = 50; 7)
        low, high = 1, bump()
        println(low, " ", high)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "50 7\n"
  disputed:
    when: {releases: ">=1.14"}
    about: JuliaLowering evaluates every value before it stores any, and its tests expect that.
    link: https://github.com/JuliaLang/julia/blob/e1b2c72e96/JuliaLowering/test/destructuring.jl#L165
    stdout: "1 7\n"

- id: assignment/computed-value-is-stored-last
  about: A name that a tuple assignment pairs with a computed value is stored after all the values are evaluated.
  rules: [order.pattern]
  source: |
    function f()
        bump() = (low = 50; 7)
        low, high = 0 + 1, bump()
        println(low, " ", high)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1 7\n"

- id: assignment/elements-are-stored-last
  about: From 1.7 a pattern takes all its values before it stores any element.
  rules: [order.pattern]
  source: |
    v = [1, 2]
    v[2], v[1] = v
    println(v[1], v[2])
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.7"}
      stdout: "11\n"
    - stdout: "21\n"

- id: assignment/index-sees-later-target
  about: From 1.7 an element among a pattern's targets is stored after the names, and so uses their new values.
  rules: [order.pattern]
  source: |
    function f(i, pair)
        v = [0, 0]
        v[i], i = pair
        println(v[1], v[2])
    end
    f(1, (5, 2))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.7"}
      stdout: "50\n"
    - stdout: "05\n"

- id: assignment/chain-goes-right-to-left
  about: A chain assigns its last target first.
  rules: [assign.chained]
  source: |
    function f(i)
        v = [0, 0]
        v[i] = i = 2
        println(v[1], v[2])
    end
    f(1)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "02\n"

- id: assignment/collection-is-read-after-value
  about: The name in `v[i] = e` is read after `e` has run.
  rules: [order.late-names]
  source: |
    function f(v)
        old = v
        v[1] = (v = [7]; 2)
        println(old[1], v[1])
    end
    f([0])
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "02\n"

- id: assignment/updated-index-is-read-twice
  about: "`v[i] += e` reads the name `i` again after `e` has run."
  rules: [order.late-names, assign.updating]
  source: |
    function f(i)
        v = [1, 2]
        v[i] += (i = 2; 10)
        println(v[1], " ", v[2])
    end
    f(1)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1 11\n"

- id: assignment/name-is-read-after-keywords
  about: In a call with keywords, a bare name among the arguments is read after the keywords' values.
  rules: [order.late-names]
  source: |
    g(a; k = 0) = a
    function f(x)
        println(g(x; k = (x = 2; 0)))
    end
    f(1)
  expect:
    - when: {releases: "0.6"}
      none: "0.6 lowers a call with keywords in another way, and was not run."
    - stdout: "2\n"
