# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/body/function/new-local
  about: A name that is first assigned in a function is a local of that alone, and leaves a global as it is.
  rules: [local.assigned, function.definition]
  generated: true
  source: |
    x = 0
    function main()
        function f()
            x = 1
            println(x)
            0
        end
        f()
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

- id: generated/body/function/enclosing
  about: Code in a function reads and assigns an enclosing local.
  rules: [local.enclosing, function.definition]
  generated: true
  source: |
    function main()
        x = 1
        function f()
            println(x)
            x = 2
            0
        end
        f()
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n2\n"

- id: generated/body/function/local
  about: "`local` in a function makes a new variable, whether a local or a global has the name."
  rules: [local.declared, function.definition]
  generated: true
  source: |
    x = 0
    function main()
        y = 1
        function f()
            local x = 10
            local y = 20
            println(x + y)
            0
        end
        f()
        println(x + y)
    end
    main()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "30\n1\n0\n"

- id: generated/body/function/global
  about: "`global` in a function makes an assignment reach the global."
  rules: [global.declared, function.definition]
  generated: true
  source: |
    x = 0
    function main()
        function f()
            global x
            x = 1
            0
        end
        f()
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
    - stdout: "1\n"

- id: generated/body/function/inherited-global
  about: A function's `global` holds in a function within it.
  rules: [global.inherited, function.definition]
  generated: true
  source: |
    x = 0
    function main()
        global x
        function f()
            x = 1
            0
        end
        f()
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
    - stdout: "1\n"

- id: generated/body/function/typed
  about: An assignment in a function converts to the type of the enclosing local.
  rules: [typed.local, function.definition]
  generated: true
  source: |
    function main()
        x::Float64 = 0
        function f()
            x = 1
            0
        end
        f()
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1.0\n"

- id: generated/body/function/unassigned
  about: Each time that code in a function runs, its locals start without a value.
  rules: [local.lifetime, function.definition]
  generated: true
  source: |
    function main()
        runs = [0]
        function f()
            runs[1] += 1
            if runs[1] == 1
                x = 1
            end
            println(x)
            0
        end
        f()
        f()
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"
      error: {kind: UndefVarError, name: x}

- id: generated/body/function/captured
  about: Each time that code in a function runs, its closures capture a new variable, and not a copy of it.
  rules: [closure.capture, function.definition]
  generated: true
  source: |
    function main()
        closures = []
        function f()
            x = 1
            function bump()
                x += 1
                println(x)
            end
            push!(closures, bump)
            x = 10
            0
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

- id: generated/body/function/local-function
  about: A function that is defined in a function is local to it, and hides a global function.
  rules: [function.local-method, function.definition]
  generated: true
  source: |
    g() = 0
    function main()
        function f()
            g() = 1
            println(g())
            0
        end
        f()
        println(g())
    end
    main()
    println(g())
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "1\n1\n1\n"
    - stdout: "1\n0\n0\n"

- id: generated/body/function/deep
  about: Three scopes down, within a closure, a function still assigns outer locals and keeps its own.
  rules: [closure.capture, function.definition]
  generated: true
  source: |
    function main()
        x = 1
        function inner()
            for k in 1:1
                function f()
                    x = 2
                    y = 3
                    0
                end
                f()
                println(x)
                println(y)
            end
        end
        inner()
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: "y"}

- id: generated/body/function/top-level
  about: At top level, a name that is first assigned in a function does not become a global.
  rules: [local.lifetime, function.definition]
  generated: true
  source: |
    function f()
        x = 1
        println(x + 1)
        0
    end
    f()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x}

- id: generated/body/function/existing-global
  about: At top level, code in a function assigns the name of a global.
  rules: [soft.existing-global, function.definition]
  generated: true
  source: |
    x = 0
    function f()
        x = 1
        println(x + 1)
        0
    end
    f()
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "2\n1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n0\n"
