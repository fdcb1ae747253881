# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/try/local-from-its-line
  about: "`local` in a `try` block also governs the lines above it."
  rules: [local.declared, try.blocks]
  generated: true
  source: |
    try
        x = 1
        local x
        println(x)
    finally
    end
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/try/global-from-its-line
  about: "`global` in a `try` block also governs the lines above it."
  rules: [global.declared, try.blocks]
  generated: true
  source: |
    try
        x = 1
        global x
        0
    finally
    end
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/try/isdefined-is-static
  about: "`@isdefined` is false for a local of a `try` block that has no value."
  rules: [name.isdefined, try.blocks]
  generated: true
  source: |
    try
        println(@isdefined(v3) ? v3 : 0)
        v3 = 1
    finally
    end
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n"

- id: narrow/try/type-ignored
  about: A local of a `try` block keeps its declared type.
  rules: [typed.local, try.blocks]
  generated: true
  source: |
    try
        v3::Float64 = 1
        println(v3)
        x
    finally
        x
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      error: {kind: syntax, reason: typed-global}
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "1.0\n"
      error: {kind: UndefVarError, name: x, scope: global}
