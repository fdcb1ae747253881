- id: macros/variable-does-not-clobber
  about: A variable that a macro assigns is not the caller's local of that name.
  rules: [macro.hygiene]
  source: |
    macro scratch()
        :(x = "macro")
    end
    function f()
        x = "caller"
        @scratch
        x
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "caller\n"

- id: macros/variable-does-not-leak
  about: The caller cannot read a variable that a macro assigned at top level.
  rules: [macro.hygiene]
  source: |
    macro scratch()
        :(x = 1)
    end
    @scratch
    println(x)
  expect:
    - error: {kind: UndefVarError, name: x}

- id: macros/each-call-has-its-own
  about: Two calls of one macro do not share a variable.
  rules: [macro.hygiene]
  source: |
    macro reader()
        quote
            n = 0
            () -> (n += 1)
        end
    end
    function f()
        first_counter = @reader
        second_counter = @reader
        first_counter()
        second_counter()
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: macros/renamed-throughout
  about: A name that a macro assigns anywhere is renamed everywhere in its result, so an earlier read misses the global.
  rules: [macro.hygiene]
  source: |
    x = 1
    macro bump()
        :(x = x + 1)
    end
    @bump
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x}

- id: macros/loop-variable-renamed-outside-loop
  about: A loop variable in a macro's result is renamed outside the loop too, so a read after it misses the global.
  rules: [macro.hygiene]
  source: |
    k = "global"
    macro after()
        quote
            for k in 1:1
            end
            k
        end
    end
    println(@after)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      none: On 0.6 a top-level loop's variable follows other rules, which are not the point here.
    - error: {kind: UndefVarError, name: k}

- id: macros/loop-variable-does-not-capture
  about: A macro's loop variable does not hide the caller's variable from escaped code.
  rules: [macro.hygiene, macro.escape]
  source: |
    macro twice(code)
        :(for i in 1:2
            $(esc(code))
        end)
    end
    f(i) = @twice println(i)
    f(7)
  expect:
    - stdout: "7\n7\n"

- id: macros/let-variable-does-not-capture
  about: A macro's `let` variable does not hide the caller's variable from escaped code.
  rules: [macro.hygiene, macro.escape]
  source: |
    macro plus_one(code)
        :(let x = 1
            x + $(esc(code))
        end)
    end
    f(x) = @plus_one x
    println(f(10))
  expect:
    - stdout: "11\n"

- id: macros/argument-does-not-capture
  about: The argument of a function that a macro makes does not hide the caller's variable from escaped code.
  rules: [macro.hygiene, macro.escape]
  source: |
    macro delay(code)
        :(x -> $(esc(code)))
    end
    f(x) = (@delay x)("inner")
    println(f("caller"))
  expect:
    - stdout: "caller\n"

- id: macros/catch-variable-does-not-clobber
  about: A macro's catch variable does not overwrite the caller's local, as a written one would.
  rules: [macro.hygiene, try.catch-variable]
  source: |
    macro swallow()
        :(try
            error("lost")
        catch e
        end)
    end
    function f()
        e = "caller"
        @swallow
        e
    end
    println(f())
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "caller\n"

- id: macros/free-name-skips-local
  about: A name that a macro only reads is a global, even where the caller has a local of that name.
  rules: [macro.free-name]
  source: |
    x = "global"
    macro peek()
        :x
    end
    f(x) = @peek
    println(f("local"))
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: x, scope: global}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "global\n"

- id: macros/free-name-is-home-global
  about: A name that a macro only reads is looked up in the module that defined the macro.
  rules: [macro.free-name]
  source: |
    module Kit
    x = "Kit"
    macro peek()
        :x
    end
    end
    x = "caller"
    println(Kit.@peek)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "Kit\n"

- id: macros/free-name-has-no-fallback
  about: A name that the macro's module lacks is undefined, although the caller's module has it.
  rules: [macro.free-name]
  source: |
    module Kit
    macro peek()
        :x
    end
    end
    x = "caller"
    println(Kit.@peek)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - error: {kind: UndefVarError, name: x}

