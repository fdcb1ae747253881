# ExpressionExplorer.jl, as Pluto uses it: on a statement whose macros are expanded. It has one rule, whatever the context.

import ExpressionExplorer

engine_version() = package_version(ExpressionExplorer)

function global_names(mod::Module, statement, context::String)
    node = ExpressionExplorer.compute_reactive_node(statement)
    # It joins a qualified name such as `Base.show` into one symbol, which starts with the global that is read.
    root(name) = Symbol(replace(String(name), r"(?<=[^.])\..*" => ""))
    functions = node.funcdefs_without_signatures
    extended = filter(name -> root(name) != name, functions)
    return (map(root, collect(union(node.references, extended))), union(node.definitions, functions))
end
