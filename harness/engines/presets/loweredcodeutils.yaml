# LoweredCodeUtils.jl, from the active Julia environment: install it there, or set JULIA_PROJECT or JULIA_LOAD_PATH.
version: 2
name: loweredcodeutils
level: bindings
julia:
  driver: drivers/loweredcodeutils.jl

# Its first program compiles the package.
timeout: 120
startupTimeout: 1200
