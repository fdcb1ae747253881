# Saying how a program failed.

function without_load_errors(@nospecialize(exception))
    while exception isa LoadError
        exception = exception.error
    end
    return exception
end

type_name(@nospecialize(value)) = String(typeof(value).name.name)

"The protocol's `error` object, as JSON. The harness finds a syntax error's reason from its message and phase."
function describe_error(@nospecialize(exception), source::String)
    kind = type_name(exception)
    if exception isa UndefVarError || exception isa UndefKeywordError
        name = string(exception.var)::String
        message = name * (exception isa UndefVarError ? " not defined" : " not assigned")
        return error_json(kind, message, member("name", name) * undefined_scope(exception))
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

"Julia says this from 1.11 on."
function undefined_scope(@nospecialize(exception))
    scope = isdefined(exception, :scope) ? getfield(exception, :scope) : nothing
    scope isa Module && return member("scope", "global")
    return scope === :local ? member("scope", "local") : scope === :static_parameter ? member("scope", "static-parameter") : ""
end

# `showerror` is avoided: compiling it takes a second, and for a program's own exception type it runs the program's code.
function error_message(@nospecialize(exception))
    exception isa MethodError && return "no matching method of " * type_name(exception.f)
    message = isdefined(exception, :msg) ? getfield(exception, :msg) : nothing
    message isa String && return message
    return DRIVER != "" && is_engines_own(exception) ? Base.invokelatest(sprint, showerror, exception)::String : ""
end

function is_engines_own(@nospecialize(exception))
    root = Base.moduleroot(typeof(exception).name.module)
    return root !== Base && root !== Core && nameof(root) !== :Main || typeof(exception).name.module === WORKER
end

function syntax_phase(source::String, message::String)
    is_parse_error(source, message) && return member("phase", "parse")
    # Code that the program parses for itself may have failed in either phase.
    return occursin("include", source) || occursin("parse", source) ? "" : member("phase", "lowering")
end

# Before 1.10 the parser's errors look like lowering's. Messages may hold a position, so only their starts are compared.
function is_parse_error(source::String, message::String)
    parsed = Base.parse_input_line(source)
    parsed isa Expr && parsed.head === :toplevel && !isempty(parsed.args) && (parsed = parsed.args[end])
    parsed isa Expr && (parsed.head === :error || parsed.head === :incomplete) || return false
    text = parsed.args[1]
    return text isa String && startswith(message, first(split(text, " at ")[1], 20))
end
