# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/header/comprehension-pattern/hides-local
  about: The variable of a comprehension's pattern hides an enclosing local.
  rules: [local.lifetime, comprehension.variable]
  generated: true
  source: |
    function main()
        x = 0
        [begin
            println(x + 10)
            0
        end for (i, x) in ((1, 1),)]
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/comprehension-pattern/hides-global
  about: The variable of a comprehension's pattern hides a global, and is gone afterwards.
  rules: [local.lifetime, comprehension.variable]
  generated: true
  source: |
    x = 0
    function main()
        [begin
            println(x + 10)
            0
        end for (i, x) in ((1, 1),)]
        println(x)
    end
    main()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n0\n"

- id: generated/header/comprehension-pattern/top-level
  about: At top level, the variable of a comprehension's pattern hides a global.
  rules: [local.lifetime, comprehension.variable]
  generated: true
  source: |
    x = 0
    [begin
        println(x + 10)
        0
    end for (i, x) in ((1, 1),)]
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/comprehension-pattern/captured
  about: The variable of a comprehension's pattern is new each time, and a closure captures it rather than its value.
  rules: [closure.capture, comprehension.variable]
  generated: true
  source: |
    function main()
        closures = []
        [begin
            function bump()
                x += 1
                println(x)
            end
            push!(closures, bump)
            x = 10
            0
        end for (i, x) in ((1, 1), (2, 2))]
        closures[1]()
        closures[2]()
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n11\n"
