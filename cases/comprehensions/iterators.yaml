- id: comprehensions/iterator-sees-hidden-name
  about: The iterator is evaluated outside the variable's scope.
  rules: [comprehension.iterators]
  source: |
    f(x) = [x for x in 1:x]
    println(f(3))
  expect:
    - stdout: "[1, 2, 3]\n"

- id: comprehensions/comma-range-sees-outer-name
  about: After a comma, the second iterator sees the enclosing name and not the first variable.
  rules: [comprehension.iterators]
  links:
    - https://github.com/JuliaPluto/Pluto.jl/issues/1733
  source: |
    f(i) = length([0 for i in 1:3, j in 1:i])
    println(f(5))
  expect:
    - stdout: "15\n"

- id: comprehensions/comma-range-cannot-see-first
  about: After a comma, the first variable is unknown to the second iterator.
  rules: [comprehension.iterators, name.undefined]
  source: |
    println(length([0 for i in 1:3, j in 1:i]))
  expect:
    - error: {kind: UndefVarError, name: i, scope: global}

- id: comprehensions/second-for-sees-first
  about: After a second `for`, the iterator sees the first variable.
  rules: [comprehension.iterators]
  links:
    - https://github.com/JuliaPluto/Pluto.jl/issues/1733
  source: |
    f(i) = [10 * i + j for i in 1:2 for j in 1:i]
    println(f(5))
  expect:
    - stdout: "[11, 21, 22]\n"

- id: comprehensions/assignment-in-iterator
  about: An assignment in the iterator belongs to the enclosing scope.
  rules: [comprehension.iterators]
  source: |
    [i for i in 1:(x = 2)]
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"

- id: comprehensions/assignment-in-typed-iterator
  about: An assignment in a simple typed comprehension's iterator stays inside it.
  rules: [comprehension.typed, comprehension.iterators]
  source: |
    Int[i for i in 1:(x = 2)]
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      stdout: "2\n"
    - error: {kind: UndefVarError, name: x, scope: global}

- id: comprehensions/generator-sees-later-local
  about: A generator's body reads a local when it is consumed.
  rules: [generator.lazy, closure.capture]
  source: |
    function f(k)
        g = (k * i for i in 1:2)
        k = 10
        println(sum(g))
    end
    f(1)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "30\n"

- id: comprehensions/generator-sees-later-global
  about: A generator's body reads a global when it is consumed.
  rules: [generator.lazy, global.lookup]
  source: |
    k = 1
    g = (k * i for i in 1:2)
    k = 10
    println(sum(g))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "30\n"

- id: comprehensions/generator-iterator-is-eager
  about: A generator's iterator is evaluated when the generator is made.
  rules: [generator.lazy, comprehension.iterators]
  source: |
    n = 2
    g = (i for i in 1:n)
    n = 10
    println(sum(g))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "3\n"

- id: comprehensions/generator-never-consumed
  about: A generator that nothing consumes assigns nothing.
  rules: [generator.lazy]
  source: |
    function f(x)
        g = (x = i for i in 1:2)
        println(x)
        collect(g)
        println(x)
    end
    f(0)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "0\n2\n"

- id: comprehensions/comprehension-is-eager
  about: A comprehension reads its variables at once.
  rules: [generator.lazy, comprehension.body]
  source: |
    k = 1
    v = [k * i for i in 1:2]
    k = 10
    println(v)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "[1, 2]\n"

- id: comprehensions/generator-outlives-function
  about: A returned generator keeps its function's locals.
  rules: [generator.lazy, closure.lifetime]
  source: |
    scaled(k) = (k * i for i in 1:2)
    a = scaled(1)
    b = scaled(10)
    println(sum(a), " ", sum(b))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "3 30\n"

- id: comprehensions/filtered-outer-variable-is-copied
  about: Each element gets its own copy of an earlier `for`'s variable, also when that `for` has a filter.
  rules: [comprehension.variable, comprehension.filter]
  source: |
    println([(x += 1) for x in 1:1 if x > 0 for j in 1:2])
  expect:
    - stdout: "[2, 2]\n"

- id: comprehensions/bare-name-as-filter
  about: A filter between two `for`s may be a bare name from outside.
  rules: [comprehension.filter]
  source: |
    ok = true
    println([x for x in 1:2 if ok for j in 1:2])
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "[1, 1, 2, 2]\n"

- id: comprehensions/splat-as-iterator
  about: A generator's iterator is an argument of a call in the enclosing scope, and so may be a splat.
  rules: [comprehension.iterators]
  source: |
    doubled(groups...) = [2v for v in groups...]
    println(doubled([3, 4]))
  expect:
    - stdout: "[6, 8]\n"
