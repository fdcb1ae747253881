# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/header/do/hides-local
  about: The variable of a `do` block hides an enclosing local.
  rules: [local.lifetime, function.do-block]
  generated: true
  source: |
    function main()
        x = 0
        foreach(1:1) do x
            println(x + 10)
        end
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/do/hides-global
  about: The variable of a `do` block hides a global, and is gone afterwards.
  rules: [local.lifetime, function.do-block]
  generated: true
  source: |
    x = 0
    function main()
        foreach(1:1) do x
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

- id: generated/header/do/top-level
  about: At top level, the variable of a `do` block hides a global.
  rules: [local.lifetime, function.do-block]
  generated: true
  source: |
    x = 0
    foreach(1:1) do x
        println(x + 10)
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/do/captured
  about: The variable of a `do` block is new each time, and a closure captures it rather than its value.
  rules: [closure.capture, function.do-block]
  generated: true
  source: |
    function main()
        closures = []
        foreach(1:2) do x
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
