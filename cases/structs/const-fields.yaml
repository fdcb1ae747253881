- id: structs/const-field-is-fixed
  about: A `const` field cannot be assigned, though the others can.
  rules: [struct.const-field]
  source: |
    mutable struct Box
        const fixed
        free
    end
    box = Box(1, 2)
    box.free = 3
    println(box.free)
    box.fixed = 4
  expect:
    - when: {releases: "<1.8"}
      error: {kind: syntax, reason: invalid-declaration}
    - stdout: "3\n"
      error: {kind: ErrorException}

- id: structs/const-field-is-no-constant
  about: A `const` field declares no constant of the module's.
  rules: [struct.const-field, struct.field]
  source: |
    mutable struct Box
        const fixed
        free
    end
    fixed = 1
    fixed = 2.5
    println(fixed)
  expect:
    - when: {releases: "<1.8"}
      error: {kind: syntax, reason: invalid-declaration}
    - stdout: "2.5\n"

- id: structs/const-field-needs-mutable
  about: Only a mutable struct can have a `const` field.
  rules: [struct.const-field]
  source: |
    struct Box
        const fixed
    end
  expect:
    - when: {releases: "<1.8"}
      error: {kind: syntax, reason: invalid-declaration}
    - error: {kind: ErrorException}

- id: structs/const-field-is-part-of-definition
  about: Dropping a field's `const` changes the definition.
  rules: [struct.const-field, struct.redefinition]
  source: |
    mutable struct Box
        const fixed
        free
    end
    old = Box(1, 2)
    mutable struct Box
        fixed
        free
    end
    println(old isa Box)
  expect:
    - when: {releases: "<1.8"}
      error: {kind: syntax, reason: invalid-declaration}
    - when: {releases: "<1.12"}
      error: {kind: ErrorException}
    - stdout: "false\n"
