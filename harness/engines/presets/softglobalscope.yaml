# SoftGlobalScope.jl, from the active Julia environment: install it there, or set JULIA_PROJECT or JULIA_LOAD_PATH.
version: 1
name: softglobalscope
julia:
  driver: drivers/softglobalscope.jl
  context: ijulia
