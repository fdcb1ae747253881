# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/body/filter/new-local
  about: A name that is first assigned in a filter is a local of that alone, and leaves a global as it is.
  rules: [local.assigned, comprehension.filter]
  generated: true
  source: |
    x = 0
    function main()
        [i for i in 1:1 if begin
            x = 1
            println(x)
            true
        end]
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

- id: generated/body/filter/enclosing
  about: Code in a filter reads and assigns an enclosing local.
  rules: [local.enclosing, comprehension.filter]
  generated: true
  source: |
    function main()
        x = 1
        [i for i in 1:1 if begin
            println(x)
            x = 2
            true
        end]
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n2\n"

- id: generated/body/filter/local
  about: "`local` in a filter makes a new variable, whether a local or a global has the name."
  rules: [local.declared, comprehension.filter]
  generated: true
  source: |
    x = 0
    function main()
        y = 1
        [i for i in 1:1 if begin
            local x = 10
            local y = 20
            println(x + y)
            true
        end]
        println(x + y)
    end
    main()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "30\n1\n0\n"

- id: generated/body/filter/global
  about: "`global` in a filter makes an assignment reach the global."
  rules: [global.declared, comprehension.filter]
  generated: true
  source: |
    x = 0
    function main()
        [i for i in 1:1 if begin
            global x
            x = 1
            true
        end]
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

- id: generated/body/filter/inherited-global
  about: A function's `global` holds in a filter within it.
  rules: [global.inherited, comprehension.filter]
  generated: true
  source: |
    x = 0
    function main()
        global x
        [i for i in 1:1 if begin
            x = 1
            true
        end]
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

- id: generated/body/filter/typed
  about: An assignment in a filter converts to the type of the enclosing local.
  rules: [typed.local, comprehension.filter]
  generated: true
  source: |
    function main()
        x::Float64 = 0
        [i for i in 1:1 if begin
            x = 1
            true
        end]
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1.0\n"

- id: generated/body/filter/unassigned
  about: Each time that code in a filter runs, its locals start without a value.
  rules: [local.lifetime, comprehension.filter]
  generated: true
  source: |
    function main()
        runs = [0]
        [i for i in 1:2 if begin
            runs[1] += 1
            if runs[1] == 1
                x = 1
            end
            println(x)
            true
        end]
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"
      error: {kind: UndefVarError, name: x}

- id: generated/body/filter/captured
  about: Each time that code in a filter runs, its closures capture a new variable, and not a copy of it.
  rules: [closure.capture, comprehension.filter]
  generated: true
  source: |
    function main()
        closures = []
        [i for i in 1:2 if begin
            x = 1
            function bump()
                x += 1
                println(x)
            end
            push!(closures, bump)
            x = 10
            true
        end]
        closures[1]()
        closures[2]()
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n11\n"

- id: generated/body/filter/local-function
  about: A function that is defined in a filter is local to it, and hides a global function.
  rules: [function.local-method, comprehension.filter]
  generated: true
  source: |
    g() = 0
    function main()
        [i for i in 1:1 if begin
            g() = 1
            println(g())
            true
        end]
        println(g())
    end
    main()
    println(g())
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "1\n1\n1\n"
    - stdout: "1\n0\n0\n"

- id: generated/body/filter/deep
  about: Three scopes down, within a closure, a filter still assigns outer locals and keeps its own.
  rules: [closure.capture, comprehension.filter]
  generated: true
  source: |
    function main()
        x = 1
        function inner()
            for k in 1:1
                [i for i in 1:1 if begin
                    x = 2
                    y = 3
                    true
                end]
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

- id: generated/body/filter/top-level
  about: At top level, a name that is first assigned in a filter does not become a global.
  rules: [local.lifetime, comprehension.filter]
  generated: true
  source: |
    [i for i in 1:1 if begin
        x = 1
        println(x + 1)
        true
    end]
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x}

- id: generated/body/filter/existing-global
  about: At top level, code in a filter assigns the name of a global.
  rules: [soft.existing-global, comprehension.filter]
  generated: true
  source: |
    x = 0
    [i for i in 1:1 if begin
        x = 1
        println(x + 1)
        true
    end]
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "2\n1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n0\n"
