# SoftGlobalScope.jl, as a notebook uses it. It has one rule, whatever the context.

import SoftGlobalScope

engine_version() = package_version(SoftGlobalScope)

function run_source(main::Module, source::String, context::String)
    SoftGlobalScope.softscope_include_string(main, source, FILE_NAME)
    return nothing
end
