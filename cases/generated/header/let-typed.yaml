# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/header/let-typed/hides-local
  about: The variable of a `let`, with a type hides an enclosing local.
  rules: [local.lifetime, let.binding]
  generated: true
  source: |
    function main()
        x = 0
        let x::Int = 1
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

- id: generated/header/let-typed/hides-global
  about: The variable of a `let`, with a type hides a global, and is gone afterwards.
  rules: [local.lifetime, let.binding]
  generated: true
  source: |
    x = 0
    function main()
        let x::Int = 1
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

- id: generated/header/let-typed/top-level
  about: At top level, the variable of a `let`, with a type hides a global.
  rules: [local.lifetime, let.binding]
  generated: true
  source: |
    x = 0
    let x::Int = 1
        println(x + 10)
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n0\n"

- id: generated/header/let-typed/captured
  about: The variable of a `let`, with a type is new each time, and a closure captures it rather than its value.
  rules: [closure.capture, let.binding]
  generated: true
  source: |
    function main()
        closures = []
        for pass in 1:2
            let x::Int = 1
                function bump()
                    x += 1
                    println(x)
                end
                push!(closures, bump)
                x = 10
            end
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
