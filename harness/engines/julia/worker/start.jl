# Loads the worker's parts and the driver, and serves.

const WORKER = @__MODULE__
const WORKER_FOLDER = @__DIR__
isdefined(WORKER, :include) || Core.eval(WORKER, :(include(path) = Base.include(WORKER, path)))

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
include("prompt.jl")
include("evaluate.jl")
include("errors.jl")
if DRIVER != ""
    include("driver.jl")
    include(DRIVER)
end
include("serve.jl")
serve()
