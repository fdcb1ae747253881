# Reading the globals off lowered code, where locals have become slots and fields of closures.

struct Globals
    reads::Vector{Symbol}
    writes::Vector{Symbol}
    "The names that are the module's own once the code has been evaluated, each with `:global`, `:const` or `:(=)`."
    claims::Vector{Any}
end

function globals_of(mod::Module, @nospecialize(lowered))
    found = Globals(Symbol[], Symbol[], Any[])
    scan(found, mod, lowered)
    return found
end

"Older releases leave a global as a bare symbol, and newer ones as a reference into the module."
global_name(mod::Module, @nospecialize(node)) =
    node isa Symbol ? node : node isa GlobalRef && node.mod === mod ? node.name : nothing

"These hold symbols that are no variables."
const NOT_CODE = [:meta, :line, :inert, :quote, :copyast, :inbounds, :boundscheck, :loopinfo, :simdloop, :isdefined,
                  :using, :import, :export, :public, :toplevel, :module]

"These start with the global that they declare or assign."
const BINDERS = [:(=), :method, :const, :global, :globaldecl, :struct_type, :abstract_type, :primitive_type]

function scan(found::Globals, mod::Module, @nospecialize(node))
    name = global_name(mod, node)
    if name !== nothing
        name in found.reads || push!(found.reads, name)
    elseif node isa Core.CodeInfo
        for statement in node.code
            scan(found, mod, statement)
            if statement isa Expr && statement.head === :method && length(statement.args) == 3
                scan_built_body(found, mod, rebuild(node.code, statement.args[3]))
            end
        end
    elseif node isa Expr
        scan_expression(found, mod, node)
    elseif typeof(node).name.name === :GotoIfNot
        scan(found, mod, node.cond)
    elseif typeof(node).name.name === :ReturnNode && isdefined(node, :val)
        scan(found, mod, node.val)
    end
    return nothing
end

function scan_expression(found::Globals, mod::Module, node::Expr)
    head, args = node.head, node.args
    head in NOT_CODE && return
    name, how = isempty(args) ? (nothing, :none) : head === :call ? called_on_global(mod, args) : (global_name(mod, args[1]), head)
    rest = 1
    if name !== nothing && how in BINDERS
        declares = how === :global || how === :globaldecl
        # A bare `const x` comes before the assignment, in the releases that have it.
        declares || how === :const && length(args) == 1 || name in found.writes || push!(found.writes, name)
        push!(found.claims, (name, declares ? :global : how === :(=) ? how : :const))
        rest = 2
    end
    for index in rest:length(args)
        scan(found, mod, args[index])
    end
end

"A global method that captures a top-level local has no code of its own yet: the statement builds it as an expression."
scan_built_body(found::Globals, mod::Module, @nospecialize(lambda)) =
    lambda isa Expr && lambda.head === :lambda && scan(found, mod, lambda.args[3])

"The expression that `node` builds, with `nothing` for each captured value."
function rebuild(code::Vector{Any}, @nospecialize(node))
    node isa Core.SSAValue && return rebuild(code, code[node.id])
    node isa QuoteNode && return node.value
    node isa Expr || return nothing
    node.head === :copyast && return rebuild(code, node.args[1])
    node.head === :call && node.args[1] == GlobalRef(Core, :_expr) || return nothing
    return Expr(Any[rebuild(code, part) for part in node.args[2:end]]...)
end

"The calls that the newest releases lower assignments and declarations to, as the heads that they replace."
const GLOBAL_CALLS = ((:setglobal!, :(=)), (:declare_const, :const), (:declare_global, :global))

function called_on_global(mod::Module, args::Vector{Any})
    if length(args) >= 3 && args[1] isa GlobalRef && args[2] === mod && args[3] isa QuoteNode
        for (callee, how) in GLOBAL_CALLS
            args[1].name === callee && return (args[3].value, how)
        end
    end
    return (nothing, :none)
end
