# SubsetJuliaVM, as of 0.6.6. Put `sjulia` on the PATH, or add --cmd 'path/to/sjulia {file}'.
version: 1
name: sjulia
command: sjulia {file}

# It follows the REPL's rule in files.
regime: julia-1.12-repl

# The program's value comes first, as in `result i64 = 3`.
strip: ['^result .*\r?\n']

unsupported: ["Lowering error: UnsupportedFeature"]

errors:
  - { kind: UndefVarError, pattern: "UndefVarError: `(?<name>[^`]+)` not defined" }
  - { kind: UndefVarError, pattern: 'Undefined variable: (?<name>[^\s"]+)' }
  - { kind: UndefVarError, pattern: 'Unknown function: (?<name>[^\s")]+)' }
  - { kind: UndefVarError, pattern: "function '(?<name>[^']+)' is not imported" }
  - { kind: MethodError, pattern: 'Dispatch\(NoMethodFound' }
  - { kind: syntax, pattern: "failed to parse source" }

# It also refuses arrow functions as arguments, and says so itself.
lacks: [do, assignment-value]

cannotReport: [warnings, output-before-error, syntax-reasons]
