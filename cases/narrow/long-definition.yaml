# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/long-definition/shadows-enclosing
  about: A `function` block's definition writes the enclosing local.
  rules: [local.enclosing, function.local-method]
  tags: [core]
  generated: true
  source: |
    let
        local get1
        let
            function get1()
                1
            end
        end
        println(get1())
    end
  expect:
    - when: {proposal: [const-unconditional]}
      derived: true
      error: {kind: UndefVarError, name: get1, scope: local}
    - derived: true
      stdout: "1\n"
