# SubsetJuliaVM 0.6. For later versions see sjulia-0.10. Put `sjulia` on the PATH, or add --cmd 'path/to/sjulia {file}'.
version: 2
name: sjulia
command: sjulia {file}

# It follows the REPL's rule in files.
regime: julia-1.12-repl

# The program's value comes first, as in `result i64 = 3`.
# Where the program has none, that may be the last docstring of sjulia's own Base, which takes several lines.
strip: ['^result (?:str = \r?\n {4}bind\([^]*?API compatibility\.\r?\n|.*)\r?\n']

unsupported: ["Lowering error: UnsupportedFeature", "Feature not implemented"]

errors:
  - { kind: UndefVarError, pattern: "UndefVarError: `(?<name>[^`]+)` not defined" }
  - { kind: UndefVarError, pattern: '(?:Undefined|Unknown) variable: (?<name>[^\s"]+)' }
  - { kind: UndefVarError, pattern: 'Unknown function: (?<name>[^\s")]+)' }
  - { kind: UndefVarError, pattern: "function '(?<name>[^']+)' is not imported" }
  - { kind: UndefVarError, pattern: 'Module \S+ has no function named (?<name>[^\s"]+)' }
  - { kind: MethodError, pattern: 'Dispatch\(NoMethodFound' }
  - { kind: TypeError, pattern: "^Runtime error: Type error: " }
  - { kind: syntax, reason: parse, pattern: "failed to parse source" }
  - { kind: syntax, reason: break-outside-loop, pattern: "(?:break|continue) outside of loop" }
  - { kind: syntax, reason: label-undefined, pattern: "@goto references undefined label" }

# It also refuses arrow functions as arguments, and says so itself.
lacks: [do, assignment-value]

cannotReport: [warnings, output-before-error, syntax-reasons]
