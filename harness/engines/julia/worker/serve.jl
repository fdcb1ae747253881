# The protocol's loop.

const MAX_PROGRAMS = 5000
const MAX_GROWTH_BYTES = 250_000_000

"The id of the request in hand, as JSON, or \"\"."
const PENDING = Ref("")

"Whether a program has changed this process for the programs after it."
const SPOILED = Ref(false)

function send(line::String)
    write(REPLIES, line * "\n")
    flush(REPLIES)
end

function reply(members::String)
    send("{\"id\":" * PENDING[] * members * "}")
    PENDING[] = ""
end

outcome(error::String) =
    member("stdout", take_text(OUT)) * member("stderr", take_text(ERR)) * ",\"warnings\":[],\"error\":" * error

function answer(request::IdDict{Any,Any})
    level = haskey(request, :level) ? from_json(request[:level]::String) : "outcome"
    level == "outcome" || level == "bindings" || return member("unsupported", "this level")
    source = from_json(request[:source]::String)
    regime = from_json(request[:regime]::String)
    context = endswith(regime, "-repl") ? "repl" : endswith(regime, "-ijulia") ? "ijulia" : "file"
    level == "bindings" && return answer_bindings(source, context)
    IS_ANALYSER && return member("unsupported", "its driver runs no programs")
    IN_MAIN && return answer_program(Main, source, context)
    main = stand_in_for_main(source)
    empty!(NEW_METHODS)
    members = answer_program(main, source, context)
    SPOILED[] = leaked_method(main)
    return members
end

function answer_bindings(source::String, context::String)
    IN_MAIN && return member("unsupported", "this level, with --main")
    DRIVER == "" || IS_ANALYSER || return member("unsupported", "its driver does not define global_names")
    # Loaded late, since most runs have no use for it.
    isdefined(JlscopeWorker, :describe_statements) || foreach(file -> include(joinpath(@__DIR__, file)), ("lowered.jl", "bindings.jl"))
    members = Base.invokelatest(Core.eval(JlscopeWorker, :describe_statements), stand_in_for_main(source), source, context)
    outcome("null")
    empty!(NEW_METHODS)
    return members
end

function answer_program(main::Module, source::String, context::String)
    try
        Base.invokelatest(run_source, main, source, context)
        return outcome("null")
    catch exception
        exception isa Unsupported || return outcome(describe_error(exception, source))
        outcome("null")
        return member("unsupported", exception.reason)
    end
end

# A program that calls `exit` is answered on the way out. The harness adds what the exit status says.
answer_at_exit() = PENDING[] == "" || reply(outcome("null") * ",\"exiting\":true")

function serve()
    start_capturing()
    IN_MAIN || watch_methods()
    atexit(answer_at_exit)
    version = Base.VERSION_STRING
    send("{\"protocol\":1,\"name\":\"julia\"" * member("version", version) * "}")
    # Julia never frees compiled code, so a worker retires before it bloats.
    memory_limit = Sys.maxrss() + MAX_GROWTH_BYTES
    for count in 1:MAX_PROGRAMS
        line = readline(REQUESTS)
        line == "" && return
        request = json_members(line)
        PENDING[] = request[:id]::String
        members = answer(request)
        retire = IN_MAIN || SPOILED[] || count == MAX_PROGRAMS || Sys.maxrss() > memory_limit
        reply(retire ? members * ",\"retire\":true" : members)
        retire && return
    end
end
