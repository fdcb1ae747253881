# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/body/nested/new-local
  about: A name that is first assigned in a comprehension of two `for`s is a local of that alone, and leaves a global as it is.
  rules: [local.assigned, comprehension.body]
  generated: true
  source: |
    x = 0
    function main()
        [begin
            x = 1
            println(x)
            0
        end for i in 1:1 for j in 1:1]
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

- id: generated/body/nested/enclosing
  about: Code in a comprehension of two `for`s reads and assigns an enclosing local.
  rules: [local.enclosing, comprehension.body]
  generated: true
  source: |
    function main()
        x = 1
        [begin
            println(x)
            x = 2
            0
        end for i in 1:1 for j in 1:1]
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n2\n"

- id: generated/body/nested/local
  about: "`local` in a comprehension of two `for`s makes a new variable, whether a local or a global has the name."
  rules: [local.declared, comprehension.body]
  generated: true
  source: |
    x = 0
    function main()
        y = 1
        [begin
            local x = 10
            local y = 20
            println(x + y)
            0
        end for i in 1:1 for j in 1:1]
        println(x + y)
    end
    main()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "30\n1\n0\n"

- id: generated/body/nested/global
  about: "`global` in a comprehension of two `for`s makes an assignment reach the global."
  rules: [global.declared, comprehension.body]
  generated: true
  source: |
    x = 0
    function main()
        [begin
            global x
            x = 1
            0
        end for i in 1:1 for j in 1:1]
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

- id: generated/body/nested/inherited-global
  about: A function's `global` holds in a comprehension of two `for`s within it.
  rules: [global.inherited, comprehension.body]
  generated: true
  source: |
    x = 0
    function main()
        global x
        [begin
            x = 1
            0
        end for i in 1:1 for j in 1:1]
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

- id: generated/body/nested/typed
  about: An assignment in a comprehension of two `for`s converts to the type of the enclosing local.
  rules: [typed.local, comprehension.body]
  generated: true
  source: |
    function main()
        x::Float64 = 0
        [begin
            x = 1
            0
        end for i in 1:1 for j in 1:1]
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1.0\n"

- id: generated/body/nested/unassigned
  about: Each time that code in a comprehension of two `for`s runs, its locals start without a value.
  rules: [local.lifetime, comprehension.body]
  generated: true
  source: |
    function main()
        runs = [0]
        [begin
            runs[1] += 1
            if runs[1] == 1
                x = 1
            end
            println(x)
            0
        end for i in 1:1 for j in 1:2]
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"
      error: {kind: UndefVarError, name: x}

- id: generated/body/nested/captured
  about: Each time that code in a comprehension of two `for`s runs, its closures capture a new variable, and not a copy of it.
  rules: [closure.capture, comprehension.body]
  generated: true
  source: |
    function main()
        closures = []
        [begin
            x = 1
            function bump()
                x += 1
                println(x)
            end
            push!(closures, bump)
            x = 10
            0
        end for i in 1:1 for j in 1:2]
        closures[1]()
        closures[2]()
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "11\n11\n"

- id: generated/body/nested/local-function
  about: A function that is defined in a comprehension of two `for`s is local to it, and hides a global function.
  rules: [function.local-method, comprehension.body]
  generated: true
  source: |
    g() = 0
    function main()
        [begin
            g() = 1
            println(g())
            0
        end for i in 1:1 for j in 1:1]
        println(g())
    end
    main()
    println(g())
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "1\n1\n1\n"
    - stdout: "1\n0\n0\n"

- id: generated/body/nested/deep
  about: Three scopes down, within a closure, a comprehension of two `for`s still assigns outer locals and keeps its own.
  rules: [closure.capture, comprehension.body]
  generated: true
  source: |
    function main()
        x = 1
        function inner()
            for k in 1:1
                [begin
                    x = 2
                    y = 3
                    0
                end for i in 1:1 for j in 1:1]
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

- id: generated/body/nested/top-level
  about: At top level, a name that is first assigned in a comprehension of two `for`s does not become a global.
  rules: [local.lifetime, comprehension.body]
  generated: true
  source: |
    [begin
        x = 1
        println(x + 1)
        0
    end for i in 1:1 for j in 1:1]
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"
      error: {kind: UndefVarError, name: x}

- id: generated/body/nested/existing-global
  about: At top level, code in a comprehension of two `for`s assigns the name of a global.
  rules: [soft.existing-global, comprehension.body]
  generated: true
  source: |
    x = 0
    [begin
        x = 1
        println(x + 1)
        0
    end for i in 1:1 for j in 1:1]
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "2\n1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n0\n"
