# JuliaInterpreter.jl. Julia parses and lowers each top-level statement, and the package runs the result.
# Its `ExprSplitter` is not used, because that cuts a `begin` block into statements, which changes their scope.

import JuliaInterpreter

function run_source(main::Module, source::String, context::String)
    prepare = context != "file" && VERSION >= v"1.5-" ? softscope() : identity
    position = 1
    while position <= sizeof(source)
        statement, position = Meta.parse(source, position; raise = false)
        Base.invokelatest(interpret, main, Base.invokelatest(prepare, discard_value(statement)))
    end
end

# `Meta.lower` takes a statement's value to be used, and then refuses one that ends in `global x`.
discard_value(@nospecialize(statement)) =
    statement isa Expr && statement.head in (:let, :block, :if, :try) ? Expr(:block, statement, nothing) : statement

function interpret(mod::Module, @nospecialize(statement))
    lowered = Meta.lower(mod, statement)
    if Meta.isexpr(lowered, :thunk)
        frame = JuliaInterpreter.Frame(mod, lowered.args[1])
        # It pauses after each method definition, so that it can go on in a world that has the method.
        while Base.invokelatest(JuliaInterpreter.through_methoddef_or_done!, frame) !== nothing
        end
    elseif Meta.isexpr(lowered, :toplevel)
        interpret_all(mod, lowered.args)
    elseif Meta.isexpr(lowered, :module)
        empty_module = Expr(:module, lowered.args[1:end-1]..., Expr(:block))
        interpret_all(Core.eval(mod, empty_module), lowered.args[end].args)
    else
        # Imports, bare names and syntax errors hold no code to interpret.
        Core.eval(mod, lowered)
    end
    return nothing
end

function interpret_all(mod::Module, statements::Vector{Any})
    for statement in statements
        Base.invokelatest(interpret, mod, statement)
    end
end
