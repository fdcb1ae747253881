# JuliaInterpreter.jl, from the active Julia environment: install it there, or set JULIA_PROJECT or JULIA_LOAD_PATH.
version: 1
name: juliainterpreter
julia:
  driver: drivers/juliainterpreter.jl

# Its first program compiles the interpreter.
timeout: 60

# It lowers code without asking for the soft-scope warning.
cannotReport: [warnings]
