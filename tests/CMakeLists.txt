find_package(Catch2 REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
pkg_check_modules(igraph REQUIRED IMPORTED_TARGET igraph)
include(Catch)

function(menger_test_options target)
  menger_compile_options(${target})
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
  target_compile_definitions(${target} PRIVATE
    CATCH_CONFIG_FAST_COMPILE MENGER_CATCH_VERSION=${Catch2_VERSION_MAJOR}
    MENGER_SOURCE_DIR="${menger_SOURCE_DIR}")
endfunction()

add_library(menger_test_support STATIC)
menger_sources(menger_test_support support)
menger_test_options(menger_test_support)
target_link_libraries(menger_test_support PUBLIC
  menger::menger Catch2::Catch2 PkgConfig::igraph fmt::fmt)
if(Catch2_VERSION_MAJOR GREATER 2)
  target_link_libraries(menger_test_support PUBLIC Catch2::Catch2WithMain)
else()
  target_sources(menger_test_support PRIVATE catch2_main.cpp)
endif()

add_library(menger_fuzz_targets STATIC fuzz/targets.cpp)
menger_compile_options(menger_fuzz_targets)
target_link_libraries(menger_fuzz_targets PUBLIC menger::menger fmt::fmt)

# One program for each folder of tests, as in build/tests/test_solver.
file(GLOB tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
list(TRANSFORM tests REPLACE "/.*" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
foreach(folder ${folders})
  add_executable(test_${folder})
  menger_test_options(test_${folder})
  if(folder STREQUAL fuzz)
    target_sources(test_fuzz PRIVATE fuzz/smoke_test.cpp)
    target_link_libraries(test_fuzz PRIVATE menger_fuzz_targets)
  else()
    menger_sources(test_${folder} ${folder})
  endif()
  target_link_libraries(test_${folder} PRIVATE menger_test_support)
  catch_discover_tests(test_${folder} TEST_PREFIX ${folder}:
                       PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:")
endforeach()

foreach(name parser wire party)
  if(MENGER_FUZZ)
    add_executable(fuzz_${name} fuzz/libfuzzer.cpp)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  else()
    # Compiled but not linked, so that the entry point is checked and linted in every build.
    add_library(fuzz_${name} OBJECT fuzz/libfuzzer.cpp)
  endif()
  menger_compile_options(fuzz_${name})
  target_compile_definitions(fuzz_${name} PRIVATE MENGER_FUZZ_TARGET=fuzz_${name})
  target_link_libraries(fuzz_${name} PRIVATE menger_fuzz_targets)
endforeach()

# The command with protocols that misbehave, for tests/tools.
add_executable(odd_menger tools/odd_menger.cpp)
menger_test_options(odd_menger)
target_link_libraries(odd_menger PRIVATE menger::menger)
# And with the examples' methods and bugs in them, for `menger check` and its benchmark.
add_executable(planted_bugs tools/planted_bugs.cpp)
menger_test_options(planted_bugs)
target_link_libraries(planted_bugs PRIVATE menger::menger)

# The examples as one file. It only has to compile.
add_library(examples_together OBJECT tools/examples_together.cpp)
menger_test_options(examples_together)
target_link_libraries(examples_together PRIVATE menger::menger)

file(GLOB scripts CONFIGURE_DEPENDS tools/test_*.py)
foreach(script ${scripts})
  get_filename_component(name ${script} NAME_WE)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B ${script} -v)
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT "MENGER=$<TARGET_FILE:menger>;MENGER_BUILD=${menger_BINARY_DIR}"
    SKIP_REGULAR_EXPRESSION "SKIPPED:")
endforeach()
set_tests_properties(test_packaging PROPERTIES LABELS packaging TIMEOUT 2400)

if(MENGER_PYTHON)
  add_test(NAME test_python COMMAND Python3::Interpreter -B -m pytest -q -p no:cacheprovider
                                    ${CMAKE_CURRENT_SOURCE_DIR}/python)
  set_tests_properties(test_python PROPERTIES
    ENVIRONMENT "MENGER=$<TARGET_FILE:menger>;MENGER_BUILD=${menger_BINARY_DIR};PYTHONPATH=${menger_BINARY_DIR}/python")
endif()
