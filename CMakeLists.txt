cmake_minimum_required(VERSION 3.25)

file(READ package.json package_json)
string(JSON package_version GET "${package_json}" version)
project(rexxlens VERSION ${package_version} LANGUAGES CXX)

option(REXXLENS_TESTS "Build the engine's tests and fuzz targets (needs Catch2)" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
# There are no modules, and looking for them needs a tool that not every Clang comes with.
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "Clang|GNU")
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                      -Wold-style-cast -Wnon-virtual-dtor -Wimplicit-fallthrough
                      -Wno-missing-field-initializers)
endif()

add_subdirectory(engine)
if(EMSCRIPTEN)
  add_subdirectory(wasm)
else()
  include(cmake/install.cmake)
endif()
if(REXXLENS_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
