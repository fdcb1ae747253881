# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/header/pattern/hides-local
  about: The variable of a destructured argument hides an enclosing local.
  rules: [local.lifetime, function.destructured]
  generated: true
  source: |
    function main()
        x = 0
        function f((i, x))
            println(x + 10)
        end
        f((1, 1))
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-argument}
    - stdout: "11\n0\n"

- id: generated/header/pattern/hides-global
  about: The variable of a destructured argument hides a global, and is gone afterwards.
  rules: [local.lifetime, function.destructured]
  generated: true
  source: |
    x = 0
    function main()
        function f((i, x))
            println(x + 10)
        end
        f((1, 1))
        println(x)
    end
    main()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-argument}
    - stdout: "11\n0\n0\n"

- id: generated/header/pattern/top-level
  about: At top level, the variable of a destructured argument hides a global.
  rules: [local.lifetime, function.destructured]
  generated: true
  source: |
    x = 0
    function f((i, x))
        println(x + 10)
    end
    f((1, 1))
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-argument}
    - stdout: "11\n0\n"

- id: generated/header/pattern/captured
  about: The variable of a destructured argument is new each time, and a closure captures it rather than its value.
  rules: [closure.capture, function.destructured]
  generated: true
  source: |
    function main()
        closures = []
        function f((i, x))
            function bump()
                x += 1
                println(x)
            end
            push!(closures, bump)
            x = 10
        end
        f((1, 1))
        f((1, 1))
        closures[1]()
        closures[2]()
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: syntax, reason: invalid-argument}
    - stdout: "11\n11\n"
