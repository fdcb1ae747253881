# StaticLint.jl, from the active Julia environment: install it there, or set JULIA_PROJECT or JULIA_LOAD_PATH.
version: 2
name: staticlint
level: bindings
julia:
  driver: drivers/staticlint.jl
  # A top-level loop assigns an existing global, as at the prompt.
  context: repl

# Its first program compiles the package.
timeout: 120
startupTimeout: 1200
