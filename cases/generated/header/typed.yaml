# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/header/typed/hides-local
  about: The variable of a typed comprehension hides an enclosing local.
  rules: [local.lifetime, comprehension.typed]
  generated: true
  source: |
    function main()
        x = 0
        Any[println(x + 10) for x in 1:1]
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
        Any[println(x + 10) for x in 1:1]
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
    Any[println(x + 10) for x in 1:1]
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
        Any[(push!(closures, () -> (x += 1)); x = 10) for x in 1:2]
        for closure in closures
            println(closure())
        end
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n11\n"
