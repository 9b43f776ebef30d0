# Each file here is a program that times what no whole command isolates.
add_custom_target(menger_benchmarks)
function(menger_benchmark program)
  cmake_path(GET program STEM name)
  add_executable(menger_${name} ${program})
  menger_compile_options(menger_${name})
  target_link_libraries(menger_${name} PRIVATE menger::menger fmt::fmt)
  set_target_properties(menger_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${menger_BINARY_DIR})
  add_dependencies(menger_benchmarks menger_${name})
endfunction()

file(GLOB programs CONFIGURE_DEPENDS *.cpp)
foreach(program ${programs})
  menger_benchmark(${program})
endforeach()

# FLINT is only a peer to measure against, so its program is built only where it is installed.
find_path(MENGER_FLINT_INCLUDE_DIR flint/nmod_mat.h)
find_library(MENGER_FLINT_LIBRARY flint)
if(MENGER_FLINT_INCLUDE_DIR AND MENGER_FLINT_LIBRARY)
  menger_benchmark(flint/elimination.cpp)
  target_include_directories(menger_elimination SYSTEM PRIVATE ${MENGER_FLINT_INCLUDE_DIR})
  target_link_libraries(menger_elimination PRIVATE ${MENGER_FLINT_LIBRARY})
endif()

# So is LEMON. Its program links nothing of Menger's, and its headers predate C++20.
find_path(MENGER_LEMON_INCLUDE_DIR lemon/preflow.h)
find_library(MENGER_LEMON_LIBRARY NAMES liblemon.a lemon)
if(MENGER_LEMON_INCLUDE_DIR AND MENGER_LEMON_LIBRARY)
  add_executable(menger_lemon_cuts lemon/lemon_cuts.cpp)
  target_include_directories(menger_lemon_cuts SYSTEM PRIVATE ${MENGER_LEMON_INCLUDE_DIR})
  target_link_libraries(menger_lemon_cuts PRIVATE ${MENGER_LEMON_LIBRARY})
  set_target_properties(menger_lemon_cuts PROPERTIES
    CXX_STANDARD 17 CXX_EXTENSIONS OFF RUNTIME_OUTPUT_DIRECTORY ${menger_BINARY_DIR})
  add_dependencies(menger_benchmarks menger_lemon_cuts)
endif()
