# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/operand/comprehension-range/new-local
  about: An assignment in the range of a comprehension makes a local of the scope around it.
  rules: [local.assigned, comprehension.iterators]
  generated: true
  source: |
    x = 0
    function main()
        let
            [i for i in 1:(x = 1)]
            println(x)
        end
        println(x)
    end
    main()
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "1\n1\n1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n0\n0\n"

- id: generated/operand/comprehension-range/enclosing
  about: An assignment in the range of a comprehension reaches a local of an enclosing scope, and converts to its type.
  rules: [local.enclosing, comprehension.iterators]
  generated: true
  source: |
    function main()
        x::Float64 = 1
        let
            [i for i in 1:(x = 2)]
        end
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2.0\n"
