find_package(Catch2 REQUIRED)

if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  target_compile_options(rexxlens_internals INTERFACE
                         -fsanitize-ignorelist=${CMAKE_CURRENT_SOURCE_DIR}/sanitizer-ignorelist.txt)
endif()

# One executable for each folder of engine/, such as `decimal_test`.
add_library(test_support INTERFACE)
target_include_directories(test_support INTERFACE engine)
target_link_libraries(test_support INTERFACE rexxlens rexxlens_internals Catch2::Catch2WithMain)
# Optimising Catch2's macros takes far longer than running them.
target_compile_options(test_support INTERFACE -O0)
target_compile_definitions(test_support INTERFACE REXXLENS_TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}"
                           REXXLENS_CATCH_VERSION=${Catch2_VERSION_MAJOR})

file(GLOB test_files CONFIGURE_DEPENDS engine/*/*_test.cpp)
foreach(test_file IN LISTS test_files)
  cmake_path(GET test_file PARENT_PATH folder)
  cmake_path(GET folder FILENAME stage)
  if(NOT TARGET ${stage}_test)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    add_executable(${stage}_test ${sources})
    # As in the engine, one unit saves reading Catch2's headers for every file.
    set_target_properties(${stage}_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    target_link_libraries(${stage}_test PRIVATE test_support)
    add_test(NAME ${stage} COMMAND ${stage}_test)
  endif()
endforeach()

add_subdirectory(fuzz)

# Installs this build, then builds and runs a separate project against what was installed.
set(consumer ${CMAKE_CURRENT_BINARY_DIR}/consumer)
add_test(NAME consumer_clean COMMAND ${CMAKE_COMMAND} -E rm -rf ${consumer})
add_test(NAME consumer_install
         COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --prefix ${consumer}/prefix)
add_test(NAME consumer
         COMMAND ${CMAKE_CTEST_COMMAND}
                 --build-and-test ${CMAKE_CURRENT_SOURCE_DIR}/consumer ${consumer}/build
                 --build-generator ${CMAKE_GENERATOR}
                 --build-options -DCMAKE_PREFIX_PATH=${consumer}/prefix
                                 -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}
                                 -DCMAKE_CXX_FLAGS=${CMAKE_CXX_FLAGS}
                 --test-command consumer)
set_tests_properties(consumer_clean consumer_install PROPERTIES FIXTURES_SETUP installed)
set_tests_properties(consumer_install PROPERTIES DEPENDS consumer_clean)
set_tests_properties(consumer PROPERTIES FIXTURES_REQUIRED installed
                     PASS_REGULAR_EXPRESSION "Total: 25.00, AB, Error 42")