- id: macros/free-function-cannot-be-hidden
  about: The caller's local cannot replace a function that a macro's result calls.
  rules: [macro.free-name]
  source: |
    macro say()
        :(println("said"))
    end
    f(println) = @say
    f(0)
  expect:
    - stdout: "said\n"

- id: macros/update-of-free-name
  about: "An updating operator makes no variable of the macro's: it is an error until 1.12, and then assigns the global."
  rules: [macro.free-name, error.invalid-assignment]
  source: |
    count_so_far = 0
    macro tick()
        :(count_so_far += 1)
    end
    f() = @tick
    f()
    println(count_so_far)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<=1.11"}
      error: {kind: syntax, reason: invalid-assignment}
    - stdout: "1\n"

- id: macros/unescaped-argument-reads-global
  about: An argument that a macro returns without `esc` reads the global, not the caller's local.
  rules: [macro.unescaped-argument]
  source: |
    x = "global"
    macro same(code)
        code
    end
    f(x) = @same x
    println(f("local"))
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: x, scope: global}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "global\n"

- id: macros/unescaped-argument-misses-local
  about: A macro that forgets `esc` works on a global and fails on a local.
  rules: [macro.unescaped-argument]
  source: |
    macro same(code)
        code
    end
    a = 1
    println(@same a)
    f(b) = @same b
    println(f(2))
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: a, scope: global}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"
      error: {kind: UndefVarError, name: b}

- id: macros/unescaped-assignment-is-lost
  about: An assignment that a macro returns without `esc` goes to a renamed variable.
  rules: [macro.unescaped-argument]
  source: |
    macro same(code)
        code
    end
    x = 1
    @same x = 2
    println(x)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "1\n"

- id: macros/unescaped-argument-meets-variable
  about: An unescaped argument is captured by the macro's own variable of that name.
  rules: [macro.unescaped-argument]
  source: |
    macro with_x(code)
        quote
            x = "macro"
            $code
        end
    end
    f(x) = @with_x x
    println(f("caller"))
  expect:
    - stdout: "macro\n"

- id: macros/global-assignment-is-callers
  about: A macro's `global` assignment lands in the caller's module.
  rules: [macro.global-declaration]
  links:
    - https://github.com/JuliaLang/julia/issues/53667
  source: |
    module Kit
    macro mark()
        :(global stamp = 1)
    end
    end
    Kit.@mark
    println(stamp)
    println(isdefined(Kit, :stamp))
  expect:
    - stdout: "1\nfalse\n"

- id: macros/global-is-read-from-home
  about: After a macro's `global` assignment, the macro's own read of that name still goes to the macro's module.
  rules: [macro.global-declaration]
  links:
    - https://github.com/JuliaLang/julia/issues/53667
  source: |
    module Kit
    stamp = "Kit"
    macro mark()
        quote
            global stamp = "caller"
            stamp
        end
    end
    end
    println(Kit.@mark)
    println(stamp)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "Kit\ncaller\n"

- id: macros/global-from-function
  about: A macro's `global` assignment is not renamed, so it reaches the global from inside a function.
  rules: [macro.global-declaration]
  source: |
    x = 1
    macro set()
        :(global x = 2)
    end
    f() = @set
    f()
    println(x)
  expect:
    - when: {proposal: file-local}
      derived: true
      stdout: "1\n"
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "2\n"

- id: macros/global-and-local
  about: A macro's result may no more declare one name both global and local than written code may.
  rules: [macro.global-declaration, error.local-and-global]
  links:
    - https://github.com/JuliaLang/julia/pull/62013
  source: |
    macro both()
        :(let
            global x = 1
            local x = 2
        end)
    end
    @both
    println(x)
  expect:
    - error: {kind: syntax, reason: local-and-global}
  knownBugs:
    - when: {releases: ">=0.7"}
      about: The `local` is taken for an assignment to the global, and no conflict is reported.
      link: https://github.com/JuliaLang/julia/pull/62013
      stdout: "2\n"

