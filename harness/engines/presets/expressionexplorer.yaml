# ExpressionExplorer.jl, from the active Julia environment: install it there, or set JULIA_PROJECT or JULIA_LOAD_PATH.
version: 1
name: expressionexplorer
level: bindings
julia:
  driver: drivers/expressionexplorer.jl

# Its first program compiles the package.
timeout: 60
