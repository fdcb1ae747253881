# LoweredCodeUtils.jl, with which Revise chooses what to run again: the globals that its links see in Julia's lowered code.

import LoweredCodeUtils

engine_version() = package_version(LoweredCodeUtils)

function global_names(mod::Module, statement, context::String)
    code = Expr(:block, statement, nothing)
    lowered = Meta.lower(mod, context == "file" ? code : Base.invokelatest(softscope(), code))
    Meta.isexpr(lowered, :thunk) || return (Symbol[], Symbol[])
    links = LoweredCodeUtils.CodeLinks(mod, lowered.args[1])
    own(table) = Symbol[global_ref.name for global_ref in keys(table) if global_ref.mod === mod]
    return (add_callees!(own(links.namesuccs), mod, lowered), own(links.nameassigns))
end

"It leaves a function that is called by name out of its links on purpose, so that is not held against it."
function add_callees!(names::Vector{Symbol}, mod::Module, @nospecialize(node))
    if Meta.isexpr(node, :call)
        name = global_name(mod, node.args[1])
        name === nothing || push!(names, name)
    end
    for part in (node isa Core.CodeInfo ? node.code : node isa Expr ? node.args : Any[])
        add_callees!(names, mod, part)
    end
    return names
end
