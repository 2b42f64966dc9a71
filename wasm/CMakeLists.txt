file(GLOB bindings CONFIGURE_DEPENDS bindings/*.cpp)
# Whatever has SIMD has the last two as well.
set(features -flto -fwasm-exceptions -msimd128 -msign-ext -mnontrapping-fptoint)

# Binds an engine, and links it at this level of optimisation into NAME.wasm and NAME.js.
function(add_module target name engine level)
  add_executable(${target} ${bindings})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name} UNITY_BUILD ON)
  target_link_libraries(${target} PRIVATE ${engine})

  # With -Oz Emscripten would forbid inlining, and the linker could pick such a copy of an accessor
  # for the whole module.
  set(options -Oz -sINLINING_LIMIT=0 -fno-c++-static-destructors ${features})
  target_compile_options(${engine} PRIVATE ${options} -fno-rtti)
  target_compile_options(${target} PRIVATE ${options})

  target_link_options(${target} PRIVATE
    ${level} ${features} --bind --no-entry
    -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker
    -sINCOMING_MODULE_JS_API=instantiateWasm
    -sFILESYSTEM=0 -sTEXTDECODER=2
    # See bindings/system_error.cpp.
    -Wl,--wrap=_ZNSt3__220__throw_system_errorEiPKc
    # Binaryen would undo what [[gnu::noinline]] keeps apart. The other passes save size.
    -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=100,--merge-similar-functions,--reorder-functions
    # No `new Function`, which a Content-Security-Policy without unsafe-eval refuses.
    -sDYNAMIC_EXECUTION=0
    # limits::kMemory. Past it malloc gives null, which `new` turns into std::bad_alloc.
    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=512MB -sABORTING_MALLOC=0 -sINITIAL_MEMORY=8MB
    -sTOTAL_STACK=256KB)
endfunction()

add_module(module rexxlens rexxlens -O3)

# Most of the engine is compiled for size, because the page has to fetch it before its first
# result. What runs for every operator is compiled for speed.
function(optimise level folder)
  list(TRANSFORM ARGN REPLACE ".+" "${PROJECT_SOURCE_DIR}/${folder}/\\0.cpp" OUTPUT_VARIABLE sources)
  set_source_files_properties(${sources} TARGET_DIRECTORY rexxlens
                              PROPERTIES COMPILE_OPTIONS ${level})
endfunction()

optimise(-O2 engine/src/decimal arithmetic decimal format leading_path parse short_product
         transform transform_multiply word_path)
optimise(-Os engine/src/decimal divide general_path long_number multiply natural power)
optimise(-O2 engine/src/compile emitter shortcuts)
optimise(-Os engine/src/compile variant)
optimise(-O2 engine/src/machine hurry parse)
optimise(-Os engine/src/machine execute interpreted_text loops routines)
optimise(-O2 engine/src/runtime bytes comparison members operations small_number stem value)
optimise(-Os engine/src/runtime conversions heap names paged_values symbols variables)
optimise(-O2 engine/src/functions call editing)
optimise(-Os engine/src/functions mapping search words)
optimise(-O2 engine/src/syntax lexer parser)
optimise(-Os engine/src/syntax source)
optimise(-Os engine/src/text code_page display unicode)
optimise(-O2 engine/src/report json)

add_subdirectory(embed)
