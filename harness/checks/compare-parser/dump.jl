# Reads sources from stdin, one a line in hexadecimal. For each it prints a JSON line:
# the trees of its top-level statements, then the message of the error that stopped them, if any.

function write_text(io, text)
    print(io, '"')
    for unit in transcode(UInt16, String(text))
        plain = 0x20 <= unit < 0x7f && unit != 0x22 && unit != 0x5c
        plain ? write(io, UInt8(unit)) : print(io, "\\u", string(unit, base = 16, pad = 4))
    end
    print(io, '"')
end

function write_tree(io, @nospecialize(node), lines_before)
    tag, text, children = describe(node, lines_before)
    print(io, "[\"", tag, "\",")
    write_text(io, text)
    for child in children
        print(io, ',')
        write_tree(io, child, lines_before)
    end
    print(io, ']')
end

function describe(@nospecialize(node), lines_before)::Tuple{String,String,Vector{Any}}
    node isa Expr && return ("Expr", String(node.head), node.args)
    node isa Symbol && return ("Symbol", String(node), [])
    node isa QuoteNode && return ("QuoteNode", "", Any[node.value])
    node isa LineNumberNode && return ("LineNumberNode", string(node.line + lines_before), [])
    node isa GlobalRef && return ("GlobalRef", string(node.mod, ' ', node.name), [])
    node isa String && !isvalid(node) && return ("ByteString", bytes2hex(codeunits(node)), [])
    node isa Float32 && return ("Float32", string(Float64(node)), [])
    node === nothing && return ("Nothing", "", [])
    return (string(typeof(node)), string(node), [])
end

function dump_statements(io, source)
    position, lines_before, failure = 1, 0, nothing
    print(io, "{\"statements\":[")
    while position <= ncodeunits(source)
        node, next = try
            Meta.parse(source, position, raise = false, depwarn = false)
        catch error
            Expr(:error, sprint(showerror, error)), position
        end
        node === nothing && break
        if node isa Expr && node.head in (:error, :incomplete)
            failure = string(node.args[1])
            break
        end
        position > 1 && print(io, ',')
        write_tree(io, node, lines_before)
        # Meta.parse counts lines from where it starts.
        lines_before += count(==(0x0a), view(codeunits(source), position:next-1))
        position = next
    end
    print(io, "],\"error\":")
    failure === nothing ? print(io, "null") : write_text(io, failure)
    println(io, '}')
end

for line in eachline(stdin)
    buffer = IOBuffer()
    dump_statements(buffer, String(hex2bytes(line)))
    write(stdout, take!(buffer))
end
