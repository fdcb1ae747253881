# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/body/anonymous/new-local
  about: A name that is first assigned in an anonymous `function` is a local of that alone, and leaves a global as it is.
  rules: [local.assigned, function.anonymous]
  generated: true
  source: |
    x = 0
    function main()
        f = function ()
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

- id: generated/body/anonymous/enclosing
  about: Code in an anonymous `function` reads and assigns an enclosing local.
  rules: [local.enclosing, function.anonymous]
  generated: true
  source: |
    function main()
        x = 1
        f = function ()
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

- id: generated/body/anonymous/local
  about: "`local` in an anonymous `function` makes a new variable, whether a local or a global has the name."
  rules: [local.declared, function.anonymous]
  generated: true
  source: |
    x = 0
    function main()
        y = 1
        f = function ()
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

- id: generated/body/anonymous/global
  about: "`global` in an anonymous `function` makes an assignment reach the global."
  rules: [global.declared, function.anonymous]
  generated: true
  source: |
    x = 0
    function main()
        f = function ()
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

- id: generated/body/anonymous/inherited-global
  about: A function's `global` holds in an anonymous `function` within it.
  rules: [global.inherited, function.anonymous]
  generated: true
  source: |
    x = 0
    function main()
        global x
        f = function ()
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

- id: generated/body/anonymous/typed
  about: An assignment in an anonymous `function` converts to the type of the enclosing local.
  rules: [typed.local, function.anonymous]
  generated: true
  source: |
    function main()
        x::Float64 = 0
        f = function ()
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

- id: generated/body/anonymous/unassigned
  about: Each time that code in an anonymous `function` runs, its locals start without a value.
  rules: [local.lifetime, function.anonymous]
  generated: true
  source: |
    function main()
        runs = [0]
        f = function ()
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

- id: generated/body/anonymous/captured
  about: Each time that code in an anonymous `function` runs, its closures capture a new variable, and not a copy of it.
  rules: [closure.capture, function.anonymous]
  generated: true
  source: |
    function main()
        closures = []
        f = function ()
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

- id: generated/body/anonymous/local-function
  about: A function that is defined in an anonymous `function` is local to it, and hides a global function.
  rules: [function.local-method, function.anonymous]
  generated: true
  source: |
    g() = 0
    function main()
        f = function ()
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
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n0\n0\n"

- id: generated/body/anonymous/deep
  about: Three scopes down, within a closure, an anonymous `function` still assigns outer locals and keeps its own.
  rules: [closure.capture, function.anonymous]
  generated: true
  source: |
    function main()
        x = 1
        function inner()
            for k in 1:1
                f = function ()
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

- id: generated/body/anonymous/top-level
  about: At top level, a name that is first assigned in an anonymous `function` does not become a global.
  rules: [local.lifetime, function.anonymous]
  generated: true
  source: |
    f = function ()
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

- id: generated/body/anonymous/existing-global
  about: At top level, code in an anonymous `function` assigns the name of a global.
  rules: [soft.existing-global, function.anonymous]
  generated: true
  source: |
    x = 0
    f = function ()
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
