- id: modules/has-own-globals
  about: A module's global is not the global of that name outside it.
  rules: [module.own-globals]
  source: |
    x = "outside"
    module Kit
    x = "inside"
    end
    println(x)
    println(Kit.x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "outside\ninside\n"

- id: modules/does-not-see-outside
  about: A module does not see the globals of the module around it.
  rules: [module.own-globals]
  source: |
    x = 1
    module Kit
    println(x)
    end
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x}

- id: modules/inner-does-not-see-outer
  about: A nested module does not see its parent's globals.
  rules: [module.own-globals]
  source: |
    module Outer
    x = 1
    module Inner
    println(x)
    end
    end
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x}

- id: modules/outside-does-not-see-in
  about: A module's global cannot be read from outside without the module's name.
  rules: [module.own-globals]
  source: |
    module Kit
    x = 1
    end
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x}

- id: modules/function-reads-home
  about: A function reads the globals of the module that defined it, whoever calls it.
  rules: [module.function-home]
  source: |
    module Kit
    x = "Kit"
    peek_x() = x
    end
    x = "caller"
    println(Kit.peek_x())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "Kit\n"

- id: modules/function-assigns-home
  about: "`global` in a function means the module that defined the function."
  rules: [module.function-home, global.declared]
  source: |
    module Kit
    x = 1
    set_x() = (global x = 2)
    end
    x = 1
    Kit.set_x()
    println(x, Kit.x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "12\n"

- id: modules/method-reads-own-home
  about: A method that is added to another module's function reads the globals of the module where it was written.
  rules: [module.function-home, import.extension]
  source: |
    module Kit
    x = "Kit"
    describe(::Int) = x
    end
    x = "caller"
    Kit.describe(::String) = x
    println(Kit.describe(1))
    println(Kit.describe("a"))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "Kit\ncaller\n"

- id: modules/current-module-is-lexical
  about: "`@__MODULE__` is the module in which it is written, not the caller's."
  rules: [module.function-home]
  source: |
    module Kit
    home() = @__MODULE__
    end
    println(Kit.home() === Kit)
  expect:
    - when: {releases: "0.6"}
      error: {kind: UndefVarError, name: "@__MODULE__"}
    - stdout: "true\n"

- id: modules/body-loop-is-strict
  about: A loop in a module's body makes a local, with no warning, in a file and at the prompt alike.
  rules: [module.body, soft.existing-global]
  source: |
    module Kit
    x = 1
    for i in 1:1
        x = 2
    end
    println(x)
    end
  expect:
    - when: {proposal: global-default}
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
    - stdout: "1\n"

- id: modules/body-loop-update-fails
  about: A loop in a module's body cannot update a global without `global`, even at the prompt.
  rules: [module.body, soft.existing-global]
  source: |
    module Kit
    total = 0
    for i in 1:2
        total += i
    end
    println(total)
    end
  expect:
    - when: {proposal: [global-default, first-use]}
      derived: true
      stdout: "3\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      stdout: "3\n"
    - when: {releases: "0.7"}
      stdout: "3\n"
      warnings: [{kind: deprecated-implicit-global, name: total}]
    - error: {kind: UndefVarError, name: total}

- id: modules/body-runs-statement-by-statement
  about: A module's body is expanded one statement at a time, so it can use a macro that it defines.
  rules: [module.body, macro.definition]
  source: |
    module Kit
    macro one()
        1
    end
    println(@one)
    end
  expect:
    - stdout: "1\n"

- id: modules/body-error-comes-late
  about: A scope error in a module's body is raised only when its statement is reached.
  rules: [module.body, error.local-and-global]
  source: |
    module Kit
    println("first")
    let x = 1
        global x
    end
    end
  expect:
    - stdout: "first\n"
      error: {kind: syntax, reason: local-and-global}

- id: modules/body-local-lasts-one-statement
  about: A `local` in a module's body is gone by the next statement.
  rules: [module.body, local.top-level]
  source: |
    module Kit
    local x = 1
    println(x)
    end
  expect:
    - error: {kind: UndefVarError, name: x}

- id: modules/not-in-block
  about: A module cannot be defined inside a `let`.
  rules: [module.name, error.not-at-top-level]
  source: |
    let
        module Kit
        end
    end
  expect:
    - when: {releases: "0.6"}
      none: Not established for 0.6.
    - error: {kind: syntax, reason: not-at-top-level}

- id: modules/name-is-constant
  about: A module's name is a constant of the module around it.
  rules: [module.name]
  source: |
    module Kit
    end
    println(Kit isa Module)
    Kit = 1
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: Kit, scope: local}
    - stdout: "true\n"
      error: {kind: ErrorException}

