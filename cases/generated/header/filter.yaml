# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/header/filter/hides-local
  about: The variable of a filter's range hides an enclosing local.
  rules: [local.lifetime, comprehension.filter]
  generated: true
  source: |
    function main()
        x = 0
        [0 for x in 1:1 if begin
            println(x + 10)
            true
        end]
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/filter/hides-global
  about: The variable of a filter's range hides a global, and is gone afterwards.
  rules: [local.lifetime, comprehension.filter]
  generated: true
  source: |
    x = 0
    function main()
        [0 for x in 1:1 if begin
            println(x + 10)
            true
        end]
        println(x)
    end
    main()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n0\n"

- id: generated/header/filter/top-level
  about: At top level, the variable of a filter's range hides a global.
  rules: [local.lifetime, comprehension.filter]
  generated: true
  source: |
    x = 0
    [0 for x in 1:1 if begin
        println(x + 10)
        true
    end]
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/filter/captured
  about: The variable of a filter's range is new each time, and a closure captures it rather than its value.
  rules: [closure.capture, comprehension.filter]
  generated: true
  source: |
    function main()
        closures = []
        [0 for x in 1:2 if begin
            function bump()
                x += 1
                println(x)
            end
            push!(closures, bump)
            x = 10
            true
        end]
        closures[1]()
        closures[2]()
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n11\n"
