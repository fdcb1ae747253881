# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/operand/interpolation/new-local
  about: An assignment in an interpolation makes a local of the scope around it.
  rules: [local.assigned]
  generated: true
  source: |
    x = 0
    function main()
        let
            "$((x = 1) + 1)"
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

- id: generated/operand/interpolation/enclosing
  about: An assignment in an interpolation reaches a local of an enclosing scope, and converts to its type.
  rules: [local.enclosing, local.assigned]
  generated: true
  source: |
    function main()
        x::Float64 = 1
        let
            "$((x = 2) + 1)"
        end
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2.0\n"
