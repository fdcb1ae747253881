/** Names that the releases from `first` to `last` export, deprecated ones included. No `last` means still exported. */
export interface ExportSpan {
  readonly first: string;
  readonly last?: string;
  readonly names: string;
}

/** What the prompt and a notebook add to Main. */
export const INTERACTIVE_EXPORTS: readonly ExportSpan[] = [
  {
    first: "0.7",
    names: `@code_llvm @code_lowered @code_native @code_typed @code_warntype @edit @functionloc @less @which apropos
      clipboard code_llvm code_native code_warntype edit less methodswith peakflops subtypes varinfo versioninfo`,
  },
  { first: "1.5", names: `supertypes` },
  { first: "1.8", names: `@time_imports` },
  { first: "1.12", names: `@activate @trace_compile @trace_dispatch` },
  { first: "1.13", names: `has_system_clipboard` },
];

export const CORE_EXPORTS: readonly ExportSpan[] = [
  {
    first: "0.6",
    last: "0.6",
    names: `CodeInfo DirectIndexString GotoNode LabelNode MethodTable NewvarNode SSAValue SimpleVector Slot
      SlotNumber TypeMapEntry TypeMapLevel TypeName TypedSlot Void issubtype`,
  },
  { first: "0.6", last: "0.7", names: `ANY` },
  { first: "0.6", last: "1.11", names: `eval` },
  {
    first: "0.6",
    names: `=== AbstractArray AbstractFloat AbstractString Any Array Bool BoundsError Char Core DataType DenseArray
      DivideError DomainError ErrorException Exception Expr Float16 Float32 Float64 Function GlobalRef IO
      InexactError Int Int128 Int16 Int32 Int64 Int8 Integer InterruptException LineNumberNode Main Method
      Module NTuple Number OutOfMemoryError OverflowError Ptr QuoteNode ReadOnlyMemoryError Real Ref
      SegmentationFault Signed StackOverflowError String Symbol Task Tuple Type TypeError TypeVar UInt UInt128
      UInt16 UInt32 UInt64 UInt8 UndefRefError UndefVarError Union UnionAll Unsigned Vararg VecElement WeakRef
      applicable fieldtype getfield invoke isa isdefined nfields nothing setfield! throw tuple typeassert
      typeof`,
  },
  { first: "0.7", last: "1.7", names: `ifelse` },
  {
    first: "0.7",
    names: `<: AbstractChar ArgumentError AssertionError Cvoid InitError LoadError MethodError NamedTuple Nothing
      UndefInitializer UndefKeywordError undef`,
  },
  { first: "1.7", names: `ConcurrencyViolationError modifyfield! replacefield! swapfield!` },
  { first: "1.8", names: `Pair` },
  { first: "1.9", names: `getglobal setglobal!` },
  {
    first: "1.11",
    names: `AtomicMemory AtomicMemoryRef GenericMemory GenericMemoryRef Memory MemoryRef modifyglobal!
      replaceglobal! setfieldonce! setglobalonce! swapglobal!`,
  },
  { first: "1.12", names: `FieldError arrayref arrayset arraysize const_arrayref isdefinedglobal` },
  { first: "1.14", names: `TypeEq` },
];

