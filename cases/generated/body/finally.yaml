# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/body/finally/new-local
  about: A name that is first assigned in a `finally` block is a local of that alone, and leaves a global as it is.
  rules: [local.assigned, try.blocks]
  generated: true
  source: |
    x = 0
    function main()
        try
        finally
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

- id: generated/body/finally/enclosing
  about: Code in a `finally` block reads and assigns an enclosing local.
  rules: [local.enclosing, try.blocks]
  generated: true
  source: |
    function main()
        x = 1
        try
        finally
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

- id: generated/body/finally/local
  about: "`local` in a `finally` block makes a new variable, whether a local or a global has the name."
  rules: [local.declared, try.blocks]
  generated: true
  source: |
    x = 0
    function main()
        y = 1
        try
        finally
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

- id: generated/body/finally/global
  about: "`global` in a `finally` block makes an assignment reach the global."
  rules: [global.declared, try.blocks]
  generated: true
  source: |
    x = 0
    function main()
        try
        finally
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

- id: generated/body/finally/inherited-global
  about: A function's `global` holds in a `finally` block within it.
  rules: [global.inherited, try.blocks]
  generated: true
  source: |
    x = 0
    function main()
        global x
        try
        finally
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

- id: generated/body/finally/typed
  about: An assignment in a `finally` block converts to the type of the enclosing local.
  rules: [typed.local, try.blocks]
  generated: true
  source: |
    function main()
        x::Float64 = 0
        try
        finally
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

- id: generated/body/finally/unassigned
  about: Each time that code in a `finally` block runs, its locals start without a value.
  rules: [local.lifetime, try.blocks]
  generated: true
  source: |
    function main()
        runs = [0]
        for pass in 1:2
            try
            finally
                runs[1] += 1
                if runs[1] == 1
                    x = 1
                end
                println(x)
            end
        end
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"
      error: {kind: UndefVarError, name: x}

- id: generated/body/finally/captured
  about: Each time that code in a `finally` block runs, its closures capture a new variable, and not a copy of it.
  rules: [closure.capture, try.blocks]
  generated: true
  source: |
    function main()
        closures = []
        for pass in 1:2
            try
            finally
                x = 1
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

- id: generated/body/finally/local-function
  about: A function that is defined in a `finally` block is local to it, and hides a global function.
  rules: [function.local-method, try.blocks]
  generated: true
  source: |
    g() = 0
    function main()
        try
        finally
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

- id: generated/body/finally/deep
  about: Three scopes down, within a closure, a `finally` block still assigns outer locals and keeps its own.
  rules: [closure.capture, try.blocks]
  generated: true
  source: |
    function main()
        x = 1
        function inner()
            for k in 1:1
                try
                finally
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

- id: generated/body/finally/top-level
  about: At top level, a name that is first assigned in a `finally` block does not become a global.
  rules: [local.lifetime, try.blocks]
  generated: true
  source: |
    try
    finally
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

- id: generated/body/finally/existing-global
  about: At top level, code in a `finally` block assigns the name of a global.
  rules: [soft.existing-global, try.blocks]
  generated: true
  source: |
    x = 0
    try
    finally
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
