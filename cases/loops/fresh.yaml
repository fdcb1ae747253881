- id: loops/body-local-is-gone
  about: A name first assigned in a loop is gone after it, in a function too.
  rules: [local.lifetime, local.assigned]
  tags: [core]
  source: |
    function f()
        for i in 1:2
            x = i
        end
        println(x)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: global}

- id: loops/while-local-is-gone
  about: A name first assigned in a `while` is gone after it.
  rules: [local.lifetime, local.assigned]
  tags: [core]
  source: |
    function f()
        while true
            x = 1
            break
        end
        println(x)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x, scope: global}

- id: loops/body-local-does-not-survive
  about: A loop body's local does not survive into the next pass.
  rules: [loop.fresh-body]
  tags: [core]
  source: |
    function f()
        for i in 1:2
            if i == 1
                x = 10
            end
            println(x)
        end
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "10\n"
      error: {kind: UndefVarError, name: x, scope: local}

- id: loops/body-local-does-not-survive-at-top
  about: A top-level loop body's local does not survive into the next pass.
  rules: [loop.fresh-body, soft.new-local]
  tags: [core]
  source: |
    for i in 1:2
        if i == 1
            x = 10
        end
        println(x)
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "10\n10\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - stdout: "10\n"
      error: {kind: UndefVarError, name: x, scope: local}

- id: loops/previous-value-is-unreadable
  about: A pass cannot read what the last pass assigned further down.
  rules: [loop.fresh-body]
  tags: [core]
  source: |
    function f()
        for i in 1:2
            if i == 2
                println(previous)
            end
            previous = i
        end
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: previous, scope: local}

- id: loops/while-local-does-not-survive
  about: A `while` body's local does not survive into the next pass.
  rules: [loop.fresh-body]
  tags: [core]
  source: |
    function f(n)
        while n < 2
            n += 1
            if n == 1
                x = 10
            end
            println(x)
        end
    end
    f(0)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "10\n10\n"
    - stdout: "10\n"
      error: {kind: UndefVarError, name: x, scope: local}

- id: loops/while-local-does-not-survive-at-top
  about: A top-level `while` body's local does not survive into the next pass.
  rules: [loop.fresh-body, soft.new-local]
  tags: [core]
  source: |
    n = 0
    while n < 2
        global n += 1
        if n == 1
            x = 10
        end
        println(x)
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "10\n10\n"
    - when: {proposal: file-local}
      derived: true
      error: {kind: syntax, reason: global-under-local}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      stdout: "10\n10\n"
    - stdout: "10\n"
      error: {kind: UndefVarError, name: x, scope: local}

- id: loops/declared-local-does-not-survive
  about: A bare `local` in a loop starts each pass with no value.
  rules: [loop.fresh-body, local.declared]
  tags: [core]
  source: |
    for i in 1:2
        local x
        if i == 1
            x = 10
        end
        println(x)
    end
  expect:
    - stdout: "10\n"
      error: {kind: UndefVarError, name: x, scope: local}

- id: loops/isdefined-on-each-pass
  about: A body local is undefined at the start of every pass.
  rules: [loop.fresh-body, name.isdefined]
  source: |
    function f()
        for i in 1:2
            println(@isdefined(x))
            x = i
        end
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      error: {kind: UndefVarError, name: "@isdefined"}
    - stdout: "false\nfalse\n"

- id: loops/continue-clears-locals
  about: A pass that ends by `continue` leaves no local behind.
  rules: [loop.fresh-body, loop.exit]
  tags: [core]
  source: |
    for i in 1:2
        if i == 1
            x = 10
            continue
        end
        println(x)
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "10\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - error: {kind: UndefVarError, name: x, scope: local}

- id: loops/inner-block-local-does-not-survive
  about: A `let` that runs again starts with no values.
  rules: [local.lifetime, let.fresh]
  tags: [core]
  source: |
    for i in 1:2
        let
            if i == 1
                x = 10
            end
            println(x)
        end
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "10\n10\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - stdout: "10\n"
      error: {kind: UndefVarError, name: x, scope: local}

- id: loops/outer-local-survives
  about: A local from outside the loop does carry over between passes.
  rules: [local.enclosing, loop.fresh-body]
  tags: [core]
  source: |
    function f()
        local previous
        for i in 1:3
            if i > 1
                println(previous)
            end
            previous = i
        end
    end
    f()
  expect:
    - stdout: "1\n2\n"

- id: loops/closures-get-own-variable
  about: Each pass's closure has its own loop variable.
  rules: [loop.fresh-variable, closure.capture]
  source: |
    fs = []
    for i in 1:2
        g() = i
        push!(fs, g)
    end
    println(fs[1](), fs[2]())
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "22\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "12\n"

- id: loops/first-closure-keeps-variable
  about: A closure kept from the first pass still sees the first value.
  rules: [loop.fresh-variable, closure.capture]
  tags: [core]
  source: |
    function f()
        kept = 0
        for i in 1:3
            g() = i
            if i == 1
                kept = g
            end
        end
        println(kept())
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: loops/closures-get-own-body-local
  about: Each pass's closure has its own body local.
  rules: [loop.fresh-body, closure.capture]
  source: |
    fs = []
    for i in 1:2
        x = i * 10
        g() = x
        push!(fs, g)
    end
    println(fs[1](), fs[2]())
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "2020\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1020\n"

- id: loops/closure-changes-own-pass-only
  about: A closure that assigns the loop variable changes only its own pass's variable.
  rules: [loop.fresh-variable, closure.capture]
  source: |
    fs = []
    for i in 1:2
        g() = (i += 10)
        push!(fs, g)
    end
    fs[1]()
    println(fs[1](), " ", fs[2]())
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "22 32\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "21 12\n"

- id: loops/closures-over-reused-name
  about: A local named like the loop variable does not make the closures share it.
  rules: [loop.fresh-variable, loop.reused-variable]
  source: |
    function f(fs)
        i = 0
        for i in 1:2
            g() = i
            push!(fs, g)
        end
        println(fs[1](), fs[2]())
    end
    f([])
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=0.7"}
      stdout: "22\n"
    - stdout: "12\n"

- id: loops/while-closures-get-own-local
  about: Each pass of a `while` gives its closure a new body local.
  rules: [loop.fresh-body, closure.capture]
  source: |
    function f(fs, n)
        while n < 2
            n += 1
            k = n
            g() = k
            push!(fs, g)
        end
        println(fs[1](), fs[2]())
    end
    f([], 0)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "22\n"
    - stdout: "12\n"

- id: loops/while-closures-share-counter
  about: Closures made in a `while` share a counter that lives outside it.
  rules: [closure.capture, loop.fresh-body]
  links:
    - https://github.com/JuliaLang/julia/pull/23397
  source: |
    function f(fs)
        n = 0
        while n < 2
            n += 1
            g() = n
            push!(fs, g)
        end
        println(fs[1](), fs[2]())
    end
    f([])
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "22\n"

- id: loops/while-closures-share-argument
  about: Closures made in a `while` share an argument that the loop counts with.
  rules: [closure.capture, function.argument]
  source: |
    function f(fs, n)
        while n < 2
            n += 1
            g() = n
            push!(fs, g)
        end
        println(fs[1](), fs[2]())
    end
    f([], 0)
  expect:
    - stdout: "22\n"
  knownBugs:
    - when: {releases: ">=1.6"}
      about: Lowering gives each closure a copy of an argument that has one assignment, although that is in a loop.
      link: https://github.com/JuliaLang/julia/pull/60597
      stdout: "12\n"
