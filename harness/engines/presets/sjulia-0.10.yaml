# SubsetJuliaVM 0.10. Put `sjulia` on the PATH, or add --cmd 'path/to/sjulia {file}'.
# This was read from its source, and has not been run. The patterns for its compiler's errors are those of 0.6.
version: 2
name: sjulia-0.10
command: sjulia {file}

# It follows the file rule, warns in Julia's words, and keeps what was printed before an error at run time.
regime: julia-1.12-file

unsupported: ["^Pipeline error: lowering error: UnsupportedFeature", "Feature not implemented"]

errors:
  - { kind: UndefVarError, pattern: "UndefVarError: `(?<name>[^`]+)` not defined" }
  - { kind: UndefVarError, pattern: '(?:Undefined|Unknown) variable: (?<name>[^\s"]+)' }
  - { kind: UndefVarError, pattern: 'Unknown function: (?<name>[^\s")]+)' }
  - { kind: MethodError, pattern: 'Dispatch\(NoMethodFound' }
  - { kind: TypeError, pattern: "^Runtime error: Type error: " }
  - { kind: DomainError, pattern: "^Runtime error: Domain error: " }
  - { kind: DivideError, pattern: "^Runtime error: Division by zero" }
  - { kind: StackOverflowError, pattern: "^Runtime error: Stack overflow" }
  - {
      kind: BoundsError,
      pattern: "^Runtime error: (?:(?:Tuple |Field )?[Ii]ndex .* out of bounds|Tuple destructuring)",
    }
  - { kind: ErrorException, pattern: "^Runtime error: Cannot modify field of immutable" }
  - { kind: syntax, reason: parse, pattern: "^Pipeline error: parse error" }
  - { kind: syntax, reason: break-outside-loop, pattern: "(?:break|continue) outside of loop" }
  - { kind: syntax, reason: label-undefined, pattern: "@goto references undefined label" }
