# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/header/typed/hides-local
  about: The variable of a typed comprehension hides an enclosing local.
  rules: [local.lifetime, comprehension.typed]
  generated: true
  source: |
    function main()
        x = 0
        Int[if true
            println(x + 10)
            0
        end for x in 1:1]
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/typed/hides-global
  about: The variable of a typed comprehension hides a global, and is gone afterwards.
  rules: [local.lifetime, comprehension.typed]
  generated: true
  source: |
    x = 0
    function main()
        Int[if true
            println(x + 10)
            0
        end for x in 1:1]
        println(x)
    end
    main()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n0\n"

- id: generated/header/typed/top-level
  about: At top level, the variable of a typed comprehension hides a global.
  rules: [local.lifetime, comprehension.typed]
  generated: true
  source: |
    x = 0
    Int[if true
        println(x + 10)
        0
    end for x in 1:1]
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/typed/captured
  about: The variable of a typed comprehension is new each time, and a closure captures it rather than its value.
  rules: [closure.capture, comprehension.typed]
  generated: true
  source: |
    function main()
        closures = []
        Int[if true
            function bump()
                x += 1
                println(x)
            end
            push!(closures, bump)
            x = 10
            0
        end for x in 1:2]
        closures[1]()
        closures[2]()
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: const-unconditional}
      derived: true
      error: {kind: syntax, reason: const-conditional}
    - stdout: "11\n11\n"
