- id: globals/underscore-makes-no-global
  about: Assigning `_` in a function declares no global for a later loop to meet.
  rules: [global.declared]
  source: |
    f() = (_ = 0)
    for i in 1:1
        _ = 1
    end
    println(1)
  expect:
    - stdout: "1\n"
