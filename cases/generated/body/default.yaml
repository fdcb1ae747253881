# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/body/default/new-local
  about: A name that is first assigned in a default value is a local of that alone, and leaves a global as it is.
  rules: [local.assigned, function.default]
  generated: true
  source: |
    x = 0
    function main()
        f(i = begin
            x = 1
            println(x)
            0
        end) = i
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

- id: generated/body/default/enclosing
  about: Code in a default value reads and assigns an enclosing local.
  rules: [local.enclosing, function.default]
  generated: true
  source: |
    function main()
        x = 1
        f(i = begin
            println(x)
            x = 2
            0
        end) = i
        f()
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n2\n"

- id: generated/body/default/local
  about: "`local` in a default value makes a new variable, whether a local or a global has the name."
  rules: [local.declared, function.default]
  generated: true
  source: |
    x = 0
    function main()
        y = 1
        f(i = begin
            local x = 10
            local y = 20
            println(x + y)
            0
        end) = i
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

- id: generated/body/default/global
  about: "`global` in a default value makes an assignment reach the global."
  rules: [global.declared, function.default]
  generated: true
  source: |
    x = 0
    function main()
        f(i = begin
            global x
            x = 1
            0
        end) = i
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

- id: generated/body/default/inherited-global
  about: A function's `global` holds in a default value within it.
  rules: [global.inherited, function.default]
  generated: true
  source: |
    x = 0
    function main()
        global x
        f(i = begin
            x = 1
            0
        end) = i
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

- id: generated/body/default/typed
  about: An assignment in a default value converts to the type of the enclosing local.
  rules: [typed.local, function.default]
  generated: true
  source: |
    function main()
        x::Float64 = 0
        f(i = begin
            x = 1
            0
        end) = i
        f()
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1.0\n"

- id: generated/body/default/unassigned
  about: Each time that code in a default value runs, its locals start without a value.
  rules: [local.lifetime, function.default]
  generated: true
  source: |
    function main()
        runs = [0]
        f(i = begin
            runs[1] += 1
            if runs[1] == 1
                x = 1
            end
            println(x)
            0
        end) = i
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

- id: generated/body/default/captured
  about: Each time that code in a default value runs, its closures capture a new variable, and not a copy of it.
  rules: [closure.capture, function.default]
  generated: true
  source: |
    function main()
        closures = []
        f(i = begin
            x = 1
            function bump()
                x += 1
                println(x)
            end
            push!(closures, bump)
            x = 10
            0
        end) = i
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

- id: generated/body/default/local-function
  about: A function that is defined in a default value is local to it, and hides a global function.
  rules: [function.local-method, function.default]
  generated: true
  source: |
    g() = 0
    function main()
        f(i = begin
            g() = 1
            println(g())
            0
        end) = i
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

- id: generated/body/default/deep
  about: Three scopes down, within a closure, a default value still assigns outer locals and keeps its own.
  rules: [closure.capture, function.default]
  generated: true
  source: |
    function main()
        x = 1
        function inner()
            for k in 1:1
                f(i = begin
                    x = 2
                    y = 3
                    0
                end) = i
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

- id: generated/body/default/top-level
  about: At top level, a name that is first assigned in a default value does not become a global.
  rules: [local.lifetime, function.default]
  generated: true
  source: |
    f(i = begin
        x = 1
        println(x + 1)
        0
    end) = i
    f()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x}

- id: generated/body/default/existing-global
  about: At top level, code in a default value assigns the name of a global.
  rules: [soft.existing-global, function.default]
  generated: true
  source: |
    x = 0
    f(i = begin
        x = 1
        println(x + 1)
        0
    end) = i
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
