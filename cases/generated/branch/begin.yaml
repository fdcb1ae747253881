# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/branch/begin/new-local
  about: An assignment in a `begin` block makes a local of the scope around it.
  rules: [local.assigned, scope.begin]
  generated: true
  source: |
    x = 0
    function main()
        let
            begin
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

- id: generated/branch/begin/enclosing
  about: An assignment in a `begin` block reaches a local of an enclosing scope, and converts to its type.
  rules: [local.enclosing, scope.begin]
  generated: true
  source: |
    function main()
        x::Float64 = 1
        let
            begin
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

- id: generated/branch/begin/local
  about: "`local` in a `begin` block holds for the whole scope around it."
  rules: [local.declared, scope.begin]
  generated: true
  source: |
    function main()
        x = 1
        let
            begin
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

- id: generated/branch/begin/global
  about: "`global` in a `begin` block holds for the whole scope around it."
  rules: [global.declared, scope.begin]
  generated: true
  source: |
    x = 0
    function main()
        begin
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
