- id: macros/generator-sees-types
  about: In a generator an argument's name holds its type, and in the generated code its value.
  rules: [macro.generated]
  tags: [generated-function]
  source: |
    @generated f(x) = :(($x, x))
    println(f(1.5))
  expect:
    - when: {releases: "0.6"}
      none: "The oracle does not model generated functions as 0.6 has them."
    - stdout: "(Float64, 1.5)\n"

- id: macros/generator-local-is-not-in-code
  about: The generated code does not see the generator's locals.
  rules: [macro.generated]
  tags: [generated-function]
  source: |
    y = "global"
    @generated function f(x)
        y = "generator"
        :y
    end
    println(f(0))
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: "y", scope: global}
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      none: The oracle does not model generated functions as 0.6 has them.
    - stdout: "global\n"

- id: macros/generated-code-has-locals
  about: A name that the generated code assigns is a local of the method.
  rules: [macro.generated, local.assigned]
  tags: [generated-function]
  source: |
    y = 1
    @generated f(x) = :(y = x; y)
    println(f(2), y)
  expect:
    - when: {proposal: explicit-declaration}
      derived: true
      error: {kind: syntax, reason: undeclared-assignment}
    - when: {releases: "0.6"}
      none: The oracle does not model generated functions as 0.6 has them.
    - stdout: "21\n"

- id: macros/generated-code-sees-parameter
  about: A `where` parameter is in scope in the generator and in the generated code.
  rules: [macro.generated, function.static-parameter]
  tags: [generated-function]
  source: |
    @generated f(x::T) where T = :(T == $T)
    println(f(1))
  expect:
    - when: {releases: "0.6"}
      none: "The oracle does not model generated functions as 0.6 has them."
    - stdout: "true\n"

- id: macros/generated-code-has-no-closure
  about: The generated code cannot hold a closure.
  rules: [macro.generated]
  tags: [generated-function]
  source: |
    @generated f(x) = :(() -> x)
    println("defined")
    f(1)
  expect:
    - when: {releases: "0.6"}
      none: "The oracle does not model generated functions as 0.6 has them."
    - stdout: "defined\n"
      error: {kind: ErrorException}

- id: macros/generator-keeps-its-world
  about: A generator calls the methods that existed when it was defined, and the generated code the newest.
  rules: [macro.generated]
  tags: [generated-function]
  source: |
    h() = 1
    @generated f(x) = :(($(h()), h()))
    h() = 2
    println(f(0))
  expect:
    - when: {proposal: file-local}
      derived: true
      error: {kind: UndefVarError, name: h, scope: global}
    - when: {releases: "0.6"}
      none: The oracle does not model generated functions as 0.6 has them.
    - stdout: "(1, 2)\n"
