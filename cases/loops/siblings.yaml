- id: loops/siblings-first-is-empty
  about: Two loops in a row may use one name, although the first makes no pass.
  rules: [loop.variable]
  source: |
    function f(first, second)
        for item in first
            println("first ", item)
        end
        for item in second
            println("second ", item)
        end
    end
    f(1:0, 1:2)
  expect:
    - stdout: "second 1\nsecond 2\n"

- id: loops/siblings-differ-in-type
  about: Two loops in a row that use one name have two variables, which may hold different types.
  rules: [loop.variable]
  source: |
    function f()
        for item in 1:1
            println(item)
        end
        for item in ("a",)
            println(item)
        end
    end
    f()
  expect:
    - stdout: "1\na\n"

- id: loops/siblings-do-not-share-captures
  about: A closure from one loop does not see the variable of that name in the next loop.
  rules: [loop.variable, closure.capture]
  source: |
    function f()
        g = nothing
        for i in 1:1
            g = () -> i
        end
        for i in 5:5
            println(g(), i)
        end
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "15\n"

- id: loops/siblings-do-not-share-locals
  about: A local of one loop's body has no value in the next loop, which has its own.
  rules: [local.assigned]
  source: |
    function f()
        for i in 1:1
            seen = 1
        end
        for i in 1:1
            println(seen)
            seen = 2
        end
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: seen}
