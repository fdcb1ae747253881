# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/body/let-header/new-local
  about: A name that is first assigned in a `let` with a header is a local of that alone, and leaves a global as it is.
  rules: [local.assigned, let.body]
  generated: true
  source: |
    x = 0
    function main()
        let i = 1, j = 1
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

- id: generated/body/let-header/enclosing
  about: Code in a `let` with a header reads and assigns an enclosing local.
  rules: [local.enclosing, let.body]
  generated: true
  source: |
    function main()
        x = 1
        let i = 1, j = 1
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

- id: generated/body/let-header/local
  about: "`local` in a `let` with a header makes a new variable, whether a local or a global has the name."
  rules: [local.declared, let.body]
  generated: true
  source: |
    x = 0
    function main()
        y = 1
        let i = 1, j = 1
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

- id: generated/body/let-header/global
  about: "`global` in a `let` with a header makes an assignment reach the global."
  rules: [global.declared, let.body]
  generated: true
  source: |
    x = 0
    function main()
        let i = 1, j = 1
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

- id: generated/body/let-header/inherited-global
  about: A function's `global` holds in a `let` with a header within it.
  rules: [global.inherited, let.body]
  generated: true
  source: |
    x = 0
    function main()
        global x
        let i = 1, j = 1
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

- id: generated/body/let-header/typed
  about: An assignment in a `let` with a header converts to the type of the enclosing local.
  rules: [typed.local, let.body]
  generated: true
  source: |
    function main()
        x::Float64 = 0
        let i = 1, j = 1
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

- id: generated/body/let-header/unassigned
  about: Each time that code in a `let` with a header runs, its locals start without a value.
  rules: [local.lifetime, let.body]
  generated: true
  source: |
    function main()
        runs = [0]
        for pass in 1:2
            let i = 1, j = 1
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

- id: generated/body/let-header/captured
  about: Each time that code in a `let` with a header runs, its closures capture a new variable, and not a copy of it.
  rules: [closure.capture, let.body]
  generated: true
  source: |
    function main()
        closures = []
        for pass in 1:2
            let i = 1, j = 1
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

- id: generated/body/let-header/local-function
  about: A function that is defined in a `let` with a header is local to it, and hides a global function.
  rules: [function.local-method, let.body]
  generated: true
  source: |
    g() = 0
    function main()
        let i = 1, j = 1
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

- id: generated/body/let-header/deep
  about: Three scopes down, within a closure, a `let` with a header still assigns outer locals and keeps its own.
  rules: [closure.capture, let.body]
  generated: true
  source: |
    function main()
        x = 1
        function inner()
            for k in 1:1
                let i = 1, j = 1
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

- id: generated/body/let-header/top-level
  about: At top level, a name that is first assigned in a `let` with a header does not become a global.
  rules: [local.lifetime, let.body]
  generated: true
  source: |
    let i = 1, j = 1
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

- id: generated/body/let-header/existing-global
  about: At top level, code in a `let` with a header assigns the name of a global.
  rules: [soft.existing-global, let.body]
  generated: true
  source: |
    x = 0
    let i = 1, j = 1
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
