# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/header/arrow/hides-local
  about: The variable of an arrow's argument hides an enclosing local.
  rules: [local.lifetime, function.anonymous]
  generated: true
  source: |
    function main()
        x = 0
        f = x -> println(x + 10)
        f(1)
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/arrow/hides-global
  about: The variable of an arrow's argument hides a global, and is gone afterwards.
  rules: [local.lifetime, function.anonymous]
  generated: true
  source: |
    x = 0
    function main()
        f = x -> println(x + 10)
        f(1)
        println(x)
    end
    main()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n0\n"

- id: generated/header/arrow/top-level
  about: At top level, the variable of an arrow's argument hides a global.
  rules: [local.lifetime, function.anonymous]
  generated: true
  source: |
    x = 0
    f = x -> println(x + 10)
    f(1)
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/arrow/captured
  about: The variable of an arrow's argument is new each time, and a closure captures it rather than its value.
  rules: [closure.capture, function.anonymous]
  generated: true
  source: |
    function main()
        closures = []
        f = x -> begin
            function bump()
                x += 1
                println(x)
            end
            push!(closures, bump)
            x = 10
        end
        f(1)
        f(1)
        closures[1]()
        closures[2]()
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n11\n"
