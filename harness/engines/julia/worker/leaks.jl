# The harness keeps a program that extends Base away from shared workers, judging by its text.
# This catches those that it misses, such as `const f = sin; f(::String) = 1`, so that the worker can retire.

const NEW_METHODS = Any[]

note_method(@nospecialize(method)) = (push!(NEW_METHODS, method); nothing)

watch_methods() = ccall(:jl_register_newmeth_tracer, Cvoid, (Ptr{Cvoid},), @cfunction(note_method, Cvoid, (Any,)))

"Whether the program in `main` has added a method to a function or type from outside."
function leaked_method(main::Module)
    leaked = false
    for method in NEW_METHODS
        method = method::Method
        leaked |= is_within(main, method.module) && !belongs_to(main, Base.unwrap_unionall(method.sig).parameters[1])
    end
    empty!(NEW_METHODS)
    return leaked
end

function belongs_to(main::Module, @nospecialize(callee))
    callee = Base.unwrap_unionall(callee)
    callee isa TypeVar && return belongs_to(main, callee.ub)
    callee isa Union && return belongs_to(main, callee.a) && belongs_to(main, callee.b)
    # A constructor is a method of `Type{T}`, which from 1.14 on is no DataType.
    callee isa DataType || return type_name(callee) == "TypeEq" && belongs_to(main, callee.T)
    callee.name.module === Core && callee.name.name === :Type && return belongs_to(main, callee.parameters[1])
    # Keyword methods may belong to a function of Core's. Each comes with a plain method, which is checked.
    callee.name.module === Core && occursin("#kw", String(callee.name.name)) && return true
    return is_within(main, callee.name.module)
end

function is_within(main::Module, mod::Module)
    while mod !== main && mod !== parentmodule(mod)
        mod = parentmodule(mod)
    end
    return mod === main
end
