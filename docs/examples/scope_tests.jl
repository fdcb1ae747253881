# jlscope's cases as a Julia test set. It needs only Test. Copy it beside the folder that this command writes:
#     jlscope export --plain --dir scope-cases
# known-failures.txt, beside it too, lists the ids that fail today, one to a line.
using Test

# Put your engine here. It should throw what the program throws.
run_program(mod::Module, source::String) = include_string(mod, source)

# Put your engine's errors here, as the first line of an .expected file has them.
describe(error::LoadError) = describe(error.error)
describe(error::Union{UndefVarError,UndefKeywordError}) = "$(nameof(typeof(error))) $(replace(String(error.var), r"^#\d+#" => ""))"
describe(error::Meta.ParseError) = "syntax"
describe(error::ErrorException) = startswith(error.msg, "syntax: ") ? "syntax" : "ErrorException"
describe(error) = String(nameof(typeof(error)))

function outcome(source::String)
    mktemp() do path, output
        ending = try
            mod = Core.eval(Module(), :(module Case end))
            redirect_stdout(() -> run_program(mod, source), output)
            "ok"
        catch error
            describe(error)
        end
        flush(output)
        ending * "\n" * read(path, String)
    end
end

@testset "scope" begin
    cases = joinpath(@__DIR__, "scope-cases")
    known = Set(strip(first(split(line, '#'))) for line in eachline(joinpath(@__DIR__, "known-failures.txt")))
    ids = readlines(joinpath(cases, "ids.txt"))
    @test isempty(setdiff(known, ids, [""]))
    @testset "$id" for id in ids
        path = joinpath(cases, id)
        actual = outcome(read("$path.jl", String))
        right = [read(file, String) for file in ("$path.expected", "$path.accepted") if isfile(file)]
        if id in known
            @test_broken actual in right
        else
            @test actual in right
        end
    end
end
