# What a driver can use to say all that the protocol can. docs/engines.md lists the functions that it may define.

"Thrown for a fault of the engine's own, which is judged as a crash."
struct EngineFault <: Exception
    text::String
end

"Thrown to give the protocol's `error` key by key. `reason` is one id, or all those that the engine cannot tell apart."
struct ProgramError <: Exception
    json::String
    function ProgramError(kind; message = "", name = nothing, reason = nothing, scope = nothing, phase = nothing)
        rest = reason isa Union{AbstractVector,Tuple} ? ",\"reason\":" * strings_json(reason) : optional_member("reason", reason)
        rest *= optional_member("name", name) * optional_member("scope", scope) * optional_member("phase", phase)
        return new(error_json(string(kind), String(message), rest))
    end
end

optional_member(key::String, @nospecialize(value)) = value === nothing ? "" : member(key, String(string(value)))

"Adds a warning to the outcome. One that is printed to stderr in Julia's words is found without this."
report_warning(kind, name = nothing) =
    (push!(WARNINGS, "{\"kind\":" * to_json(string(kind)) * optional_member("name", name) * "}"); nothing)

"Asks for a fresh process after this program."
retire_worker() = (SPOILED[] = true; nothing)

"One entry of `name_occurrences`. The name starts at `index` in `source`, and `binding` is `:global` or `:local`."
function occurrence(source::String, index::Integer, name, binding::Symbol, variable = nothing)
    lines = split(source[1:prevind(source, index)], '\n')
    place = "{\"line\":$(length(lines)),\"column\":$(length(lines[end]) + 1)"
    return place * optional_member("name", name) * optional_member("binding", binding) * optional_member("variable", variable) * "}"
end

"For `engine_version`: the version in a loaded package's Project.toml."
function package_version(package::Module)
    project = joinpath(dirname(dirname(pathof(package))), "Project.toml")
    found = isfile(project) ? match(r"^version *= *\"(.*?)\""m, read(project, String)) : nothing
    return found === nothing ? "" : String(found[1])
end
