# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/declared-in-elseif/local-from-its-line
  about: With `local`, a declaration in an `elseif` branch also governs the lines above it.
  rules: [local.declared, scope.if]
  tags: [core]
  generated: true
  source: |
    x = 1
    if x > 0
        if false
        elseif true
            local x = 2
        end
    end
    println(x)
  expect:
    - when: {proposal: [file-local]}
      derived: true
      stdout: "2\n"
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: x, scope: local}

- id: narrow/declared-in-elseif/global-from-its-line
  about: With `global`, a declaration in an `elseif` branch also governs the lines above it.
  rules: [global.declared, scope.if]
  tags: [core]
  generated: true
  source: |
    let
        if false
        elseif true
            x = 1
            global x
            0
        end
    end
    println(x)
  expect:
    - derived: true
      stdout: "1\n"
