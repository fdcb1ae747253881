# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/header/anonymous/hides-local
  about: The variable of an anonymous `function` hides an enclosing local.
  rules: [local.lifetime, function.anonymous]
  generated: true
  source: |
    function main()
        x = 0
        f = function (x)
            println(x + 10)
        end
        f(1)
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/anonymous/hides-global
  about: The variable of an anonymous `function` hides a global, and is gone afterwards.
  rules: [local.lifetime, function.anonymous]
  generated: true
  source: |
    x = 0
    function main()
        f = function (x)
            println(x + 10)
        end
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

- id: generated/header/anonymous/top-level
  about: At top level, the variable of an anonymous `function` hides a global.
  rules: [local.lifetime, function.anonymous]
  generated: true
  source: |
    x = 0
    f = function (x)
        println(x + 10)
    end
    f(1)
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/anonymous/captured
  about: The variable of an anonymous `function` is new each time, and a closure captures it rather than its value.
  rules: [closure.capture, function.anonymous]
  generated: true
  source: |
    function main()
        closures = []
        f = function (x)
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
