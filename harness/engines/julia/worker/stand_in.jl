# A fresh module that is as much like a script's Main as a module can be.

"Names of Base's that start-up has already used in Main. A program cannot assign them there."
const USED_IN_MAIN = Symbol[]
if VERSION < v"1.12-"
    for name in append!(names(Base), names(Core))
        name === :eval || name === :include || Base.isbindingresolved(Main, name) && push!(USED_IN_MAIN, name)
    end
end

"Some releases define `eval` and `include` in Main, and others import them into it."
const MAIN_IMPORTS_EVAL = which(Main, :eval) !== Main

"Later releases give even a script the REPL's `ans` and `err`."
const MAIN_USES_ANS = any(mod -> mod === Base.MainInclude, ccall(:jl_module_usings, Any, (Any,), Main))

function stand_in_for_main(source::String)
    main = Module(:Main)
    become_own_parent(main)
    MAIN_USES_ANS && Core.eval(main, :(using Base.MainInclude))
    for name in USED_IN_MAIN
        which(main, name) # Looking a name up is using it.
    end
    # Defining these takes longer than running most programs.
    (occursin("eval", source) || occursin("include", source)) && add_eval_and_include(main)
    return main
end

# Otherwise it would print as `Main.Main`. A module starts with its name and its parent; Julia has no setter.
function become_own_parent(main::Module)
    address(mod) = ccall(:jl_value_ptr, Ptr{Cvoid}, (Any,), mod)
    fields = Ptr{Ptr{Cvoid}}(address(main))
    unsafe_load(fields, 2) == address(Main) && unsafe_store!(fields, address(main), 2)
end

"An import does not keep its module from being collected, and calling a function of a collected one hangs Julia."
const PROVIDERS = Module[]

function add_eval_and_include(main::Module)
    if isdefined(Core, :EvalInto)
        Core.eval(main, :(const eval = $(Core.EvalInto(main))))
        Core.eval(main, :(const include = $(Base.IncludeInto(main))))
        return
    end
    provider = MAIN_IMPORTS_EVAL ? Module(:MainInclude) : main
    MAIN_IMPORTS_EVAL && push!(PROVIDERS, provider)
    Core.eval(provider, :(eval(x) = $(Core.eval)($main, x)))
    Core.eval(provider, :(include(path::$AbstractString) = $(Base.include)($main, path)))
    VERSION >= v"1.5-" && Core.eval(provider, :(include(f::$Function, path::$AbstractString) = $(Base.include)(f, $main, path)))
    # `import` would need a path to the provider, and Main has none.
    for name in (MAIN_IMPORTS_EVAL ? (:eval, :include) : ())
        ccall(:jl_module_import, Cvoid, (Any, Any, Any), main, provider, name)
    end
end
