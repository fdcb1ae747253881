# JuliaLowering, which comes with Julia's development branch. The first run precompiles it, which takes minutes.
version: 2
name: julialowering
julia:
  driver: drivers/julialowering.jl

# Its first programs compile what precompiling left out.
timeout: 120
startupTimeout: 1200

# Those of its messages that are not in Julia's words. The first match wins.
errors:
  - { kind: ErrorException, pattern: "`@generated` functions may not contain closures" }
  - { kind: syntax, reason: local-in-closure-signature, pattern: "Found unexpected binding of kind" }
  - kind: syntax
    reason: [local-and-global, global-under-local]
    pattern: "(local|global) variable name `.*` conflicts with an existing (local variable|(unhygienic )?global)"
  - { kind: syntax, reason: local-and-global, pattern: "unhygienic global name `.*` conflicts" }
  - {
      kind: syntax,
      reason: local-conflicts-argument,
      pattern: "local variable name `.*` conflicts with an existing argument",
    }
  - kind: syntax
    reason: [global-under-local, local-and-global]
    pattern: "global variable name `.*` conflicts with an existing argument"
  - kind: syntax
    reason: static-parameter-conflict
    pattern: "variable name `.*` conflicts with an existing static parameter|cannot overwrite a static parameter"
  - {
      kind: syntax,
      reason: argument-is-static-parameter,
      pattern: "static parameter name `.*` conflicts with an existing argument",
    }
  - { kind: syntax, reason: duplicate-argument, pattern: "destructured argument name `.*` conflicts" }
  - { kind: syntax, reason: outer-without-local, pattern: "`outer` annotations must match" }
  - {
      kind: syntax,
      reason: typed-global-in-function,
      pattern: "type declarations for global variables must be at top level",
    }
  - { kind: syntax, reason: [local-const, global-const-in-function], pattern: "unsupported `const` inside function" }
  - { kind: syntax, reason: local-const, pattern: "unsupported `const local` declaration" }
  - { kind: syntax, reason: global-method-in-function, pattern: "global function needs to be placed at top level" }
  - { kind: syntax, reason: multiple-type-declarations, pattern: "multiple type declarations found" }
  - { kind: syntax, reason: method-on-argument, pattern: "Cannot add method to a function argument" }
  - { kind: syntax, reason: macro-in-local-scope, pattern: "macro is only allowed in global scope" }
  - kind: syntax
    reason: [not-at-top-level, macro-in-local-scope]
    pattern: "is only allowed (at top level|in top level code|in global scope)"
  - {
      kind: syntax,
      reason: break-outside-loop,
      pattern: "`(break|continue)` outside of|`(break|continue) .*` is not inside",
    }
  - { kind: syntax, reason: return-in-generator, pattern: "`return` not allowed inside comprehension" }
  - { kind: syntax, reason: label-undefined, pattern: "label `.*` referenced but not defined" }
  - { kind: syntax, reason: label-duplicate, pattern: "Label `.*` defined multiple times" }
  - { kind: syntax, reason: goto-across-try, pattern: "Attempt to jump into try block" }
  - { kind: syntax, reason: invalid-let, pattern: "Invalid assignment location in let syntax" }
  - {
      kind: syntax,
      reason: [invalid-let, invalid-declaration, invalid-assignment],
      pattern: "syntax: expected identifier or assignment",
    }
  - { kind: syntax, reason: invalid-assignment, pattern: "left(-hand)? side of assignment" }
  - kind: syntax
    reason: invalid-declaration
    pattern: "invalid (local|global) declaration|global declaration doesn't read|expected assignment after `const`"
  - { kind: syntax, reason: invalid-function-name, pattern: "is not a valid function name" }
  - kind: syntax
    reason: [invalid-argument, invalid-assignment, invalid-form]
    pattern: "syntax: (expected identifier|malformed (keyword|optional positional) parameter)"
