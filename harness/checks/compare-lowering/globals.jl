# Reads sources from stdin, one a line in hexadecimal. For each it prints a line with a tab-ended field for every
# macro-free function that is a top-level statement: the names that lowering leaves global, and those that it
# boxes, parted by spaces.

const TARGET = Module(:Target)

hashead(node, heads...) = node isa Expr && node.head in heads
issignature(node) = hashead(node, :call) || (hashead(node, :where, :(::)) && issignature(node.args[1]))
isdefinition(node) = hashead(node, :function) || (hashead(node, :(=)) && issignature(node.args[1]))
hasmacro(node) = hashead(node, :macrocall) || (node isa Expr && any(hasmacro, node.args))
isdocstring(node) = hashead(node, :macrocall) && node.args[1] isa GlobalRef && node.args[1].name === Symbol("@doc")
isbox(node) = hashead(node, :call) && node.args[1] == GlobalRef(Core, :Box)
makesbox(node) = hashead(node, :(=)) && node.args[1] isa Core.SlotNumber && isbox(node.args[2])

function each_function(visit, node)
    if hashead(node, :module)
        foreach(inner -> each_function(visit, inner), node.args[3].args)
    elseif hashead(node, :toplevel)
        foreach(inner -> each_function(visit, inner), node.args)
    elseif isdocstring(node)
        each_function(visit, node.args[end])
    elseif isdefinition(node) && !hasmacro(node)
        visit(node)
    end
end

# Locals have become slots, and what lowering itself calls is qualified with Base or Core.
function add_globals(names, @nospecialize(node))
    if node isa Symbol
        occursin('#', String(node)) || push!(names, node)
    elseif node isa GlobalRef
        node.mod === TARGET && add_globals(names, node.name)
    elseif node isa Core.CodeInfo
        for inner in node.code
            makesbox(inner) && push!(names, Symbol("#box:", replace(String(node.slotnames[inner.args[1].id]), r"@.*" => "")))
            add_globals(names, inner)
        end
    elseif isdefined(Core, :GotoIfNot) && node isa Core.GotoIfNot
        add_globals(names, node.cond)
    elseif isdefined(Core, :ReturnNode) && node isa Core.ReturnNode
        add_globals(names, node.val)
    elseif hashead(node, :error)
        push!(names, Symbol("#error"))
    elseif node isa Expr && !hashead(node, :meta, :inbounds, :inert)
        foreach(inner -> add_globals(names, inner), node.args)
    end
    return names
end

for line in eachline(stdin)
    source, position = String(hex2bytes(line)), 1
    while position <= ncodeunits(source)
        statement, position = Meta.parse(source, position, raise = false, depwarn = false)
        hashead(statement, :error, :incomplete) && break
        each_function(statement) do definition
            print(join(add_globals(Set{Symbol}(), Meta.lower(TARGET, definition)), ' '), '\t')
        end
    end
    println()
end