- id: modules/knows-own-name
  about: A module can name itself, and so reach its global where an argument hides it.
  rules: [module.name, module.qualified-read]
  source: |
    module Kit
    x = "global"
    f(x) = Kit.x
    end
    println(Kit.f("local"))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "global\n"

- id: modules/redefinition-starts-afresh
  about: Defining a module again makes a new module, without the old one's globals.
  rules: [module.name, warning.module-replaced]
  source: |
    module Kit
    x = 1
    end
    module Kit
    end
    println(isdefined(Kit, :x))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: ">=1.12"}
      stdout: "false\n"
    - stdout: "false\n"
      warnings: [{kind: module-replaced, name: Kit}]

- id: modules/redefinition-keeps-old-functions
  about: A function of a module that was replaced still reads the old module's globals.
  rules: [module.name, module.function-home, warning.module-replaced]
  source: |
    module Kit
    x = "old"
    f() = x
    end
    kept = Kit.f
    module Kit
    x = "new"
    end
    println(kept())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: ">=1.12"}
      stdout: "old\n"
    - stdout: "old\n"
      warnings: [{kind: module-replaced, name: Kit}]

- id: modules/main-reaches-hidden-global
  about: "`Main.x` reads the global that an argument hides."
  rules: [module.qualified-read]
  source: |
    x = "global"
    f(x) = Main.x
    println(f("local"))
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: x, scope: global}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "global\n"

- id: modules/main-from-inside-module
  about: "`Main` is visible in every module."
  rules: [module.qualified-read]
  source: |
    x = "Main"
    module Kit
    println(Main.x)
    end
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: x, scope: global}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "Main\n"

- id: modules/qualified-needs-no-export
  about: A qualified name that the module lacks is an UndefVarError; one that it has needs no `export`.
  rules: [module.qualified-read]
  source: |
    module Kit
    x = 1
    end
    println(Kit.x)
    println(Kit.y)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"
      error: {kind: UndefVarError, name: "y"}

- id: modules/local-hides-module
  about: The `Kit` of `Kit.x` is an ordinary name, which an argument can hide.
  rules: [module.qualified-read, function.argument]
  source: |
    module Kit
    x = "Kit"
    end
    module Other
    x = "Other"
    end
    f(Kit) = Kit.x
    println(f(Other))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "Other\n"

- id: modules/base-reaches-hidden-function
  about: "`Base.max` reaches a function that the module's own global hides."
  rules: [module.qualified-read]
  source: |
    max = 5
    println(Base.max(max, 7))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "7\n"

