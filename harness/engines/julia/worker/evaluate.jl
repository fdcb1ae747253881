# Running one program, and saying how it ended.

const FILE_NAME = "case.jl"
const REPL_ID = Base.PkgId(Base.UUID("3fa0cd96-eef1-5676-8a61-b3b8758bbffb"), "REPL")

"Thrown by `run_source` to answer `unsupported`."
struct Unsupported <: Exception
    reason::String
end

"""
Runs `source` in `main`, one top-level statement at a time. `context` is "file", "repl" or "ijulia".
A driver replaces this by defining `run_source(main::Module, source::String, context::String)`.
"""
function run_source(main, source, context)
    if context != "file" && VERSION >= v"1.5-"
        Base.invokelatest(include_string, softscope(), main, source, FILE_NAME)
    elseif context == "ijulia"
        Base.invokelatest(package_function(:SoftGlobalScope, :softscope_include_string), main, source, FILE_NAME)
    else
        include_string(main, source, FILE_NAME)
    end
    return nothing
end

softscope() = Core.eval(Base.root_module_exists(REPL_ID) ? Base.root_module(REPL_ID) : Base.require(REPL_ID), :softscope)

function package_function(package::Symbol, name::Symbol)
    id = Base.identify_package(String(package))
    id === nothing && throw(Unsupported("this context needs the package $package on Julia $VERSION"))
    return Core.eval(Base.require(id), name)
end

"The protocol's `error` object, as JSON. The harness finds a syntax error's reason from its message and phase."
function describe_error(@nospecialize(exception), source::String)
    while exception isa LoadError
        exception = exception.error
    end
    kind = String(typeof(exception).name.name)
    if exception isa UndefVarError || exception isa UndefKeywordError
        name = string(exception.var)::String
        return error_json(kind, name * (exception isa UndefVarError ? " not defined" : " not assigned"), member("name", name))
    end
    message = error_message(exception)
    if exception isa Meta.ParseError
        return error_json("syntax", message, member("phase", "parse"))
    elseif exception isa ErrorException && startswith(message, "syntax: ")
        return error_json("syntax", message, syntax_phase(source, message[9:end]))
    end
    return error_json(kind, message, "")
end

error_json(kind::String, message::String, rest::String) = "{\"kind\":" * to_json(kind) * member("message", message) * rest * "}"

# `showerror` is avoided: compiling it takes a second, and for a program's own exception type it runs the program's code.
function error_message(@nospecialize(exception))
    exception isa MethodError && return "no matching method of " * String(typeof(exception.f).name.name)
    isdefined(exception, :msg) || return ""
    message = getfield(exception, :msg)
    return message isa String ? message : ""
end

function syntax_phase(source::String, message::String)
    is_parse_error(source, message) && return member("phase", "parse")
    # Code that the program parses for itself may have failed in either phase.
    return occursin("include", source) || occursin("parse", source) ? "" : member("phase", "lowering")
end

# Before 1.10 the parser's errors look like lowering's. Messages may end in a position, so only their starts are compared.
function is_parse_error(source::String, message::String)
    parsed = Base.parse_input_line(source)
    parsed isa Expr && parsed.head === :toplevel && !isempty(parsed.args) && (parsed = parsed.args[end])
    parsed isa Expr && (parsed.head === :error || parsed.head === :incomplete) || return false
    text = parsed.args[1]
    return text isa String && startswith(message, first(text, 20))
end
