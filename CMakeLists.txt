cmake_minimum_required(VERSION 3.25)
project(menger VERSION 0.3.0 LANGUAGES CXX
        DESCRIPTION "A testbed for the cost of vertex connectivity in four models of computation")

option(MENGER_TESTS "Build the tests, benchmarks and fuzz harnesses" OFF)
option(MENGER_FUZZ "Link the fuzz harnesses with libFuzzer; needs Clang" OFF)
option(MENGER_WERROR "Treat warnings in the source as errors" OFF)
option(MENGER_CHECKS "Check the invariants that the source states with MENGER_CHECK" OFF)
option(MENGER_PYTHON "Build the Python module; needs pybind11 and Python's headers" OFF)
option(MENGER_UNITY "Compile each folder as one file: a quicker first build, slower rebuilds" ON)

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/library.cmake)

# A folder uses only those before it.
foreach(folder core formats solver search options lowerbounds families streaming parallel protocols
               congest tools)
  add_subdirectory(${folder})
endforeach()
include(cmake/install.cmake)

if(MENGER_PYTHON)
  add_subdirectory(python)
endif()
if(MENGER_TESTS)
  enable_testing()
  # Tests and examples hold node programs, and so need the same exception as congest/.
  add_compile_options($<$<CXX_COMPILER_ID:Clang>:-fno-sanitize=function>)
  add_subdirectory(tests)
  add_subdirectory(tools/bench)
  add_subdirectory(examples)
endif()