- id: modules/qualified-assignment
  about: "`Kit.x = 2` is an error until 1.9."
  rules: [module.qualified-assignment]
  source: |
    module Kit
    x = 1
    end
    Kit.x = 2
    println(Kit.x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.8"}
      error: {kind: ErrorException}
    - stdout: "2\n"

- id: modules/qualified-assignment-of-new-name
  about: Only in 1.9 and 1.10 does `Kit.x = 2` create a global that the module lacks.
  rules: [module.qualified-assignment]
  source: |
    module Kit
    end
    Kit.x = 2
    println(Kit.x)
  expect:
    - when: {releases: "1.9 - 1.10"}
      stdout: "2\n"
    - error: {kind: ErrorException}

- id: modules/qualified-assignment-of-declared-name
  about: From 1.9 `Kit.x = 2` can give a first value to a global that the module declared.
  rules: [module.qualified-assignment]
  source: |
    module Kit
    global x
    end
    Kit.x = 2
    println(Kit.x)
  expect:
    - when: {releases: "<=1.8"}
      error: {kind: ErrorException}
    - stdout: "2\n"

- id: modules/qualified-assignment-in-own-module
  about: Until 1.9 even a module's own function cannot assign through a qualified name.
  rules: [module.qualified-assignment]
  source: |
    module Kit
    x = 1
    set_x(x) = (Kit.x = x)
    end
    Kit.set_x(2)
    println(Kit.x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.8"}
      error: {kind: ErrorException}
    - stdout: "2\n"

- id: modules/qualified-mutation
  about: Changing the object that another module's global holds is allowed in every release.
  rules: [module.qualified-assignment]
  source: |
    module Kit
    x = Ref(1)
    end
    Kit.x[] = 2
    println(Kit.x[])
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"

- id: modules/setglobal
  about: "`setglobal!` and `getglobal` exist from 1.9."
  rules: [module.qualified-assignment]
  source: |
    module Kit
    x = 1
    end
    setglobal!(Kit, :x, 2)
    println(getglobal(Kit, :x))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.8"}
      error: {kind: UndefVarError, name: setglobal!}
    - stdout: "2\n"

- id: modules/setglobal-of-new-name
  about: From 1.11 `setglobal!` cannot create a global.
  rules: [module.qualified-assignment]
  source: |
    module Kit
    end
    setglobal!(Kit, :x, 2)
    println(Kit.x)
  expect:
    - when: {releases: "<=1.8"}
      error: {kind: UndefVarError, name: setglobal!}
    - when: {releases: "<=1.10"}
      stdout: "2\n"
    - error: {kind: ErrorException}

- id: modules/isdefined-ignores-locals
  about: "`isdefined` asks about a module's global, never about a local."
  rules: [module.reflection]
  source: |
    module Kit
    f(x) = isdefined(Kit, :x)
    end
    println(Kit.f(1))
  expect:
    - stdout: "false\n"

- id: modules/isdefined-needs-a-value
  about: A global that is declared but not assigned is not defined.
  rules: [module.reflection]
  source: |
    module Kit
    global x
    end
    println(isdefined(Kit, :x))
  expect:
    - stdout: "false\n"

- id: modules/isconst-of-definitions
  about: A function's name is a constant, and a variable that holds a function is not.
  rules: [module.reflection]
  source: |
    module Kit
    named() = 1
    held = () -> 1
    end
    println(isconst(Kit, :named))
    println(isconst(Kit, :held))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "true\nfalse\n"

- id: modules/bare-lacks-base
  about: A `baremodule` does not see Base's names, operators included.
  rules: [module.bare]
  source: |
    baremodule Bare
    x = 1 + 1
    end
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: +}

- id: modules/bare-has-core
  about: A `baremodule` sees Core's names.
  rules: [module.bare]
  source: |
    baremodule Bare
    x = typeof(1) === Int
    end
    println(Bare.x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "true\n"

- id: modules/bare-can-use-base
  about: A `baremodule` sees Base's names after `using Base`.
  rules: [module.bare, import.using]
  source: |
    baremodule Bare
    using Base
    println(1 + 1)
    end
  expect:
    - stdout: "2\n"

- id: modules/isdefined-sees-borrowed-name
  about: "`@isdefined` is true for a name that the module has through `using`."
  rules: [name.isdefined]
  source: |
    module Kit
    export x
    x = 1
    end
    using .Kit
    println(@isdefined(x), " ", @isdefined(sum))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      error: {kind: UndefVarError, name: "@isdefined"}
    - stdout: "true true\n"
