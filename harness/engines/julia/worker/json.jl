# Just enough JSON for the protocol. It works on bytes, which compiles quickly and tolerates invalid UTF-8.

# Under `--compile=min` a loop over bytes would cost more than the program, but a method with a `ccall` is compiled.
macro always_compile()
    return :(ccall(:jl_ver_major, Cint, ()))
end

const HEX = Vector{UInt8}("0123456789abcdef")

"The members of a JSON object, each still as JSON text."
function json_members(text::String)
    @always_compile
    members = IdDict{Any,Any}()
    depth, start, key, i = 0, 0, :none, 1
    while i <= sizeof(text)
        char = Char(codeunit(text, i))
        if char == '"'
            stop = string_end(text, i)
            depth == 1 && start == 0 && (key = Symbol(text[i+1:prevind(text, stop)]))
            i = stop
        elseif depth == 1 && char == ':'
            start = i + 1
        elseif depth == 1 && start > 0 && (char == ',' || char == '}')
            members[key] = text[start:prevind(text, i)]
            start = 0
        elseif char == '{' || char == '['
            depth += 1
        elseif char == '}' || char == ']'
            depth -= 1
        end
        i += 1
    end
    return members
end

function string_end(text::String, i::Int)
    @always_compile
    i += 1
    while codeunit(text, i) != UInt8('"')
        i += codeunit(text, i) == UInt8('\\') ? 2 : 1
    end
    return i
end

hex_unit(text::String, i::Int) = ccall(:strtol, Clong, (Cstring, Ptr{Cvoid}, Cint), text[i:i+3], C_NULL, 16) % UInt32

"The string that a piece of JSON text stands for."
function from_json(text::String)
    @always_compile
    out = IOBuffer()
    i = 1
    while codeunit(text, i) != UInt8('"')
        i += 1
    end
    i += 1
    while (byte = codeunit(text, i)) != UInt8('"')
        if byte != UInt8('\\')
            write(out, byte)
        elseif (char = Char(codeunit(text, i += 1))) != 'u'
            write(out, char == 'n' ? '\n' : char == 't' ? '\t' : char == 'r' ? '\r' :
                       char == 'b' ? '\b' : char == 'f' ? '\f' : char)
        else
            code = hex_unit(text, i + 1)
            i += 4
            if 0xd800 <= code < 0xdc00 && codeunit(text, i + 1) == UInt8('\\') && codeunit(text, i + 2) == UInt8('u')
                code = 0x00010000 + ((code - 0xd800) << 10) + (hex_unit(text, i + 3) - 0xdc00)
                i += 6
            end
            write(out, Char(code))
        end
        i += 1
    end
    return String(take!(out))
end

function to_json(text::String)
    @always_compile
    out = IOBuffer()
    write(out, '"')
    for i in 1:sizeof(text)
        byte = codeunit(text, i)
        if byte < 0x20 || byte == UInt8('"') || byte == UInt8('\\')
            write(out, "\\u00")
            write(out, HEX[(byte >> 4) + 1])
            write(out, HEX[(byte & 0x0f) + 1])
        else
            write(out, byte)
        end
    end
    write(out, '"')
    return String(take!(out))
end

"One more member for a JSON object that already has some."
member(key::String, text::String) = ",\"" * key * "\":" * to_json(text)

function strings_json(@nospecialize(values))
    texts = String[]
    for value in values
        push!(texts, to_json(String(value)))
    end
    return "[" * join(texts, ",") * "]"
end
