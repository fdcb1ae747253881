- id: eval/include-assigns-global
  about: An included file assigns globals, not the locals of the function that includes it.
  rules: [eval.include]
  source: |
    path = tempname()
    write(path, "x = 2")
    x = 0
    function f()
        x = 1
        include(path)
        return x
    end
    println(f(), x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "11\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "12\n"

- id: eval/include-misses-local
  about: An included file does not see the variable of a loop around the call.
  rules: [eval.include]
  source: |
    path = tempname()
    write(path, "println(i)")
    for i in 1:1
        include(path)
    end
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: i}

- id: eval/include-runs-in-own-module
  about: A module's `include` runs the file in that module.
  rules: [eval.include]
  source: |
    module Kit
    path = tempname()
    write(path, "x = 1")
    include(path)
    end
    println(Kit.x)
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"
      error: {kind: UndefVarError, name: x}

- id: eval/include-new-global-is-too-new
  about: From 1.12 a function does not see a global that a file which it includes creates.
  rules: [eval.include, world.binding]
  links:
    - https://github.com/JuliaLang/julia/issues/58511
  source: |
    path = tempname()
    write(path, "x = 1")
    function f()
        include(path)
        return x
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.12"}
      stdout: "1\n"
    - error: {kind: UndefVarError, name: x}

- id: eval/include-in-block-moves-world
  about: Top-level code sees what its `include` defined, within the same statement.
  rules: [eval.include, world.top-level]
  source: |
    path = tempname()
    write(path, "f() = 1")
    begin
        include(path)
        println(f())
    end
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: eval/include-loop-is-never-soft
  about: A loop in an included file follows a file's rule, even at the prompt.
  rules: [eval.include, soft.existing-global]
  source: |
    path = tempname()
    write(path, "for i in 1:1; x = 2; end")
    x = 1
    include(path)
    println(x)
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {proposal: first-use}
      derived: true
      error: {kind: syntax, reason: ambiguous-first-use}
    - when: {releases: "0.6"}
      stdout: "2\n"
    - when: {releases: "0.7"}
      stdout: "2\n"
      warnings: [{kind: deprecated-implicit-global, name: x}]
    - when: {releases: "<1.5"}
      stdout: "1\n"
    - stdout: "1\n"
      warnings: [{kind: ambiguous-soft-scope, name: x}]

- id: eval/include-path-is-relative-to-file
  about: A path in an included file starts from that file's folder.
  rules: [eval.include]
  source: |
    folder = mktempdir()
    write(joinpath(folder, "inner.jl"), "x = 1")
    write(joinpath(folder, "outer.jl"), "include(\"inner.jl\") + x")
    println(include(joinpath(folder, "outer.jl")))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"

- id: eval/world-closure-moves-world
  about: Making a closure moves top-level code to the latest world, so each pass sees what the one before defined.
  rules: [world.top-level]
  source: |
    f() = 1
    for i in 1:2
        g = () -> (eval(:(f() = 2)); f())
        println(g())
    end
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "1\n1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n2\n"
