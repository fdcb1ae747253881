# What a prompt adds to a script: soft scope, the names of InteractiveUtils, and `ans`.

const REPL_ID = Base.PkgId(Base.UUID("3fa0cd96-eef1-5676-8a61-b3b8758bbffb"), "REPL")
const UTILS_ID = Base.PkgId(Base.UUID("b77e0a4c-d291-57a0-90e8-8db25a27a240"), "InteractiveUtils")

function standard_library(id::Base.PkgId)
    Base.root_module_exists(id) && return Base.root_module(id)
    return isdefined(Base, :require_stdlib) ? Base.require_stdlib(id) : Base.require(id)
end

"Kept, because `require_stdlib` checks its files again on every call."
const SOFTSCOPE = Ref{Any}(nothing)

function softscope()
    SOFTSCOPE[] === nothing && (SOFTSCOPE[] = Core.eval(standard_library(REPL_ID), :softscope))
    return SOFTSCOPE[]
end

"Gives `main` the names that a prompt starts with. Loading may print, so this comes before a program's output is kept."
function open_prompt(main::Module)
    VERSION >= v"1.5-" && softscope()
    if VERSION >= v"1.11-"
        Base.invokelatest(Base.load_InteractiveUtils, main)
    else
        Core.eval(main, :(const InteractiveUtils = $(standard_library(UTILS_ID))))
        Core.eval(main, :(using .InteractiveUtils))
    end
    return nothing
end

"Later releases keep `ans` in a module that even a script's Main uses. Earlier ones assign it in Main."
const SHARES_ANS = isdefined(Base.MainInclude, :ans)

function set_ans(main::Module, @nospecialize(value))
    if SHARES_ANS
        setglobal!(Base.MainInclude, :ans, value)
    else
        ccall(:jl_set_global, Cvoid, (Any, Any, Any), main, :ans, value)
    end
    return nothing
end
