- id: closures/capture-in-branch-sees-later-passes
  about: Closures made in a branch of a loop share the outer local that the branch assigns.
  rules: [closure.capture]
  source: |
    function f(fs)
        local k
        for n in 1:2
            if n > 0
                k = n
                push!(fs, () -> k)
            end
        end
        println(fs[1](), fs[2]())
    end
    f([])
  expect:
    - stdout: "22\n"
  knownBugs:
    - when: {releases: ">=1.2"}
      about: Each closure is given a copy of the variable.
      link: https://github.com/JuliaLang/julia/pull/60597
      stdout: "12\n"

- id: closures/loop-local-is-fresh-beside-function
  about: A top-level loop's local does not survive a pass, although the loop also defines a function.
  rules: [loop.fresh-body]
  source: |
    for i in 1:2
        g() = 0
        println(@isdefined x)
        x = i
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "false\ntrue\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      none: 0.6 has no `@isdefined`.
    - stdout: "false\nfalse\n"
  knownBugs:
    - when: {releases: "1.10"}
      about: Julia interprets a loop that defines a function, and its interpreter does not empty the local.
      link: https://github.com/JuliaLang/julia/pull/51990
      stdout: "false\ntrue\n"

- id: closures/bare-declaration-creates-nothing
  about: "`function g end` does not assign a local function's name if a method follows."
  rules: [function.local-method]
  source: |
    function f()
        function g end
        println(@isdefined g)
        g(a) = 1
    end
    f()
  expect:
    - when: {releases: "0.6"}
      none: 0.6 has no `@isdefined`.
    - stdout: "false\n"

- id: closures/global-beside-captured-read
  about: A `global` in one block of a closure leaves the captured argument to the closures outside that block.
  rules: [closure.capture, global.declared]
  source: |
    function f(x)
        function g()
            h() = x
            let
                global x = 2
            end
            return h()
        end
        return g()
    end
    println(f(1))
  expect:
    - stdout: "1\n"
  knownBugs:
    - when: {releases: "<=1.11"}
      about: Lowering takes the captured name for the global throughout the closure.
      link: https://github.com/JuliaLang/julia/pull/57648
      stdout: "2\n"
    - when: {releases: "1.12"}
      about: Lowering leaves the captured name unresolved, and Julia stops with an internal error.
      link: https://github.com/JuliaLang/julia/pull/57648
      error: {kind: ErrorException}

- id: closures/global-beside-shared-local
  about: A `global` in one block of a statement has no bearing, from 1.5, on a captured local of that name in another.
  rules: [closure.capture, global.declared]
  source: |
    begin
        let
            global x = 2
        end
        let
            g = () -> x
            local x = 1
            println(g())
        end
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.4"}
      error: {kind: syntax, reason: global-under-local}
    - stdout: "1\n2\n"
  knownBugs:
    - when: {releases: "1.4 - 1.12"}
      about: Lowering takes the declared name for the local, and Julia refuses its own output.
      error: {kind: syntax, reason: invalid-form}

- id: closures/captures-of-each-pass-share-outer-local
  about: Closures made straight in a loop's body share the outer local that each pass assigns.
  rules: [closure.capture]
  source: |
    function f(fs)
        local k
        for n in 1:2
            k = n
            push!(fs, () -> k)
        end
        println(fs[1](), fs[2]())
    end
    f([])
  expect:
    - stdout: "22\n"
  knownBugs:
    - when: {releases: ["1.2 - 1.5", ">=1.14"]}
      about: Each closure is given a copy of the variable.
      link: https://github.com/JuliaLang/julia/issues/37690
      stdout: "12\n"

- id: closures/loop-local-is-fresh-beside-plain-comprehension
  about: Each pass of a top-level loop has new locals, also beside a comprehension that only copies.
  rules: [local.lifetime]
  source: |
    for i in 1:2
        [k for k in 1:1]
        println(@isdefined(x))
        x = i
    end
  expect:
    - when: {proposal: [global-default, module-strict, first-use]}
      derived: true
      stdout: "false\ntrue\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      error: {kind: UndefVarError, name: "@isdefined"}
    - stdout: "false\nfalse\n"
