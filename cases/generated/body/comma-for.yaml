# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/body/comma-for/new-local
  about: A name that is first assigned in a `for` with two variables is a local of that alone, and leaves a global as it is.
  rules: [local.assigned, loop.comma]
  generated: true
  source: |
    x = 0
    function main()
        for i in 1:1, j in 1:1
            x = 1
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

- id: generated/body/comma-for/enclosing
  about: Code in a `for` with two variables reads and assigns an enclosing local.
  rules: [local.enclosing, loop.comma]
  generated: true
  source: |
    function main()
        x = 1
        for i in 1:1, j in 1:1
            println(x)
            x = 2
        end
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n2\n"

- id: generated/body/comma-for/local
  about: "`local` in a `for` with two variables makes a new variable, whether a local or a global has the name."
  rules: [local.declared, loop.comma]
  generated: true
  source: |
    x = 0
    function main()
        y = 1
        for i in 1:1, j in 1:1
            local x = 10
            local y = 20
            println(x + y)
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

- id: generated/body/comma-for/global
  about: "`global` in a `for` with two variables makes an assignment reach the global."
  rules: [global.declared, loop.comma]
  generated: true
  source: |
    x = 0
    function main()
        for i in 1:1, j in 1:1
            global x
            x = 1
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

- id: generated/body/comma-for/inherited-global
  about: A function's `global` holds in a `for` with two variables within it.
  rules: [global.inherited, loop.comma]
  generated: true
  source: |
    x = 0
    function main()
        global x
        for i in 1:1, j in 1:1
            x = 1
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

- id: generated/body/comma-for/typed
  about: An assignment in a `for` with two variables converts to the type of the enclosing local.
  rules: [typed.local, loop.comma]
  generated: true
  source: |
    function main()
        x::Float64 = 0
        for i in 1:1, j in 1:1
            x = 1
        end
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1.0\n"

- id: generated/body/comma-for/unassigned
  about: Each time that code in a `for` with two variables runs, its locals start without a value.
  rules: [local.lifetime, loop.comma]
  generated: true
  source: |
    function main()
        runs = [0]
        for i in 1:1, j in 1:2
            runs[1] += 1
            if runs[1] == 1
                x = 1
            end
            println(x)
        end
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"
      error: {kind: UndefVarError, name: x}

- id: generated/body/comma-for/captured
  about: Each time that code in a `for` with two variables runs, its closures capture a new variable, and not a copy of it.
  rules: [closure.capture, loop.comma]
  generated: true
  source: |
    function main()
        closures = []
        for i in 1:1, j in 1:2
            x = 1
            function bump()
                x += 1
                println(x)
            end
            push!(closures, bump)
            x = 10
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

- id: generated/body/comma-for/local-function
  about: A function that is defined in a `for` with two variables is local to it, and hides a global function.
  rules: [function.local-method, loop.comma]
  generated: true
  source: |
    g() = 0
    function main()
        for i in 1:1, j in 1:1
            g() = 1
            println(g())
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

- id: generated/body/comma-for/deep
  about: Three scopes down, within a closure, a `for` with two variables still assigns outer locals and keeps its own.
  rules: [closure.capture, loop.comma]
  generated: true
  source: |
    function main()
        x = 1
        function inner()
            for k in 1:1
                for i in 1:1, j in 1:1
                    x = 2
                    y = 3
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

- id: generated/body/comma-for/top-level
  about: At top level, a name that is first assigned in a `for` with two variables does not become a global.
  rules: [local.lifetime, loop.comma]
  generated: true
  source: |
    for i in 1:1, j in 1:1
        x = 1
        println(x + 1)
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "2\n1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x}

- id: generated/body/comma-for/existing-global
  about: At top level, code in a `for` with two variables assigns the name of a global.
  rules: [soft.existing-global, loop.comma]
  generated: true
  source: |
    x = 0
    for i in 1:1, j in 1:1
        x = 1
        println(x + 1)
    end
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict, file-local]}
      derived: true
      stdout: "2\n1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6", context: file}
      derived: true
      stdout: "2\n1\n"
    - when: {releases: ["0.6", ">=1.5"], context: repl}
      derived: true
      stdout: "2\n1\n"
    - when: {releases: ">=0.6", context: ijulia}
      derived: true
      stdout: "2\n1\n"
    - when: {releases: "0.7", context: [file, repl]}
      derived: true
      stdout: "2\n1\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - when: {releases: "1.0 - 1.4", context: [file, repl]}
      derived: true
      stdout: "2\n0\n"
    - stdout: "2\n0\n"
      warnings: [{kind: ambiguous-soft-scope, name: x}]
