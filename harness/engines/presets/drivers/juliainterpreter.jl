# JuliaInterpreter.jl. Julia parses and lowers each top-level statement, and the package runs the result.
# Its `ExprSplitter` is not used, because that cuts a `begin` block into statements, which changes their scope.

import JuliaInterpreter

engine_version() = package_version(JuliaInterpreter)

function run_source(main::Module, source::String, context::String)
    each_statement(main, source, context) do mod, statement
        interpret(mod, context == "file" && VERSION < v"1.6-" ? discard_value(statement) : statement)
    end
end

# `Meta.lower` takes a statement's value to be used, as an older Julia's script or module does not, and then refuses a last `global x`.
discard_value(@nospecialize(statement)) =
    statement isa Expr && statement.head in (:let, :block, :if, :try) ? Expr(:block, statement, nothing) : statement

function interpret(mod::Module, @nospecialize(statement))
    lowered = Meta.lower(mod, statement)
    if Meta.isexpr(lowered, :thunk)
        frame = JuliaInterpreter.Frame(mod, lowered.args[1])
        # It pauses after each method definition, so that it can go on in a world that has the method.
        while Base.invokelatest(JuliaInterpreter.through_methoddef_or_done!, frame) !== nothing
        end
        return Base.invokelatest(JuliaInterpreter.get_return, frame)
    elseif Meta.isexpr(lowered, :toplevel)
        return interpret_all(mod, lowered.args)
    elseif Meta.isexpr(lowered, :module)
        inner = Core.eval(mod, Expr(:module, lowered.args[1:end-1]..., Expr(:block)))
        body = lowered.args[end].args
        interpret_all(inner, VERSION < v"1.13-" ? Any[discard_value(each) for each in body] : body)
        # The module was closed while it was empty, so Julia has not called this.
        Base.invokelatest(isdefined, inner, :__init__) && Base.invokelatest(interpret, inner, :(__init__()))
        return inner
    end
    # Imports, bare names and syntax errors hold no code to interpret.
    return Core.eval(mod, lowered)
end

function interpret_all(mod::Module, statements::Vector{Any})
    value = nothing
    for statement in statements
        value = Base.invokelatest(interpret, mod, statement)
    end
    return value
end
