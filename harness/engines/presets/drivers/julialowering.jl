# JuliaLowering in the place of Julia's own lowering, so that it also gets what a program passes to `eval` and `include`.

"Julia may have it built in. If not, the environment's comes before the copy that is installed with Julia."
function load_lowering()
    isdefined(Core, :_lower) || error("JuliaLowering needs Julia's development branch, and this is Julia $VERSION.")
    isdefined(Base, :JuliaLowering) && Base.JuliaLowering !== nothing && return Base.JuliaLowering
    push!(LOAD_PATH, normpath(Sys.BINDIR, Base.DATAROOTDIR, "julia"))
    try
        id = Base.identify_package("JuliaLowering")
        id === nothing && error("Julia $VERSION does not come with JuliaLowering. Use its development branch.")
        return Base.require(id)
    finally
        pop!(LOAD_PATH)
    end
end

const JuliaLowering = load_lowering()

# It prints no soft-scope warning yet, but marks the variables that deserve one. The marks are judged.
function lower_and_warn(@nospecialize(code), mod::Module, file = "none", line = 0, world = typemax(Csize_t), warn = false)
    lowered = try
        JuliaLowering.core_lowering_hook(code, mod, file, line, world, warn)
    catch exception
        # What a macro throws comes wrapped, so anything else is JuliaLowering's own.
        exception isa Union{JuliaLowering.LoweringError,JuliaLowering.MacroExpansionError} && rethrow()
        throw(EngineFault(type_name(exception) * " while lowering"))
    end
    if warn && length(lowered) >= 3
        for binding in lowered[3].bindings.info
            binding.is_ambiguous_local && report_warning("ambiguous-soft-scope", binding.name)
        end
    end
    return lowered
end

function with_lowering(@nospecialize(action))
    Core._setlowerer!(lower_and_warn)
    try
        return action()
    catch exception
        throw(translate(without_load_errors(exception)))
    finally
        JuliaLowering.activate!(false)
    end
end

function translate(@nospecialize(exception))
    if exception isa JuliaLowering.LoweringError
        message = exception.msgs[1]
        return exception.internal ? EngineFault(message) : ProgramError("syntax"; message, phase = "lowering")
    elseif exception isa JuliaLowering.MacroExpansionError
        exception.err === nothing || return translate(without_load_errors(exception.err))
        return ProgramError("syntax"; message = exception.msg, phase = "lowering")
    end
    return exception
end

run_source(main::Module, source::String, context::String) = with_lowering(() -> run_as_julia(main, source, context))

lower_statement(mod::Module, @nospecialize(statement)) = with_lowering(() -> Meta.lower(mod, statement))
