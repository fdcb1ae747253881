# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/branch/if/new-local
  about: An assignment in an `if` branch makes a local of the scope around it.
  rules: [local.assigned, scope.if]
  generated: true
  source: |
    x = 0
    function main()
        let
            if true
                x = 1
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

- id: generated/branch/if/enclosing
  about: An assignment in an `if` branch reaches a local of an enclosing scope, and converts to its type.
  rules: [local.enclosing, scope.if]
  generated: true
  source: |
    function main()
        x::Float64 = 1
        let
            if true
                x = 2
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

- id: generated/branch/if/local
  about: "`local` in an `if` branch holds for the whole scope around it."
  rules: [local.declared, scope.if]
  generated: true
  source: |
    function main()
        x = 1
        let
            if true
                local x = 2
            end
            println(x)
        end
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n1\n"

- id: generated/branch/if/global
  about: "`global` in an `if` branch holds for the whole scope around it."
  rules: [global.declared, scope.if]
  generated: true
  source: |
    x = 0
    function main()
        if true
            global x = 1
        end
        x += 1
    end
    main()
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "0\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
