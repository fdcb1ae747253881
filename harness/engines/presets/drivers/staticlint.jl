# StaticLint.jl, the resolver of Julia's language server. It has one rule, whatever the context.

import StaticLint
const CSTParser = StaticLint.CSTParser

engine_version() = package_version(StaticLint)

# This one knows Base and Core, and looks at no environment.
const SERVER = StaticLint.FileServer()

function name_occurrences(source::String, context::String)
    file = StaticLint.File("", source, CSTParser.parse(source, true), nothing, SERVER)
    StaticLint.setroot(file, file)
    StaticLint.setfile(SERVER, "", file)
    StaticLint.semantic_pass(file)
    found = String[]
    each_name(file.cst, 1) do leaf, index
        scope = local_scope(leaf)
        name = CSTParser.isidentifier(leaf) ? StaticLint.valofid(leaf) : CSTParser.valof(leaf)
        binding, variable = scope === nothing ? (:global, nothing) : (:local, objectid(scope))
        push!(found, occurrence(source, index, name, binding, variable))
    end
    return found
end

function each_name(visit, node, index::Int)
    if CSTParser.isidentifier(node) || CSTParser.isoperator(node) && CSTParser.valof(node) !== nothing
        node.span > 0 && visit(node, index)
    elseif node.args !== nothing
        for child in node
            each_name(visit, child, index)
            index += child.fullspan
        end
    end
end

# It makes a binding for each assignment, and a scope keeps only a name's last. So a variable is a name in a scope.
function local_scope(leaf)
    binding = StaticLint.hasref(leaf) ? StaticLint.refof(leaf) : nothing
    binding isa StaticLint.Binding && CSTParser.parentof(binding.name) !== nothing || return nothing
    name = CSTParser.isidentifier(binding.name) ? StaticLint.valofid(binding.name) : CSTParser.valof(binding.name)
    # A function's name stands inside the function's own scope, and is bound outside it.
    defines = binding.val isa CSTParser.EXPR && StaticLint.hasscope(binding.val) && StaticLint.bindingof(binding.val) === binding
    scope = defines ? StaticLint.parentof(StaticLint.scopeof(binding.val)) : StaticLint.retrieve_scope(binding.name)
    while scope isa StaticLint.Scope && !StaticLint.is_toplevel_scope(scope)
        haskey(scope.names, name) && return scope
        scope = StaticLint.parentof(scope)
    end
    return nothing
end