export const BASE_EXPORTS: readonly ExportSpan[] = [
  {
    first: "0.6",
    last: "0.6",
    names: `$ @code_llvm @code_lowered @code_native @code_typed @code_warntype @dateformat_str @doc_str @edit
      @everywhere @fetch @fetchfrom @functionloc @ip_str @less @parallel @printf @profile @schedule @spawn
      @spawnat @sprintf @test_approx_eq @test_approx_eq_eps @vectorize_1arg @vectorize_2arg @which A_ldiv_B!
      A_mul_B! A_mul_Bc! A_mul_Bt! Ac_ldiv_B! Ac_mul_B! Ac_mul_Bc! ArgumentError AssertionError At_ldiv_B!
      At_mul_B! At_mul_Bt! BufferStream Collections Date EachLine Enumerate ErrorException Filter FloatRange
      GitAnyObject InitError JULIA_HOME LAPACK LoadError MethodError Oid PriorityQueue RangeIndex RevString
      STDERR STDIN STDOUT SharedMatrix SharedVector StackFrame StackTrace TypeError UnicodeError Zip bfft
      bfft! bitbroadcast brfft consume countfrom cummax cummin cycle dct dct! den dequeue! drop enqueue! fft
      fft! fftshift heapify heapify! heappop! heappush! idct idct! ifft ifft! ifftshift include indexpids
      ipermutedims irfft is isheap isimag localindexes maxabs midpoints minabs num peek plan_bfft plan_bfft!
      plan_brfft plan_dct plan_dct! plan_fft plan_fft! plan_idct plan_idct! plan_ifft plan_ifft! plan_irfft
      plan_rfft produce quadgk repeated rest rfft sdata spawn sumabs sumabs2 take takebuf_array takebuf_string
      × ⋅`,
  },
  {
    first: "0.6",
    last: "0.7",
    names: `A_ldiv_Bc A_ldiv_Bt A_mul_Bc A_mul_Bt A_rdiv_Bc A_rdiv_Bt AbstractRNG AbstractSerializer
      AbstractSparseArray AbstractSparseMatrix AbstractSparseVector Ac_ldiv_B Ac_ldiv_Bc Ac_mul_B Ac_mul_Bc
      Ac_rdiv_B Ac_rdiv_Bc Associative At_ldiv_B At_ldiv_Bt At_mul_B At_mul_Bt At_rdiv_B At_rdiv_Bt BLAS
      Base64DecodePipe Base64EncodePipe Bidiagonal CachingPool CartesianRange ClusterManager Complex128
      Complex32 Complex64 ConjArray ConjMatrix ConjVector DateFormat DateTime Dates DevNull Diagonal Display
      Distributed FFTW Factorization FileMonitor Future Hermitian I IPAddr IPv4 IPv6 IntSet LibGit2 Libdl
      LinAlg LinSpace LowerTriangular Markdown MersenneTwister Mmap NullException Nullable ObjectIdDict
      Operators ParseError Pkg PollingFileWatcher ProcessExitedException Profile RandomDevice Range
      RemoteChannel RemoteException RowVector SerializationState Serializer SharedArray SparseArrays
      SparseMatrixCSC SparseVector SymTridiagonal Symmetric TCPSocket Test Tridiagonal UDPSocket
      UniformScaling UpperTriangular WorkerConfig WorkerPool accept addprocs apropos assert atan2 base
      base64decode base64encode beta bin bitrand bits bkfact bkfact! blkdiag broadcast_getindex
      broadcast_setindex! catalan catch_stacktrace cfunction charwidth chol cholfact cholfact! chr2ind clear!
      clipboard code_llvm code_native code_warntype colon cond condskeel connect contains conv conv2 cor
      countnz cov cross ctranspose ctranspose! cumsum_kbn current_module dec deconv default_worker_pool
      deserialize det diag diagind diagm done dot dropzeros dropzeros! e edit eig eigfact eigfact! eigmax
      eigmin eigs eigvals eigvals! eigvecs endof eu eulergamma expand expm eye factorize filt filt! find
      findin findn findnz flipbits! flipdim full gamma gc gc_enable getaddrinfo getipaddr getsockname givens
      golden gradient graphemes hessfact hessfact! hex hex2num ind2chr ind2sub indices indmax indmin info
      init_worker interrupt ipermute! is_apple is_assigned_char is_bsd is_linux is_unix is_windows isalnum
      isalpha isdiag isgraph ishermitian isleaftype islower ismatch isnull isnumber isposdef isposdef!
      issparse issymmetric istril istriu isupper launch lbeta lcfirst ldltfact ldltfact! less lexcmp lexless
      lfact lgamma linearindices linreg linspace listen listenany logabsdet logdet logging logm logspace lq
      lqfact lqfact! lu lufact lufact! lyap manage mapreducedim matchall mean mean! median median!
      method_exists methodswith middle mimewritable module_name module_parent myid nb_available next nextpow2
      nnz nonzeros norm normalize normalize! normalize_string now nprocs nullspace num2hex nworkers nzrange
      object_id oct ordschur ordschur! parentindexes peakflops permute pinv pmap poll_fd poll_file prevpow2
      print_shortest print_with_color procs qr qrfact qrfact! quantile quantile! quit rand! randcycle randexp
      randexp! randjump randn! randperm randstring randsubseq randsubseq! rank readandwrite readcsv readdlm
      readstring realmax realmin recv recvfrom reducedim reload remote remote_do remotecall remotecall_fetch
      remotecall_wait repmat reprmime rmprocs rol rol! ror ror! rowvals rsearch rsearchindex scale! schur
      schurfact schurfact! search searchindex select select! selectperm selectperm! send serialize shift!
      showall showcompact shuffle shuffle! signif slicedim sortcols sortrows sparse sparsevec spdiagm speye
      spones sprand sprandn spzeros sqrtm squeeze srand start std stdm stringmime strwidth sub2ind subtypes
      sum_kbn svd svdfact svdfact! svds svdvals svdvals! sylvester tic toc toq trace transpose! tril tril!
      triu triu! ucfirst unsafe_copy! unsafe_get unshift! var varm vecdot vecnorm versioninfo warn watch_file
      whos workers workspace writecsv writedlm xcorr γ φ`,
  },
  {
    first: "0.6",
    names: `! != !== % & * + - / // : < <: << <= == => > >: >= >> >>> @MIME_str @__DIR__ @__FILE__ @__dot__
      @allocated @assert @async @b_str @big_str @boundscheck @cmd @deprecate @doc @elapsed @enum @eval
      @evalpoly @fastmath @generated @gensym @goto @html_str @inbounds @inline @int128_str @label @macroexpand
      @noinline @polly @r_str @raw_str @s_str @show @simd @static @sync @task @text_str @threadcall @time
      @timed @timev @uint128_str @v_str @view @views ARGS AbstractChannel AbstractMatrix AbstractSet
      AbstractUnitRange AbstractVecOrMat AbstractVector Array Base BigFloat BigInt BitArray BitMatrix
      BitVector C_NULL CapturedException CartesianIndex Cchar Cdouble Cfloat Channel Cint Cintmax_t Clong
      Clonglong Cmd Colon Complex CompositeException Condition Cptrdiff_t Cshort Csize_t Cssize_t Cstring
      Cuchar Cuint Cuintmax_t Culong Culonglong Cushort Cwchar_t Cwstring DenseMatrix DenseVecOrMat
      DenseVector Dict DimensionMismatch Dims Docs ENDIAN_BOM ENV EOFError Enum ExponentialBackOff HTML
      IOBuffer IOContext IOStream IndexCartesian IndexLinear IndexStyle Inf Inf16 Inf32 Inf64 InsertionSort
      InvalidStateException Irrational Iterators KeyError LOAD_PATH Libc MIME Matrix MergeSort Meta NTuple NaN
      NaN16 NaN32 NaN64 OrdinalRange PROGRAM_FILE Pair PartialQuickSort PermutedDimsArray Pipe PipeBuffer
      QuickSort Rational RawFD ReentrantLock Regex RegexMatch RoundDown RoundFromZero RoundNearest
      RoundNearestTiesAway RoundNearestTiesUp RoundToZero RoundUp RoundingMode Set StackTraces StepRange
      StepRangeLen StridedArray StridedMatrix StridedVecOrMat StridedVector SubArray SubString Sys SystemError
      Text TextDisplay Threads Timer UnitRange VERSION Val VecOrMat Vector VersionNumber WeakKeyDict \\ ^
      __precompile__ abs abs2 abspath accumulate accumulate! acos acosd acosh acot acotd acoth acsc acscd
      acsch all all! allunique angle any any! append! ascii asec asecd asech asin asind asinh asyncmap
      asyncmap! atan atand atanh atexit atreplinit backtrace basename big bind binomial broadcast broadcast!
      bswap bytes2hex cat catch_backtrace cbrt cd ceil cglobal checkbounds checkindex chmod chomp chop chown
      circcopy! circshift circshift! cis clamp clamp! cld close cmp code_lowered code_typed codeunit collect
      complex conj conj! convert copy copy! copysign cos cosc cosd cosh cospi cot cotd coth count count_ones
      count_zeros countlines cp csc cscd csch ctime cumprod cumprod! cumsum cumsum! current_task deepcopy
      deg2rad delete! deleteat! denominator detach diff digits digits! dirname disable_sigint display
      displayable displaysize div divrem download dump eachindex eachline eachmatch eltype empty! endswith
      enumerate eof eps error esc escape_string evalfile exit exp exp10 exp2 expanduser expm1 exponent extrema
      factorial falses fd fdio fetch fieldname fieldnames fieldoffset filemode filesize fill fill! filter
      filter! finalize finalizer findfirst findlast findmax findmax! findmin findmin! findnext findprev first
      fld fld1 fldmod fldmod1 flipsign float floor flush fma foldl foldr foreach frexp fullname functionloc
      gcd gcdx gensym get get! get_zero_subnormals gethostname getindex getkey getpid gperm hash haskey hcat
      hex2bytes homedir htol hton hvcat hypot identity ifelse ignorestatus im imag in include_dependency
      include_string indexin insert! instances intersect intersect! inv invmod invperm isabspath isapprox
      isascii isassigned isbits isblockdev ischardev iscntrl isconst isdigit isdir isdirpath isempty isequal
      iseven isfifo isfile isfinite isimmutable isinf isinteger isinteractive isless islink islocked ismarked
      ismount isnan isodd isopen ispath isperm ispow2 isprint ispunct isqrt isreadable isreadonly isready
      isreal issetgid issetuid issocket issorted isspace issticky issubnormal issubset istaskdone
      istaskstarted istextmime isvalid iswritable isxdigit iszero join joinpath keys keytype kill kron last
      lcm ldexp leading_ones leading_zeros length lock log log10 log1p log2 lowercase lpad lstat lstrip ltoh
      macroexpand map map! mapfoldl mapfoldr mapreduce mapslices mark match max maximum maximum! maxintfloat
      merge merge! methods min minimum minimum! minmax mkdir mkpath mktemp mktempdir mod mod1 mod2pi modf
      mtime muladd mv names ndigits ndims nextfloat nextind nextpow nextprod normpath notify ntoh ntuple
      numerator oftype one ones oneunit open operm parent parse permute! permutedims permutedims! pi pipeline
      pointer pointer_from_objref pop! popdisplay position powermod precision precompile prepend! prevfloat
      prevind prevpow print println process_exited process_running prod prod! promote promote_rule
      promote_shape promote_type push! pushdisplay put! pwd rad2deg rand randn range rationalize read read!
      readavailable readbytes! readchomp readdir readline readlines readlink readuntil real realpath
      redirect_stderr redirect_stdin redirect_stdout redisplay reduce reenable_sigint reim reinterpret relpath
      rem rem2pi repeat replace repr reset reshape resize! rethrow retry reverse reverse! reverseind rm rot180
      rotl90 rotr90 round rounding rpad rsplit rstrip run schedule searchsorted searchsortedfirst
      searchsortedlast sec secd sech seek seekend seekstart set_zero_subnormals setdiff setdiff! setenv
      setindex! setprecision setrounding show showerror sign signbit signed significand similar sin sinc sind
      sinh sinpi size sizehint! sizeof skip skipchars sleep sort sort! sortperm sortperm! splice! split
      splitdir splitdrive splitext sprint sqrt stacktrace startswith stat step stride strides string strip
      success sum sum! summary supertype symdiff symdiff! symlink systemerror take! tan tand tanh
      task_local_storage tempdir tempname time time_ns timedwait titlecase to_indices touch trailing_ones
      trailing_zeros transcode transpose trues trunc truncate trylock tryparse typeintersect typejoin typemax
      typemin unescape_string union union! unique unlock unmark unsafe_load unsafe_pointer_to_objref
      unsafe_read unsafe_store! unsafe_string unsafe_trunc unsafe_wrap unsafe_write unsigned uperm uppercase
      valtype values vcat vec view wait walkdir which widemul widen withenv write xor yield yieldto zero zeros
      zip | |> ~ ÷ π ∈ ∉ ∋ ∌ ∘ √ ∛ ∩ ∪ ≈ ≉ ≠ ≡ ≢ ≤ ≥ ⊆ ⊈ ⊊ ⊻`,
  },
  {
    first: "0.7",
    last: "0.7",
    names: `Ac_ldiv_Bt Adjoint ArithmeticOverflows EnvHash HasOrder LineEdit REPL REPLCompletions Random Ref String
      Terminals Transpose TypeArithmetic TypeOrder TypeRangeStep Uninitialized Void _length adjoint!
      broadcast_c broadcast_c! broadcast_indices broadcast_t code_llvm_raw crc32c equalto eval expm!
      getalladdrinfo getnameinfo getpeername indices1 isabstract issubtype iteratoreltype iteratorsize
      link_pipe randcycle! randperm! substrides uninitialized varinfo`,
  },
  {
    first: "0.7",
    names: `@__LINE__ @__MODULE__ @cfunction @debug @error @info @isdefined @macroexpand1 @nospecialize @specialize
      @warn AbstractDict AbstractDisplay AbstractIrrational AbstractRange BitSet Broadcast CartesianIndices
      ComplexF16 ComplexF32 ComplexF64 DEPOT_PATH GC IdDict LinRange LinearIndices MathConstants Missing
      MissingException Some StringIndexError SubstitutionString adjoint argmax argmin axes bitstring
      bytesavailable coalesce codepoint codeunits copyto! devnull dropdims empty fieldcount findall firstindex
      floatmax floatmin getproperty hasmethod hex2bytes! invpermute! isabstracttype isbitstype isconcretetype
      isdispatchtuple isletter islowercase ismissing isnumeric isone isprimitivetype issetequal isstructtype
      isuppercase iterate lastindex lowercasefirst missing nameof ncodeunits objectid occursin pairs
      parentindices parentmodule partialsort partialsort! partialsortperm partialsortperm! pathof popfirst!
      printstyled propertynames pushfirst! replace! selectdim setproperty! showable sincos skipmissing
      something sortslices stderr stdin stdout textwidth thisind unique! unsafe_copyto! uppercasefirst ℯ ⊇ ⊉ ⊋`,
  },
  { first: "1.1", names: `eachcol eachrow eachslice fieldtypes isnothing splitpath` },
  { first: "1.2", names: `ProcessFailedException hasfield hasproperty` },
  { first: "1.3", last: "1.4", names: `Mutex RecursiveSpinLock` },
  { first: "1.3", names: `TaskFailedException istaskfailed nonmissingtype sincosd` },
  { first: "1.4", names: `evalpoly only pkgdir` },
  {
    first: "1.5",
    names: `' @NamedTuple @ccall bitreverse bitrotate contains count! isdisjoint ismutable mergewith mergewith! peek
      popat!`,
  },
  { first: "1.6", last: "1.6", names: `'ᵀ cat_shape` },
  {
    first: "1.6",
    names: `AbstractMatch AbstractPattern ComposedFunction addenv cispi insorted kron! readeach sincospi`,
  },
  {
    first: "1.7",
    names: `@atomic @atomicreplace @atomicswap @coalesce @lock @something Returns current_exceptions errormonitor
      hvncat ismutabletype isunordered keepat! modifyproperty! nand nor redirect_stdio replaceproperty!
      swapproperty! ⊼ ⊽`,
  },
  {
    first: "1.8",
    names: `@lazy_str @showtime CanonicalIndexError LazyString allequal chopprefix chopsuffix closewrite diskstat
      eachsplit extrema! hardlink setcpuaffinity`,
  },
  {
    first: "1.9",
    names: `@allocations @invoke @invokelatest @kwdef AbstractSlices ColumnSlices RowSlices Slices contractuser
      invokelatest pkgversion samefile splat stack`,
  },
  { first: "1.10", names: `@Kwargs fourthroot tanpi unsafe_modify! unsafe_replace! unsafe_swap! ∜` },
  {
    first: "1.11",
    names: `@atomiconce @lock_conflicts @main IdSet copyline copyuntil eachrsplit in! isexecutable logrange
      memoryref setpropertyonce!`,
  },
  {
    first: "1.12",
    names: `=== @world AbstractArray AbstractChar AbstractFloat AbstractString Any ArgumentError AssertionError
      AtomicMemory AtomicMemoryRef Bool BoundsError Char ConcurrencyViolationError Core Cvoid DataType
      DenseArray DivideError DomainError ErrorException Exception Expr FieldError Float16 Float32 Float64
      Function GenericMemory GenericMemoryRef GlobalRef IO InexactError InitError Int Int128 Int16 Int32 Int64
      Int8 Integer InterruptException LineNumberNode LoadError Lockable Main Memory MemoryRef Method
      MethodError Module NamedTuple Nothing Number OncePerProcess OncePerTask OncePerThread OutOfMemoryError
      OverflowError Ptr QuoteNode ReadOnlyMemoryError Real Ref SegmentationFault Signed StackOverflowError
      String Symbol Task Tuple Type TypeError TypeVar UInt UInt128 UInt16 UInt32 UInt64 UInt8 UndefInitializer
      UndefKeywordError UndefRefError UndefVarError Union UnionAll Unsigned Vararg VecElement WeakRef
      __has_internal_change applicable arrayref arrayset arraysize const_arrayref ctruncate fieldtype getfield
      getglobal insertdims invoke isa isdefined isdefinedglobal isfull ltruncate modifyfield! modifyglobal!
      nfields nothing replacefield! replaceglobal! rtruncate setfield! setfieldonce! setglobal! setglobalonce!
      swapfield! swapglobal! throw tuple typeassert typeof undef waitall waitany`,
  },
  { first: "1.13", names: `@__FUNCTION__ fieldindex isnegative ispositive macroexpand! setgid setuid takestring!` },
  { first: "1.14", names: `DirEntry StringView TypeEq tap` },
];
