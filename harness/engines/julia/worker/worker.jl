# The worker behind `jlscope run --engine julia`. It needs no packages. See docs/protocol.md.
#
#     julia worker.jl [DRIVER.jl] [--main]
#
# Each program gets a stand-in for Main. With `--main` the worker runs one program in the real Main, and ends.
#
# It lives in a module that Main has no name for. Even using a name of Base's here could stop a program assigning it.
Base.include(Core.Module(:JlscopeWorker), Base.joinpath(Base.@__DIR__, "start.jl"))
