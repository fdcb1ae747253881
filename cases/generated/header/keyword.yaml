# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/header/keyword/hides-local
  about: The variable of a keyword hides an enclosing local.
  rules: [local.lifetime, function.keyword]
  generated: true
  source: |
    function main()
        x = 0
        function f(; x = 1)
            println(x + 10)
        end
        f()
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/keyword/hides-global
  about: The variable of a keyword hides a global, and is gone afterwards.
  rules: [local.lifetime, function.keyword]
  generated: true
  source: |
    x = 0
    function main()
        function f(; x = 1)
            println(x + 10)
        end
        f()
        println(x)
    end
    main()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n0\n"

- id: generated/header/keyword/top-level
  about: At top level, the variable of a keyword hides a global.
  rules: [local.lifetime, function.keyword]
  generated: true
  source: |
    x = 0
    function f(; x = 1)
        println(x + 10)
    end
    f()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/keyword/captured
  about: The variable of a keyword is new each time, and a closure captures it rather than its value.
  rules: [closure.capture, function.keyword]
  generated: true
  source: |
    function main()
        closures = []
        function f(; x = 1)
            function bump()
                x += 1
                println(x)
            end
            push!(closures, bump)
            x = 10
        end
        f()
        f()
        closures[1]()
        closures[2]()
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n11\n"
