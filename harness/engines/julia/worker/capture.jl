# Programs print into files and read an empty stdin, so they never see the protocol's streams.
# Files rather than pipes: nothing has to drain them while a program runs.

const REQUESTS = stdin
const REPLIES = stdout

const MAX_OUTPUT_BYTES = 32_000_000

function scratch_file()
    path, file = mktemp()
    # Windows cannot remove an open file. There the harness removes the whole temporary folder.
    Sys.iswindows() && return file
    close(file)
    # Julia's runtime also writes straight to the descriptor. Unless every write appends, a stream's flush covers that.
    descriptor = ccall(:open, Cint, (Cstring, Cint), path, Base.Filesystem.JL_O_RDWR | Base.Filesystem.JL_O_APPEND)
    systemerror(path, descriptor < 0)
    rm(path)
    return fdio(descriptor)
end

const OUT = scratch_file()
const ERR = scratch_file()

"Writes each log message to stderr as one plain line, and remembers nothing from one program to the next."
struct PlainLogger <: Base.CoreLogging.AbstractLogger end

Base.CoreLogging.min_enabled_level(::PlainLogger) = Base.CoreLogging.Info
Base.CoreLogging.shouldlog(::PlainLogger, @nospecialize(arguments...)) = true
Base.CoreLogging.handle_message(::PlainLogger, level, message, @nospecialize(arguments...); options...) =
    (write(ERR, string(message)::String * "\n"); nothing)

function start_capturing()
    redirect_stdin(open(Sys.iswindows() ? "NUL" : "/dev/null"))
    redirect_stdout(OUT)
    redirect_stderr(ERR)
    # The display that Julia started with holds the old stdout.
    pushdisplay(TextDisplay(OUT))
    Base.CoreLogging.global_logger(PlainLogger())
    # RLIMIT_FSIZE: the system ends a program that floods its output before it can fill the disk.
    Sys.iswindows() || ccall(:setrlimit, Cint, (Cint, Ptr{UInt}), 1, UInt[MAX_OUTPUT_BYTES, MAX_OUTPUT_BYTES])
end

"Everything written to `file` since the last call."
function take_text(file::IOStream)
    Libc.flush_cstdio()
    flush(file)
    seekstart(file)
    text = read(file, String)
    truncate(file, 0)
    seekstart(file)
    return text
end
