# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/declared-list/local-from-its-line
  about: With `local`, a declaration of several names also governs the lines above it.
  rules: [local.declared]
  tags: [core]
  generated: true
  source: |
    let
        v1 = 1
        local z, v1
        println(v1)
    end
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/declared-list/global-from-its-line
  about: With `global`, a declaration of several names also governs the lines above it.
  rules: [global.declared]
  tags: [core]
  generated: true
  source: |
    let
        v1 = 1
        global y, v1
        println(v1)
    end
  expect:
    - derived: true
      stdout: "1\n"
