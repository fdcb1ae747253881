# LoweredCodeUtils.jl, with which Revise chooses what to run again: the globals that its links see in Julia's lowered code.

import LoweredCodeUtils

engine_version() = package_version(LoweredCodeUtils)

function global_names(mod::Module, statement, context::String)
    code = Expr(:block, statement, nothing)
    lowered = Meta.lower(mod, context == "file" ? code : Base.invokelatest(softscope(), code))
    Meta.isexpr(lowered, :thunk) || return (Symbol[], Symbol[])
    links = LoweredCodeUtils.CodeLinks(mod, lowered.args[1])
    own(table) = Symbol[global_ref.name for global_ref in keys(table) if global_ref.mod === mod]
    return (own(links.namesuccs), own(links.nameassigns))
end
