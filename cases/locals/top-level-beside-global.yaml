- id: locals/top-level-local-outlasts-inner-global
  about: A `global` in a function leaves the statement's own local of that name alone.
  rules: [local.top-level, global.declared]
  tags: [core]
  source: |
    x = 1
    begin
        local x = 2
        function f()
            global x
            return x
        end
        println(f(), x)
    end
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: x, scope: global}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - stdout: "12\n"
