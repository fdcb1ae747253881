# The worker behind `jlscope run --engine julia`. It needs no packages. See docs/protocol.md.
#
#     julia worker.jl [DRIVER.jl] [--main]
#
# Each program gets a stand-in for Main. With `--main` the worker runs one program in the real Main, and ends.
# A driver changes how programs are evaluated: see `run_source` in evaluate.jl.
# An analyser's driver defines `global_names` instead: see bindings.jl.
#
# Everything lives in a module, because using a name of Base's in Main would stop a program from assigning it.
module JlscopeWorker

# Compiling this module well would take longer than running it badly.
if isdefined(Base, :Experimental) && isdefined(Base.Experimental, Symbol("@optlevel"))
    @eval Base.Experimental.@optlevel 0
end

const IN_MAIN = !isempty(ARGS) && ARGS[end] == "--main"
const DRIVER = length(ARGS) > (IN_MAIN ? 1 : 0) ? abspath(ARGS[1]) : ""
empty!(ARGS)

include("json.jl")
include("capture.jl")
if !IN_MAIN
    include("stand_in.jl")
    include("leaks.jl")
end
include("evaluate.jl")
DRIVER == "" || include(DRIVER)
const IS_ANALYSER = isdefined(@__MODULE__, :global_names)
include("serve.jl")

end

JlscopeWorker.serve()
