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