- id: macros/let-bound-function
  about: The argument of a function that a macro binds in a `let` header is one of the macro's variables.
  rules: [macro.hygiene, let.binding]
  links:
    - https://github.com/JuliaLang/julia/issues/44572
  source: |
    macro four()
        :(let double(n) = 2n
            double(2)
        end)
    end
    println(@four)
  expect:
    - stdout: "4\n"
  knownBugs:
    - when: {releases: ">=0.7"}
      about: The argument is taken for a global of the macro's module, which no argument can be.
      link: https://github.com/JuliaLang/julia/issues/44572
      error: {kind: syntax}

- id: macros/comprehension-in-let-header
  about: A comprehension's variable in a macro's `let` header is local, and leaves no global behind.
  rules: [macro.hygiene, comprehension.variable]
  links:
    - https://github.com/JuliaLang/julia/issues/53673
  source: |
    module Kit
    macro total()
        :(let items = Int[k for k in 1:3]
            sum(items)
        end)
    end
    end
    println(Kit.@total)
    println(isdefined(Kit, :k))
  expect:
    - stdout: "6\nfalse\n"
  knownBugs:
    - when: {releases: "1.11"}
      about: The variable is not renamed, so the loop tries to make a global in the macro's module.
      link: https://github.com/JuliaLang/julia/issues/53673
      error: {kind: ErrorException}
    - when: {releases: "0.7 - 1.10"}
      about: The variable is not renamed, so the loop assigns a global of the macro's module.
      link: https://github.com/JuliaLang/julia/issues/53673
      stdout: "6\ntrue\n"

- id: macros/function-in-block-is-renamed
  about: A function that a macro defines inside a block is renamed like any variable.
  rules: [macro.defined-names]
  source: |
    macro define()
        quote
            helper() = 1
        end
    end
    @define
    println(helper())
  expect:
    - error: {kind: UndefVarError, name: helper}

- id: macros/lone-function-is-home-global
  about: "A function definition that is a macro's whole result is not renamed: it defines a global of the macro's module."
  rules: [macro.defined-names]
  source: |
    macro define()
        :(helper() = 1)
    end
    @define
    println(helper())
  expect:
    - when: {releases: "0.6"}
      none: Not established for 0.6.
    - stdout: "1\n"

- id: macros/struct-name-is-kept
  about: A type that a macro defines keeps its name and its field names.
  rules: [macro.defined-names]
  source: |
    macro define()
        quote
            struct Box
                content
            end
        end
    end
    @define
    println(Box(1).content)
  expect:
    - when: {releases: "0.6 - 0.7"}
      none: Hygiene in type definitions was reworked for 1.0, and the earlier result is not established.
    - stdout: "1\n"

- id: macros/keyword-name-is-kept
  about: A keyword argument of a function that a macro defines keeps its name, so that callers can pass it.
  rules: [macro.defined-names]
  source: |
    macro define(name)
        :($(esc(name))(; by = 1) = by)
    end
    @define step_size
    println(step_size(by = 5))
  expect:
    - stdout: "5\n"

- id: macros/field-name-is-kept
  about: A named tuple's field is not renamed along with the macro's variable of that name.
  rules: [macro.defined-names]
  source: |
    macro record()
        quote
            x = 1
            (x = x + 1,)
        end
    end
    println((@record).x)
  expect:
    - when: {releases: "<=1.2"}
      none: Named tuples came in 0.7, and hygiene mishandled their fields until 1.3.
    - stdout: "2\n"

- id: macros/free-name-is-of-the-methods-module
  about: A free name belongs to the module that defined the macro's method, which need not be the macro's own.
  rules: [macro.free-name]
  source: |
    module Kit
    x = 1
    macro fetch_x()
        :x
    end
    end
    module Extra
    import ..Kit: @fetch_x
    x = 2
    macro fetch_x(unused)
        :x
    end
    end
    println(Kit.@fetch_x(), Kit.@fetch_x(0))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "12\n"
