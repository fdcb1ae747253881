# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/let/local-ignored
  about: "`local` in a `let` with one binding makes the name local."
  rules: [local.declared, let.body]
  tags: [core]
  generated: true
  source: |
    v4 = 1
    let u = 1
        local v4
        v4
    end
    println(0)
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      error: {kind: UndefVarError, name: v4, scope: local}

- id: narrow/let/global-from-its-line
  about: "`global` in a `let` with one binding also governs the lines above it."
  rules: [global.declared, let.body]
  tags: [core]
  generated: true
  source: |
    let u = 1
        x = 1
        global x
        0
    end
    println(x)
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/let/global-not-inherited
  about: A `global` around a `let` with one binding carries into it.
  rules: [global.inherited, let.body]
  tags: [core]
  generated: true
  source: |
    let
        global x = 1
        let u = 1
            println(x)
            x = 2
        end
    end
  expect:
    - derived: true
      stdout: "1\n"

- id: narrow/let/body-kept
  about: A `let` with one binding has new locals each time that it is entered.
  rules: [local.lifetime, let.body]
  generated: true
  source: |
    function main1()
        let w
            println(@isdefined(v3) ? v3 : 0)
            v3 = 1
        end
    end
    main1()
    main1()
  expect:
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      derived: true
      error: {kind: UndefVarError, name: "@isdefined", scope: global}
    - derived: true
      stdout: "0\n0\n"
