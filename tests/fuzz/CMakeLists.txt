include(CheckCXXSourceCompiles)
set(CMAKE_REQUIRED_LINK_OPTIONS -fsanitize=fuzzer)
check_cxx_source_compiles([[
  #include <cstddef>
  extern "C" int LLVMFuzzerTestOneInput(const unsigned char*, std::size_t) { return 0; }
  ]] REXXLENS_HAS_LIBFUZZER)
if(NOT REXXLENS_HAS_LIBFUZZER)
  message(WARNING "Fuzzing is skipped, because ${CMAKE_CXX_COMPILER} has no libFuzzer.")
  return()
endif()

set(REXXLENS_COVERAGE "" CACHE STRING "The flag that lets libFuzzer see paths through the engine")
target_compile_options(rexxlens PRIVATE ${REXXLENS_COVERAGE})

# One executable for each fuzz target. Its test is a short seeded run, which starts from
# corpus/NAME and uses NAME.dict where they exist.
file(GLOB fuzz_files CONFIGURE_DEPENDS *_fuzzer.cpp)
foreach(fuzz_file IN LISTS fuzz_files)
  cmake_path(GET fuzz_file STEM fuzzer)
  string(REGEX REPLACE "_fuzzer$" "" name ${fuzzer})
  add_executable(${fuzzer} ${fuzz_file})
  target_link_libraries(${fuzzer} PRIVATE rexxlens rexxlens_internals)
  target_link_options(${fuzzer} PRIVATE -fsanitize=fuzzer)
  set_target_properties(${fuzzer} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

  # libFuzzer writes what it finds into the first folder, so that one is not in the source tree.
  set(found ${CMAKE_CURRENT_BINARY_DIR}/found/${name})
  file(GLOB seeds CONFIGURE_DEPENDS corpus/${name})
  file(GLOB dictionary CONFIGURE_DEPENDS ${name}.dict)
  list(TRANSFORM dictionary PREPEND -dict=)
  # An input of the other two is run, explained and replayed, which takes far longer than a read.
  set(runs 1500)
  if(name STREQUAL file)
    set(runs 10000)
  endif()
  add_test(NAME ${fuzzer}
           COMMAND sh -c [[rm -rf "$0" && mkdir -p "$0" && exec "$@"]] ${found}
                   $<TARGET_FILE:${fuzzer}> -seed=1 -runs=${runs} -max_len=512 ${dictionary}
                   ${found} ${seeds})
endforeach()
