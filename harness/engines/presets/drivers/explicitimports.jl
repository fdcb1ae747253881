# ExplicitImports.jl. It asks only whether a name could come from another module, so it takes a global that the program
# assigns for one of its own, as it does a local. Here such a name is a global if it is bound outside every local scope.

import ExplicitImports

engine_version() = package_version(ExplicitImports)

const PROGRAM = joinpath(mktempdir(), FILE_NAME)

function name_occurrences(source::String, context::String)
    write(PROGRAM, source)
    usages = ExplicitImports.get_names_used(PROGRAM).per_usage_info
    # The scope that binds each name, by the scope in which it is used. The first use there decides.
    owners = Dict{Any,Any}()
    found = String[]
    for usage in usages
        usage.qualified_by === nothing && !usage.kwarg_name && !usage.struct_field_name || continue
        scopes = local_scopes(usage.scope_path)
        owner = get!(() -> owner_of(usage, scopes, owners), owners, (usage.name, scopes))
        binding, variable = isempty(owner) ? (:global, nothing) : (:local, first(owner))
        push!(found, occurrence(source, index_of(source, usage.location), usage.name, binding, variable))
    end
    return found
end

"Innermost first."
local_scopes(path) = UInt[objectid(node) for node in Iterators.takewhile(node -> string(ExplicitImports.JuliaSyntax.kind(node)) != "module", path)]

function owner_of(usage, scopes::Vector{UInt}, owners::Dict)
    usage.external_global_name === false || return UInt[]
    usage.analysis_code == ExplicitImports.InternalHigherScope || return scopes
    for depth in 2:length(scopes)+1
        owner = get(owners, (usage.name, scopes[depth:end]), nothing)
        owner === nothing || return owner
    end
    return scopes
end

function index_of(source::String, location::String)
    line, column = parse.(Int, rsplit(location, ':'; limit = 3)[2:3])
    start = sum(sizeof, split(source, '\n')[1:line-1]; init = 0) + line
    return nextind(source, start - 1, column)
end
