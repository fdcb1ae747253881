# The protocol's loop.

const MAX_PROGRAMS = 5000
const MAX_GROWTH_BYTES = 250_000_000

"The id of the request in hand, as JSON, or \"\"."
const PENDING = Ref("")

"Whether a program has changed this process for the programs after it."
const SPOILED = Ref(false)

"Those that a driver has reported, as JSON."
const WARNINGS = String[]

driver_defines(name::Symbol) = DRIVER != "" && isdefined(WORKER, name)

const RESOLVES_NAMES = driver_defines(:global_names) || driver_defines(:lower_statement) || driver_defines(:name_occurrences)
const RUN = driver_defines(:run_source) ? run_source : RESOLVES_NAMES ? nothing : run_as_julia

function send(line::String)
    write(REPLIES, line * "\n")
    flush(REPLIES)
end

function reply(members::String)
    send("{\"id\":" * PENDING[] * members * "}")
    PENDING[] = ""
end

function outcome(error::String)
    warnings = isempty(WARNINGS) ? "" : join(WARNINGS, ",")
    empty!(WARNINGS)
    return member("stdout", take_text(OUT)) * member("stderr", take_text(ERR)) * ",\"warnings\":[" * warnings * "],\"error\":" * error
end

forget_output() = (outcome("null"); nothing)

function answer(request::IdDict{Any,Any})
    level = haskey(request, :level) ? from_json(request[:level]::String) : "outcome"
    level == "outcome" || level == "bindings" || return member("unsupported", "this level")
    source = from_json(request[:source]::String)
    regime = from_json(request[:regime]::String)
    context = endswith(regime, "-repl") ? "repl" : endswith(regime, "-ijulia") ? "ijulia" : "file"
    main = IN_MAIN ? Main : stand_in_for_main(source)
    context == "file" || (open_prompt(main); forget_output())
    IN_MAIN || empty!(NEW_METHODS)
    members = level == "bindings" ? answer_bindings(main, source, context) : answer_program(main, source, context)
    forget_output()
    SHARES_ANS && set_ans(main, nothing)
    IN_MAIN || leaked_method(main) && (SPOILED[] = true)
    return members
end

function answer_bindings(main::Module, source::String, context::String)
    IN_MAIN && return member("unsupported", "this level, with --main")
    DRIVER == "" || RESOLVES_NAMES || return member("unsupported", "its driver does not define global_names")
    # Loaded late, since most runs have no use for it.
    if !Base.invokelatest(isdefined, WORKER, :describe_bindings)
        foreach(file -> include(joinpath(WORKER_FOLDER, file)), ("lowered.jl", "bindings.jl"))
    end
    try
        return Base.invokelatest(Core.eval(WORKER, :describe_bindings), main, source, context)::String
    catch thrown
        exception = without_load_errors(thrown)
        DRIVER != "" && exception isa ProgramError && return member("unsupported", "it refuses the program: " * exception.json)
        members = refusal(exception)
        return members == "" ? internal_error(exception) : members
    end
end

function answer_program(main::Module, source::String, context::String)
    RUN === nothing && return member("unsupported", "its driver runs no programs")
    try
        Base.invokelatest(RUN, main, source, context)
        return outcome("null")
    catch thrown
        exception = without_load_errors(thrown)
        members = refusal(exception)
        members == "" || return members
        return outcome(DRIVER != "" && exception isa ProgramError ? exception.json : describe_error(exception, source))
    end
end

"The members of the reply if `exception` stands for one with no result, or else \"\"."
function refusal(@nospecialize(exception))
    exception isa Unsupported && return member("unsupported", exception.reason)
    return DRIVER != "" && exception isa EngineFault ? member("internalError", exception.text) : ""
end

function internal_error(@nospecialize(exception))
    detail = exception isa UndefVarError ? string(exception.var)::String : error_message(exception)
    return member("internalError", type_name(exception) * ": " * detail)
end

# A program that calls `exit` is answered on the way out. The harness adds what the exit status says.
answer_at_exit() = PENDING[] == "" || reply(outcome("null") * ",\"exiting\":true")

function serve()
    start_capturing()
    IN_MAIN || watch_methods()
    atexit(answer_at_exit)
    driver_version = driver_defines(:engine_version) && !IN_MAIN ? optional_member("driverVersion", engine_version()) : ""
    send("{\"protocol\":1,\"name\":\"julia\"" * member("version", Base.VERSION_STRING) * driver_version * "}")
    memory_limit = typemax(UInt)
    for count in 1:MAX_PROGRAMS
        line = readline(REQUESTS)
        line == "" && return
        request = json_members(line)
        PENDING[] = request[:id]::String
        members = try
            answer(request)
        catch exception
            SPOILED[] = true
            internal_error(exception)
        end
        # Julia never frees compiled code, so a worker retires before it bloats. The first program loads what all need.
        count == 1 && (memory_limit = Sys.maxrss() + MAX_GROWTH_BYTES)
        retire = IN_MAIN || SPOILED[] || count == MAX_PROGRAMS || Sys.maxrss() > memory_limit
        reply(retire ? members * ",\"retire\":true" : members)
        retire && return
    end
end
