- id: errors/two-conflicting-globals
  about: Of two `global` declarations that are both in error, 1.5 reports the earlier and later releases the later.
  rules: [error.local-and-global, error.global-under-local]
  source: |
    let a = 1
        let
            local b
            global a
            global b
        end
    end
  expect:
    - when: {releases: "1.5"}
      error: {kind: syntax, reason: global-under-local}
    - error: {kind: syntax, reason: local-and-global}

- id: errors/local-function-is-checked-first
  about: An error in a local function is reported before an earlier one in the function around it.
  rules: [error.break-outside-loop, function.local-method]
  source: |
    function f()
        const k = 1
        g() = break
    end
  expect:
    - error: {kind: syntax, reason: break-outside-loop}
