# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/header/for-first/hides-local
  about: The variable of a `for` loop, as its first of two hides an enclosing local.
  rules: [local.lifetime, loop.comma]
  generated: true
  source: |
    function main()
        x = 0
        for x in 1:1, j in 1:1
            println(x + 10)
        end
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      stdout: "11\n1\n"
    - when: {releases: "0.7"}
      derived: true
      stdout: "11\n1\n"
      warnings: [{kind: deprecated-final-loop-value, name: x}]
    - stdout: "11\n0\n"

- id: generated/header/for-first/hides-global
  about: The variable of a `for` loop, as its first of two hides a global, and is gone afterwards.
  rules: [local.lifetime, loop.comma]
  generated: true
  source: |
    x = 0
    function main()
        for x in 1:1, j in 1:1
            println(x + 10)
        end
        println(x)
    end
    main()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n0\n"

- id: generated/header/for-first/top-level
  about: At top level, the variable of a `for` loop, as its first of two hides a global.
  rules: [local.lifetime, loop.comma]
  generated: true
  source: |
    x = 0
    for x in 1:1, j in 1:1
        println(x + 10)
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      stdout: "11\n1\n"
    - when: {releases: "0.7"}
      derived: true
      stdout: "11\n1\n"
      warnings: [{kind: deprecated-implicit-global, name: x}, {kind: deprecated-loop-overwrites-global, name: x}]
    - stdout: "11\n0\n"

- id: generated/header/for-first/captured
  about: The variable of a `for` loop, as its first of two is new each time, and a closure captures it rather than its value.
  rules: [closure.capture, loop.comma]
  generated: true
  source: |
    function main()
        closures = []
        for x in 1:2, j in 1:1
            function bump()
                x += 1
                println(x)
            end
            push!(closures, bump)
            x = 10
        end
        closures[1]()
        closures[2]()
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n11\n"
