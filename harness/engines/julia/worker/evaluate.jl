# Running one program as Julia does.

const FILE_NAME = "case.jl"

"Thrown to answer `unsupported`."
struct Unsupported <: Exception
    reason::String
end

"Runs `source` in `main`, one top-level statement at a time. `context` is \"file\", \"repl\" or \"ijulia\"."
function run_as_julia(main::Module, source::String, context::String)
    if context == "ijulia" && VERSION < v"1.5-"
        Base.invokelatest(package_function(:SoftGlobalScope, :softscope_include_string), main, source, FILE_NAME)
    elseif context == "file"
        include_string(main, source, FILE_NAME)
        main === Main && isdefined(Base, :should_use_main_entrypoint) && Base.invokelatest(call_entry_point)
    else
        each_statement(Core.eval, main, source, context)
    end
    return nothing
end

"A script's last step, if it has used `@main`. The result is its exit status."
function call_entry_point()
    Base.should_use_main_entrypoint() || return
    result = Main.main(String[])
    status = try
        result === nothing ? Cint(0) : Cint(result)
    catch
        VERSION < v"1.13-" ? rethrow() : Cint(1)
    end
    exit(status)
end

"Calls `evaluate(main, statement)` on each top-level statement. At a prompt it is in soft scope, and its value is `ans`."
function each_statement(@nospecialize(evaluate), main::Module, source::String, context::String)
    prepare = context != "file" && VERSION >= v"1.5-" ? softscope() : identity
    for statement in parse_statements(main, source, context)
        statement isa LineNumberNode && continue
        value = Base.invokelatest(evaluate, main, Base.invokelatest(prepare, statement))
        context == "file" || set_ans(main, value)
    end
    return nothing
end

"With their line numbers between them. What does not parse is the last, and is an error when it is evaluated."
function parse_statements(main::Module, source::String, context::String)
    # From 1.14 a module has its own parser, which sets the version of the syntax.
    options = isdefined(Meta, :parser_for_module) ? (_parse = Base.invokelatest(Meta.parser_for_module, main),) : NamedTuple()
    if VERSION >= v"1.10-"
        whole = Meta.parseall(source; filename = FILE_NAME, options...).args
        # A file runs what stands before the error on its line, and a prompt runs nothing of that entry.
        (context == "file" || isempty(whole) || !is_unparsed(whole[end])) && return whole
    end
    statements, rest, line = Any[], source, 1
    while true
        statement, next = Meta.parse(rest, 1; raise = false, options...)
        statement === nothing || push!(statements, LineNumberNode(line), statement)
        (is_unparsed(statement) || next > sizeof(rest)) && return statements
        line = length(split(rest[1:prevind(rest, next)], '\n'))
        # The parser counts lines from where it starts, so blank lines stand for what has been read.
        rest = "\n"^(line - 1) * rest[next:end]
    end
end

is_unparsed(@nospecialize(statement)) = Meta.isexpr(statement, :error) || Meta.isexpr(statement, :incomplete)

function package_function(package::Symbol, name::Symbol)
    id = Base.identify_package(String(package))
    id === nothing && throw(Unsupported("this context needs the package $package on Julia $VERSION"))
    return Core.eval(Base.require(id), name)
end
