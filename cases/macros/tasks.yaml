- id: macros/async-does-not-assign-global
  about: The body of `@async` is a function, so it does not assign a global even at the prompt.
  rules: [macro.tasks]
  tags: [task]
  source: |
    x = 1
    wait(@async x = 2)
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "2\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: The oracle does not model tasks as 0.6 and 0.7 have them.
    - stdout: "1\n"

- id: macros/async-shares-local
  about: The body of `@async` assigns a local of the function around it.
  rules: [macro.tasks, closure.capture]
  tags: [task]
  source: |
    function f()
        x = 1
        wait(@async x = 2)
        x
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: The oracle does not model tasks as 0.6 and 0.7 have them.
    - stdout: "2\n"

- id: macros/async-local-is-gone
  about: A name that only the body of `@async` assigns is its own.
  rules: [macro.tasks]
  tags: [task]
  source: |
    function f()
        wait(@async x = 2)
        x
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: The oracle does not model tasks as 0.6 and 0.7 have them.
    - error: {kind: UndefVarError, name: x}

- id: macros/async-sees-later-value
  about: A task reads a variable when it runs, and not when it is made.
  rules: [macro.tasks, closure.capture]
  tags: [task]
  source: |
    function f()
        x = 1
        t = @async x
        x = 2
        fetch(t)
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: The oracle does not model tasks as 0.6 and 0.7 have them.
    - stdout: "2\n"

- id: macros/async-interpolation-copies
  about: "`$x` in `@async` takes the value of `x` as the task is made."
  rules: [macro.tasks]
  tags: [task]
  source: |
    function f()
        x = 1
        t = @async 10 * $x
        x = 2
        fetch(t)
    end
    println(f())
  expect:
    - when: {releases: "<1.4"}
      none: "Tasks interpolate from 1.4."
    - stdout: "10\n"

- id: macros/async-return-leaves-task
  about: "`return` in the body of `@async` ends the task, and not the function around it."
  rules: [macro.tasks]
  tags: [task]
  source: |
    function f()
        t = @async return 1
        fetch(t) + 10
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: The oracle does not model tasks as 0.6 and 0.7 have them.
    - stdout: "11\n"

- id: macros/tasks-get-own-loop-variable
  about: Tasks that a loop starts each see the variable of their own pass.
  rules: [macro.tasks, loop.variable]
  tags: [task]
  source: |
    tasks = []
    for i in 1:2
        push!(tasks, @async 10 * i)
    end
    println(fetch(tasks[1]), " ", fetch(tasks[2]))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: The oracle does not model tasks as 0.6 and 0.7 have them.
    - stdout: "10 20\n"

- id: macros/spawn-shares-local
  about: The body of `@spawn` shares a name that the function around it assigns, even further down.
  rules: [macro.tasks, closure.capture]
  tags: [task]
  source: |
    function f()
        wait(Threads.@spawn x = 2)
        println(x)
        x = 3
    end
    f()
  expect:
    - when: {releases: "<1.3"}
      none: "`Threads.@spawn` exists from 1.3."
    - stdout: "2\n"

- id: macros/spawn-does-not-assign-global
  about: The body of `@spawn` is a function, so it does not assign a global even at the prompt.
  rules: [macro.tasks]
  tags: [task]
  source: |
    x = 1
    wait(Threads.@spawn x = 2)
    println(x)
  expect:
    - when: {releases: "<1.3"}
      none: "`Threads.@spawn` exists from 1.3."
    - stdout: "1\n"

- id: macros/threads-loop-is-hard
  about: The loop of `@threads` stands in a function, so it does not assign a global even at the prompt.
  rules: [macro.tasks]
  tags: [task]
  source: |
    x = 0
    Threads.@threads for i in 1:1
        x = i
    end
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: The oracle does not model tasks as 0.6 and 0.7 have them.
    - stdout: "0\n"

- id: macros/threads-loop-shares-local
  about: The loop of `@threads` assigns a local of the function around it, but has its own variable.
  rules: [macro.tasks, loop.variable]
  tags: [task]
  source: |
    function f()
        x = i = 0
        Threads.@threads for i in 5:5
            x = i
        end
        println(x, i)
    end
    f()
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.0"}
      none: The oracle does not model tasks as 0.6 and 0.7 have them.
    - stdout: "50\n"
