# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/declared-destructuring/local-from-its-line
  about: With `local`, a declaration that destructures also governs the lines above it.
  rules: [local.declared]
  generated: true
  source: |
    let
        x::Float64 = 3
        local z, x = 1:2
        println(x)
    end
  expect:
    - when: {releases: "0.6"}
      none: "The oracle has no answer: the old meaning of a declaration with a comma and a value at 3:11."
    - derived: true
      stdout: "2.0\n"

- id: narrow/declared-destructuring/global-from-its-line
  about: With `global`, a declaration that destructures also governs the lines above it.
  rules: [global.declared]
  generated: true
  source: |
    let
        v3 = 5
        [begin
            if (v3 = 6) > 0
            end
            global v3, w = 1:2
        end for i in 3:4]
        println(v3)
    end
  expect:
    - when: {proposal: [global-default, module-strict]}
      derived: true
      stdout: "1\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      none: "The oracle has no answer: the old meaning of a declaration with a comma and a value at 6:16."
    - derived: true
      stdout: "5\n"
