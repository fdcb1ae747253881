- id: typed/type-after-setter
  about: Defining a function that assigns a global gives it the type `Any`.
  rules: [typed.global, import.claimed]
  source: |
    set() = (global x = 1)
    x::Int = 2
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "2\n"
    - when: {releases: "<1.8"}
      error: {kind: syntax, reason: typed-global}
    - error: {kind: ErrorException}

- id: typed/type-after-declaration
  about: A bare `global x` leaves the type open.
  rules: [typed.global]
  source: |
    global x
    x::Float64 = 2
    println(x)
  expect:
    - when: {releases: "<1.8"}
      error: {kind: syntax, reason: typed-global}
    - stdout: "2.0\n"

- id: typed/constant-after-type
  about: Until 1.11 a typed global without a value can still become a constant.
  rules: [typed.global, const.after-variable]
  source: |
    global x::Int
    const x = 2
    println(x)
  expect:
    - when: {releases: "<1.8"}
      error: {kind: syntax, reason: typed-global}
    - when: {releases: "<1.12"}
      stdout: "2\n"
    - error: {kind: ErrorException}

- id: typed/setglobal-does-not-convert
  about: "`Mod.x = v` converts to the global's type, and `setglobal!` does not."
  rules: [typed.global, module.qualified-assignment]
  source: |
    module Kit
    x::Float64 = 1
    end
    Kit.x = 2
    println(Kit.x)
    setglobal!(Kit, :x, 3)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.8"}
      error: {kind: syntax, reason: typed-global}
    - when: {releases: "1.8"}
      error: {kind: ErrorException}
    - when: {releases: "<1.12"}
      stdout: "2.0\n"
      error: {kind: ErrorException}
    - stdout: "2.0\n"
      error: {kind: TypeError}

- id: typed/function-between-declarations
  about: A function that declares a global leaves its type open after a bare `global`, except on 1.8.
  rules: [typed.global, global.declared]
  source: |
    global x
    function f()
        global x
        return 0
    end
    global x::Float64
    x = 1
    println(x)
  expect:
    - when: {releases: "<=1.7"}
      error: {kind: syntax, reason: typed-global}
    - when: {releases: "1.8"}
      error: {kind: ErrorException}
    - stdout: "1.0\n"
