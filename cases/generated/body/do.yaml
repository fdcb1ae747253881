# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/body/do/new-local
  about: A name that is first assigned in a `do` block is a local of that alone, and leaves a global as it is.
  rules: [local.assigned, function.do-block]
  generated: true
  source: |
    x = 0
    function main()
        foreach(1:1) do i
            x = 1
            println(x)
            0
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

- id: generated/body/do/enclosing
  about: Code in a `do` block reads and assigns an enclosing local.
  rules: [local.enclosing, function.do-block]
  generated: true
  source: |
    function main()
        x = 1
        foreach(1:1) do i
            println(x)
            x = 2
            0
        end
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n2\n"

- id: generated/body/do/local
  about: "`local` in a `do` block makes a new variable, whether a local or a global has the name."
  rules: [local.declared, function.do-block]
  generated: true
  source: |
    x = 0
    function main()
        y = 1
        foreach(1:1) do i
            local x = 10
            local y = 20
            println(x + y)
            0
        end
        println(x + y)
    end
    main()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "30\n1\n0\n"

- id: generated/body/do/global
  about: "`global` in a `do` block makes an assignment reach the global."
  rules: [global.declared, function.do-block]
  generated: true
  source: |
    x = 0
    function main()
        foreach(1:1) do i
            global x
            x = 1
            0
        end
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

- id: generated/body/do/inherited-global
  about: A function's `global` holds in a `do` block within it.
  rules: [global.inherited, function.do-block]
  generated: true
  source: |
    x = 0
    function main()
        global x
        foreach(1:1) do i
            x = 1
            0
        end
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

- id: generated/body/do/typed
  about: An assignment in a `do` block converts to the type of the enclosing local.
  rules: [typed.local, function.do-block]
  generated: true
  source: |
    function main()
        x::Float64 = 0
        foreach(1:1) do i
            x = 1
            0
        end
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1.0\n"

- id: generated/body/do/unassigned
  about: Each time that code in a `do` block runs, its locals start without a value.
  rules: [local.lifetime, function.do-block]
  generated: true
  source: |
    function main()
        runs = [0]
        foreach(1:2) do i
            runs[1] += 1
            if runs[1] == 1
                x = 1
            end
            println(x)
            0
        end
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"
      error: {kind: UndefVarError, name: x}

- id: generated/body/do/captured
  about: Each time that code in a `do` block runs, its closures capture a new variable, and not a copy of it.
  rules: [closure.capture, function.do-block]
  generated: true
  source: |
    function main()
        closures = []
        foreach(1:2) do i
            x = 1
            function bump()
                x += 1
                println(x)
            end
            push!(closures, bump)
            x = 10
            0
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

- id: generated/body/do/local-function
  about: A function that is defined in a `do` block is local to it, and hides a global function.
  rules: [function.local-method, function.do-block]
  generated: true
  source: |
    g() = 0
    function main()
        foreach(1:1) do i
            g() = 1
            println(g())
            0
        end
        println(g())
    end
    main()
    println(g())
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "1\n1\n1\n"
    - stdout: "1\n0\n0\n"

- id: generated/body/do/deep
  about: Three scopes down, within a closure, a `do` block still assigns outer locals and keeps its own.
  rules: [closure.capture, function.do-block]
  generated: true
  source: |
    function main()
        x = 1
        function inner()
            for k in 1:1
                foreach(1:1) do i
                    x = 2
                    y = 3
                    0
                end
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

- id: generated/body/do/top-level
  about: At top level, a name that is first assigned in a `do` block does not become a global.
  rules: [local.lifetime, function.do-block]
  generated: true
  source: |
    foreach(1:1) do i
        x = 1
        println(x + 1)
        0
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x}

- id: generated/body/do/existing-global
  about: At top level, code in a `do` block assigns the name of a global.
  rules: [soft.existing-global, function.do-block]
  generated: true
  source: |
    x = 0
    foreach(1:1) do i
        x = 1
        println(x + 1)
        0
    end
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "2\n1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n0\n"
