# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/body/while/new-local
  about: A name that is first assigned in a `while` loop is a local of that alone, and leaves a global as it is.
  rules: [local.assigned, loop.fresh-body]
  generated: true
  source: |
    x = 0
    function main()
        while true
            x = 1
            println(x)
            break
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

- id: generated/body/while/enclosing
  about: Code in a `while` loop reads and assigns an enclosing local.
  rules: [local.enclosing, loop.fresh-body]
  generated: true
  source: |
    function main()
        x = 1
        while true
            println(x)
            x = 2
            break
        end
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n2\n"

- id: generated/body/while/local
  about: "`local` in a `while` loop makes a new variable, whether a local or a global has the name."
  rules: [local.declared, loop.fresh-body]
  generated: true
  source: |
    x = 0
    function main()
        y = 1
        while true
            local x = 10
            local y = 20
            println(x + y)
            break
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

- id: generated/body/while/global
  about: "`global` in a `while` loop makes an assignment reach the global."
  rules: [global.declared, loop.fresh-body]
  generated: true
  source: |
    x = 0
    function main()
        while true
            global x
            x = 1
            break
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

- id: generated/body/while/inherited-global
  about: A function's `global` holds in a `while` loop within it.
  rules: [global.inherited, loop.fresh-body]
  generated: true
  source: |
    x = 0
    function main()
        global x
        while true
            x = 1
            break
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

- id: generated/body/while/typed
  about: An assignment in a `while` loop converts to the type of the enclosing local.
  rules: [typed.local, loop.fresh-body]
  generated: true
  source: |
    function main()
        x::Float64 = 0
        while true
            x = 1
            break
        end
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1.0\n"

- id: generated/body/while/unassigned
  about: Each time that code in a `while` loop runs, its locals start without a value.
  rules: [local.lifetime, loop.fresh-body]
  generated: true
  source: |
    function main()
        runs = [0]
        n = [0]
        while n[1] < 2
            n[1] += 1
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
    - when: {releases: "0.6"}
      derived: true
      stdout: "1\n1\n"
    - stdout: "1\n"
      error: {kind: UndefVarError, name: x}

- id: generated/body/while/captured
  about: Each time that code in a `while` loop runs, its closures capture a new variable, and not a copy of it.
  rules: [closure.capture, loop.fresh-body]
  generated: true
  source: |
    function main()
        closures = []
        n = [0]
        while n[1] < 2
            n[1] += 1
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
    - when: {releases: "0.6"}
      derived: true
      stdout: "11\n12\n"
    - stdout: "11\n11\n"

- id: generated/body/while/local-function
  about: A function that is defined in a `while` loop is local to it, and hides a global function.
  rules: [function.local-method, loop.fresh-body]
  generated: true
  source: |
    g() = 0
    function main()
        while true
            g() = 1
            println(g())
            break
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

- id: generated/body/while/deep
  about: Three scopes down, within a closure, a `while` loop still assigns outer locals and keeps its own.
  rules: [closure.capture, loop.fresh-body]
  generated: true
  source: |
    function main()
        x = 1
        function inner()
            for k in 1:1
                while true
                    x = 2
                    y = 3
                    break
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

- id: generated/body/while/top-level
  about: At top level, a name that is first assigned in a `while` loop does not become a global.
  rules: [local.lifetime, loop.fresh-body]
  generated: true
  source: |
    while true
        x = 1
        println(x + 1)
        break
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

- id: generated/body/while/existing-global
  about: At top level, code in a `while` loop assigns the name of a global.
  rules: [soft.existing-global, loop.fresh-body]
  generated: true
  source: |
    x = 0
    while true
        x = 1
        println(x + 1)
        break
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
