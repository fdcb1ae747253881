# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/operand/elseif-condition/new-local
  about: An assignment in the condition of an `elseif` makes a local of the scope around it.
  rules: [local.assigned, scope.if]
  generated: true
  source: |
    x = 0
    function main()
        let
            if false
            elseif (x = 1) > 0
            end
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

- id: generated/operand/elseif-condition/enclosing
  about: An assignment in the condition of an `elseif` reaches a local of an enclosing scope, and converts to its type.
  rules: [local.enclosing, scope.if]
  generated: true
  source: |
    function main()
        x::Float64 = 1
        let
            if false
            elseif (x = 2) > 0
            end
        end
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2.0\n"
