# The bindings level: the globals that each top-level statement reads and writes, as `Meta.lower` has them.
#
# None of the program is run. Soft scope depends on which globals exist, so each name that a statement would take is
# taken with `nothing` for its value, and each module is made empty.

"Where a statement stands."
struct Place
    mod::Module
    context::String
    "Imported names are never the module's own."
    imported::Vector{Symbol}
    entries::Vector{String}
end

"The members of the reply."
function describe_bindings(main::Module, source::String, context::String)
    if driver_defines(:name_occurrences)
        return ",\"occurrences\":[" * join(name_occurrences(source, context), ",") * "]"
    end
    place = Place(main, context, Symbol[], String[])
    describe_all(place, parse_statements(main, source, context), 1)
    return ",\"statements\":[" * join(place.entries, ",") * "]"
end

function describe(place::Place, @nospecialize(written), line::Int)
    is_unparsed(written) && throw(Unsupported("syntax: it does not parse"))
    Meta.isexpr(written, :toplevel) && return describe_all(place, written.args, line)
    Meta.isexpr(written, :module) && return describe_module(place, written, line)
    if Meta.isexpr(written, :using) || Meta.isexpr(written, :import)
        note_imports(place, written.args)
        # Its macros, such as `@testset`, can then be expanded.
        all(path -> is_standard_library(path) || is_part_of_base(path), written.args) && Core.eval(place.mod, written)
    end

    # A macro's own top-level statements are not typed at the prompt, and the lines in them are not the program's.
    unexpanded = drop_unknown_macros!(place.mod, for_notebook(place, written))
    statement = Base.invokelatest(macroexpand, place.mod, unexpanded)
    if Meta.isexpr(statement, :toplevel) || Meta.isexpr(statement, :module)
        parts = statement.head === :module ? Any[statement] : statement.args
        return foreach(part -> describe(Place(place.mod, "file", place.imported, place.entries), part, line), parts)
    end
    found = globals_of(place.mod, lower(place, unexpanded))
    reads, writes = driver_defines(:global_names) ?
        Base.invokelatest(global_names, place.mod, statement, place.context) : (found.reads, found.writes)
    push!(place.entries, "{\"line\":$line,\"reads\":" * strings_json(reads) * ",\"writes\":" * strings_json(writes) * "}")
    for (name, how) in found.claims
        name in place.imported || claim(place.mod, name, how)
    end
    place.context == "file" || SHARES_ANS || claim(place.mod, :ans, :(=))
end

function describe_all(place::Place, statements::Vector{Any}, line::Int)
    for statement in statements
        statement isa LineNumberNode ? (line = statement.line) : describe(place, statement, line)
    end
end

function describe_module(place::Place, definition::Expr, line::Int)
    inner = Core.eval(place.mod, Expr(:module, definition.args[1:end-1]..., Expr(:block)))
    describe_all(Place(inner, "file", Symbol[], place.entries), definition.args[end].args, line)
end

function lower(place::Place, @nospecialize(statement))
    # `Meta.lower` takes a statement's value to be used, and then refuses one that ends in `global x`.
    code = Expr(:block, statement, nothing)
    place.context != "file" && VERSION >= v"1.5-" && (code = Base.invokelatest(softscope(), code))
    # From 1.12 on, soft scope sees only the globals of the caller's world.
    lowered = Base.invokelatest(driver_defines(:lower_statement) ? lower_statement : Meta.lower, place.mod, code)
    Meta.isexpr(lowered, :error) && throw(Unsupported("syntax: " * string(lowered.args[1])))
    return lowered
end

function for_notebook(place::Place, @nospecialize(statement))
    place.context == "ijulia" && VERSION < v"1.5-" || return statement
    return Base.invokelatest(package_function(:SoftGlobalScope, :softscope), place.mod, statement)
end

"The program's own macros would have to be run, so their calls are dropped. What they could change is not compared."
function drop_unknown_macros!(mod::Module, @nospecialize(node))
    node isa Expr && node.head !== :quote && node.head !== :module || return node
    node.head === :macrocall && !(look_up(mod, node.args[1]) isa Function) && return Symbol("#dropped")
    for index in 1:length(node.args)
        node.args[index] = drop_unknown_macros!(mod, node.args[index])
    end
    return node
end

function look_up(@nospecialize(mod), @nospecialize(path))
    path isa GlobalRef && return look_up(path.mod, path.name)
    path isa QuoteNode && return look_up(mod, path.value)
    Meta.isexpr(path, :.) && return look_up(look_up(mod, path.args[1]), path.args[2])
    mod isa Module && path isa Symbol && Base.invokelatest(isdefined, mod, path) || return nothing
    return Core.eval(mod, path)
end

function is_standard_library(@nospecialize(path))
    path isa Expr && return is_standard_library(path.args[1])
    return path !== :. && isdir(joinpath(Sys.STDLIB, String(path)))
end

"Such as the path of `using Base.ScopedValues`."
function is_part_of_base(@nospecialize(path))
    Meta.isexpr(path, :., 2) && path.args[1] === :Base || return false
    return isdefined(Base, path.args[2]) && getfield(Base, path.args[2]) isa Module
end

function note_imports(place::Place, paths::Vector{Any})
    for path in paths
        Meta.isexpr(path, :(:)) ? note_imports(place, path.args[2:end]) : push!(place.imported, path.args[end])
    end
end

function claim(mod::Module, name::Symbol, how::Symbol)
    assignment = Expr(:(=), name, nothing)
    try
        Core.eval(mod, how === :global ? Expr(:global, name) : how === :const ? Expr(:const, assignment) : assignment)
    catch
        # The name is taken already, as a constant or as one of Base's.
    end
end
