# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/body/let/new-local
  about: A name that is first assigned in a bare `let` is a local of that alone, and leaves a global as it is.
  rules: [local.assigned, let.body]
  generated: true
  source: |
    x = 0
    function main()
        let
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

- id: generated/body/let/enclosing
  about: Code in a bare `let` reads and assigns an enclosing local.
  rules: [local.enclosing, let.body]
  generated: true
  source: |
    function main()
        x = 1
        let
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

- id: generated/body/let/local
  about: "`local` in a bare `let` makes a new variable, whether a local or a global has the name."
  rules: [local.declared, let.body]
  generated: true
  source: |
    x = 0
    function main()
        y = 1
        let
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

- id: generated/body/let/global
  about: "`global` in a bare `let` makes an assignment reach the global."
  rules: [global.declared, let.body]
  generated: true
  source: |
    x = 0
    function main()
        let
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

- id: generated/body/let/inherited-global
  about: A function's `global` holds in a bare `let` within it.
  rules: [global.inherited, let.body]
  generated: true
  source: |
    x = 0
    function main()
        global x
        let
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

- id: generated/body/let/typed
  about: An assignment in a bare `let` converts to the type of the enclosing local.
  rules: [typed.local, let.body]
  generated: true
  source: |
    function main()
        x::Float64 = 0
        let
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

- id: generated/body/let/unassigned
  about: Each time that code in a bare `let` runs, its locals start without a value.
  rules: [local.lifetime, let.body]
  generated: true
  source: |
    function main()
        runs = [0]
        for pass in 1:2
            let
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

- id: generated/body/let/captured
  about: Each time that code in a bare `let` runs, its closures capture a new variable, and not a copy of it.
  rules: [closure.capture, let.body]
  generated: true
  source: |
    function main()
        closures = []
        for pass in 1:2
            let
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

- id: generated/body/let/local-function
  about: A function that is defined in a bare `let` is local to it, and hides a global function.
  rules: [function.local-method, let.body]
  generated: true
  source: |
    g() = 0
    function main()
        let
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

- id: generated/body/let/deep
  about: Three scopes down, within a closure, a bare `let` still assigns outer locals and keeps its own.
  rules: [closure.capture, let.body]
  generated: true
  source: |
    function main()
        x = 1
        function inner()
            for k in 1:1
                let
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

- id: generated/body/let/top-level
  about: At top level, a name that is first assigned in a bare `let` does not become a global.
  rules: [local.lifetime, let.body]
  generated: true
  source: |
    let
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

- id: generated/body/let/existing-global
  about: At top level, code in a bare `let` assigns the name of a global.
  rules: [soft.existing-global, let.body]
  generated: true
  source: |
    x = 0
    let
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
    - when: {releases: "0.6", context: [file, repl]}
      derived: true
      stdout: "2\n1\n"
    - when: {releases: "0.6 - 1.4", context: ijulia}
      derived: true
      stdout: "2\n1\n"
    - when: {releases: "0.7", context: [file, repl]}
      derived: true
      stdout: "2\n1\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - stdout: "2\n0\n"
