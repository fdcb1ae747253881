# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/body/keyword/new-local
  about: A name that is first assigned in a keyword's default is a local of that alone, and leaves a global as it is.
  rules: [local.assigned, function.keyword]
  generated: true
  source: |
    x = 0
    function main()
        f(; i = begin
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

- id: generated/body/keyword/enclosing
  about: Code in a keyword's default reads and assigns an enclosing local.
  rules: [local.enclosing, function.keyword]
  generated: true
  source: |
    function main()
        x = 1
        f(; i = begin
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

- id: generated/body/keyword/local
  about: "`local` in a keyword's default makes a new variable, whether a local or a global has the name."
  rules: [local.declared, function.keyword]
  generated: true
  source: |
    x = 0
    function main()
        y = 1
        f(; i = begin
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

- id: generated/body/keyword/global
  about: "`global` in a keyword's default makes an assignment reach the global."
  rules: [global.declared, function.keyword]
  generated: true
  source: |
    x = 0
    function main()
        f(; i = begin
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

- id: generated/body/keyword/inherited-global
  about: A function's `global` holds in a keyword's default within it.
  rules: [global.inherited, function.keyword]
  generated: true
  source: |
    x = 0
    function main()
        global x
        f(; i = begin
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

- id: generated/body/keyword/typed
  about: An assignment in a keyword's default converts to the type of the enclosing local.
  rules: [typed.local, function.keyword]
  generated: true
  source: |
    function main()
        x::Float64 = 0
        f(; i = begin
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

- id: generated/body/keyword/unassigned
  about: Each time that code in a keyword's default runs, its locals start without a value.
  rules: [local.lifetime, function.keyword]
  generated: true
  source: |
    function main()
        runs = [0]
        f(; i = begin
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

- id: generated/body/keyword/captured
  about: Each time that code in a keyword's default runs, its closures capture a new variable, and not a copy of it.
  rules: [closure.capture, function.keyword]
  generated: true
  source: |
    function main()
        closures = []
        f(; i = begin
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
    - when: {proposal: const-unconditional}
      derived: true
      error: {kind: syntax, reason: const-conditional}
    - stdout: "11\n11\n"

- id: generated/body/keyword/local-function
  about: A function that is defined in a keyword's default is local to it, and hides a global function.
  rules: [function.local-method, function.keyword]
  generated: true
  source: |
    g() = 0
    function main()
        f(; i = begin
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
    - when: {proposal: const-unconditional}
      derived: true
      error: {kind: syntax, reason: const-conditional}
    - stdout: "1\n0\n0\n"

- id: generated/body/keyword/deep
  about: Three scopes down, within a closure, a keyword's default still assigns outer locals and keeps its own.
  rules: [closure.capture, function.keyword]
  generated: true
  source: |
    function main()
        x = 1
        function inner()
            for k in 1:1
                f(; i = begin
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

- id: generated/body/keyword/top-level
  about: At top level, a name that is first assigned in a keyword's default does not become a global.
  rules: [local.lifetime, function.keyword]
  generated: true
  source: |
    f(; i = begin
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

- id: generated/body/keyword/existing-global
  about: At top level, code in a keyword's default assigns the name of a global.
  rules: [soft.existing-global, function.keyword]
  generated: true
  source: |
    x = 0
    f(; i = begin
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
