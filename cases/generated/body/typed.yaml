# Made by `npm run generate`. Change cases/generators/forms/, not this file.

- id: generated/body/typed/new-local
  about: A name that is first assigned in a typed comprehension is a local of that alone, and leaves a global as it is.
  rules: [local.assigned, comprehension.typed]
  generated: true
  source: |
    x = 0
    function main()
        Int[if true
            x = 1
            println(x)
            0
        end for i in 1:1]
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

- id: generated/body/typed/enclosing
  about: Code in a typed comprehension reads and assigns an enclosing local.
  rules: [local.enclosing, comprehension.typed]
  generated: true
  source: |
    function main()
        x = 1
        Int[if true
            println(x)
            x = 2
            0
        end for i in 1:1]
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n2\n"

- id: generated/body/typed/local
  about: "`local` in a typed comprehension makes a new variable, whether a local or a global has the name."
  rules: [local.declared, comprehension.typed]
  generated: true
  source: |
    x = 0
    function main()
        y = 1
        Int[if true
            local x = 10
            local y = 20
            println(x + y)
            0
        end for i in 1:1]
        println(x + y)
    end
    main()
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "30\n1\n0\n"

- id: generated/body/typed/global
  about: "`global` in a typed comprehension makes an assignment reach the global."
  rules: [global.declared, comprehension.typed]
  generated: true
  source: |
    x = 0
    function main()
        Int[if true
            global x
            x = 1
            0
        end for i in 1:1]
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

- id: generated/body/typed/inherited-global
  about: A function's `global` holds in a typed comprehension within it.
  rules: [global.inherited, comprehension.typed]
  generated: true
  source: |
    x = 0
    function main()
        global x
        Int[if true
            x = 1
            0
        end for i in 1:1]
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

- id: generated/body/typed/typed
  about: An assignment in a typed comprehension converts to the type of the enclosing local.
  rules: [typed.local, comprehension.typed]
  generated: true
  source: |
    function main()
        x::Float64 = 0
        Int[if true
            x = 1
            0
        end for i in 1:1]
        println(x)
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1.0\n"

- id: generated/body/typed/unassigned
  about: Each time that code in a typed comprehension runs, its locals start without a value.
  rules: [local.lifetime, comprehension.typed]
  generated: true
  source: |
    function main()
        runs = [0]
        Int[if true
            runs[1] += 1
            if runs[1] == 1
                x = 1
            end
            println(x)
            0
        end for i in 1:2]
    end
    main()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"
      error: {kind: UndefVarError, name: x}

- id: generated/body/typed/captured
  about: Each time that code in a typed comprehension runs, its closures capture a new variable, and not a copy of it.
  rules: [closure.capture, comprehension.typed]
  generated: true
  source: |
    function main()
        closures = []
        Int[if true
            x = 1
            function bump()
                x += 1
                println(x)
            end
            push!(closures, bump)
            x = 10
            0
        end for i in 1:2]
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

- id: generated/body/typed/local-function
  about: A function that is defined in a typed comprehension is local to it, and hides a global function.
  rules: [function.local-method, comprehension.typed]
  generated: true
  source: |
    g() = 0
    function main()
        Int[if true
            g() = 1
            println(g())
            0
        end for i in 1:1]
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

- id: generated/body/typed/deep
  about: Three scopes down, within a closure, a typed comprehension still assigns outer locals and keeps its own.
  rules: [closure.capture, comprehension.typed]
  generated: true
  source: |
    function main()
        x = 1
        function inner()
            for k in 1:1
                Int[if true
                    x = 2
                    y = 3
                    0
                end for i in 1:1]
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

- id: generated/body/typed/top-level
  about: At top level, a name that is first assigned in a typed comprehension does not become a global.
  rules: [local.lifetime, comprehension.typed]
  generated: true
  source: |
    Int[if true
        x = 1
        println(x + 1)
        0
    end for i in 1:1]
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

- id: generated/body/typed/existing-global
  about: At top level, code in a typed comprehension assigns the name of a global.
  rules: [soft.existing-global, comprehension.typed]
  generated: true
  source: |
    x = 0
    Int[if true
        x = 1
        println(x + 1)
        0
    end for i in 1:1]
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
    - when: {releases: ["0.6", ">=1.5"], context: [repl, ijulia]}
      derived: true
      stdout: "2\n1\n"
    - when: {releases: "0.7"}
      derived: true
      stdout: "2\n1\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - when: {releases: "1.0 - 1.4"}
      derived: true
      stdout: "2\n0\n"
    - stdout: "2\n0\n"
      warnings: [{kind: ambiguous-soft-scope, name: x}]
