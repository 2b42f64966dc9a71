# An embed gets a module of its own: all compiled for size, and with only the calls that it makes.
add_engine(small_engine)
add_module(embed_module rexxlens-embed small_engine -Oz)
target_compile_definitions(embed_module PRIVATE REXXLENS_FOR_EMBED)

# It asks ICU for the code pages now, and not when it runs. The linker takes the recorded answers in
# place of the engine's converter.cpp, as long as that is an object of its own.
set_source_files_properties(${PROJECT_SOURCE_DIR}/engine/src/text/converter.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_executable(record_converters record_converters.cpp)
target_link_libraries(record_converters PRIVATE small_engine rexxlens_internals)
target_compile_options(record_converters PRIVATE ${features})
target_link_options(record_converters PRIVATE -O1 ${features} -sSINGLE_FILE)
# It is a CommonJS script, which package.json would have Node take for a module.
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/package.json "{}")

add_custom_command(OUTPUT recorded_converters.cpp
                   COMMAND node $<TARGET_FILE:record_converters> > recorded_converters.cpp
                   DEPENDS record_converters)
target_sources(embed_module PRIVATE recorded_converters.cpp)
target_link_libraries(embed_module PRIVATE rexxlens_internals)
