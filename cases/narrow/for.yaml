# Made by cases/generators/narrow/renew.ts. Do not edit.

- id: narrow/for/global-from-its-line
  about: "`global` in a `for` loop over one iterator also governs the lines above it."
  rules: [global.declared, loop.fresh-body]
  generated: true
  source: |
    v1 = 1
    for _ in 1:2
        v1 += 3
        global v1 = 4
        println("no v4")
    end
  expect:
    - when: {proposal: [file-local]}
      derived: true
      error: {kind: syntax, reason: global-under-local}
    - when: {proposal: [explicit-declaration]}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - derived: true
      stdout: "no v4\nno v4\n"
