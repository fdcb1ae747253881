- id: structs/old-method-keeps-old-type
  about: A method for a struct does not accept the type that replaces it.
  rules: [struct.redefinition]
  source: |
    struct Box
        content
    end
    f(::Box) = 1
    old = Box(0)
    struct Box
        content
        label
    end
    println(f(old))
    println(f(Box(0, 0)))
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "<1.12"}
      error: {kind: ErrorException}
    - stdout: "1\n"
      error: {kind: MethodError}

- id: structs/old-body-names-new-type
  about: The struct's name in an older method's body means the new type.
  rules: [struct.redefinition, global.lookup]
  source: |
    struct Box
        content
    end
    make() = Box(1, 2)
    struct Box
        content
        label
    end
    println(make().label)
  expect:
    - when: {releases: "<1.12"}
      error: {kind: ErrorException}
    - stdout: "2\n"

- id: structs/outer-constructor-stays-with-old-type
  about: An outer constructor is a method of the old type.
  rules: [struct.redefinition]
  links:
    - https://github.com/timholy/Revise.jl/issues/1133
  source: |
    struct Box
        content
    end
    Box() = Box(1)
    println(Box().content)
    struct Box
        content
        label
    end
    Box()
  expect:
    - when: {releases: "<1.12"}
      stdout: "1\n"
      error: {kind: ErrorException}
    - stdout: "1\n"
      error: {kind: MethodError}

- id: structs/same-recursive-definition-again
  about: Repeating a struct that names itself in a field keeps the type.
  rules: [struct.redefinition]
  source: |
    mutable struct Link
        next::Union{Link,Int}
    end
    old = Link(0)
    mutable struct Link
        next::Union{Link,Int}
    end
    println(old isa Link)
  expect:
    - when: {releases: "<1.5"}
      none: How older releases compare such definitions is not known.
    - stdout: "true\n"
  knownBugs:
    - when: {releases: "1.12 - 1.13"}
      about: The field's type is taken to have changed, so the type is new.
      link: https://github.com/JuliaLang/julia/pull/61794
      stdout: "false\n"

- id: structs/field-type-through-module
  about: A field's type can name the struct through its module.
  rules: [struct.field]
  source: |
    module Kit
    struct Node
        children::Vector{Kit.Node}
    end
    end
    println(length(Kit.Node([]).children))
  expect:
    - stdout: "0\n"

- id: structs/failed-definition-leaves-name
  about: From 1.5 to 1.11 a struct whose field type throws has bound its name already.
  rules: [struct.field, struct.name]
  source: |
    try
        @eval struct Crate
            content::Unknown
        end
    catch
    end
    println(isdefined(Main, :Crate))
  expect:
    - when: {releases: "1.5 - 1.11"}
      stdout: "true\n"
    - stdout: "false\n"

- id: structs/failed-definition-is-repeated
  about: A struct whose field type threw can be defined again with that mended.
  rules: [struct.redefinition, struct.field]
  source: |
    try
        @eval struct Crate
            content::Unknown
        end
    catch
    end
    struct Crate
        content::Float64
    end
    println(Crate(1).content)
  expect:
    - stdout: "1.0\n"
