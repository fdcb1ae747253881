- id: soft-scope/underscore-is-never-ambiguous
  about: "`_` is no variable, so assigning it at top level does not make a loop's `_` ambiguous."
  rules: [soft.same-statement]
  source: |
    begin
        _ = 0
        for i in 1:1
            _ = 1
        end
    end
    println(1)
  expect:
    - when: {releases: "0.7"}
      none: The sources leave open whether 0.7 takes `_` for an implicit global.
    - stdout: "1\n"
