# The flags of all of Menger's own code.
function(menger_compile_options target)
  target_include_directories(${target} PRIVATE ${menger_SOURCE_DIR})
  target_include_directories(${target} SYSTEM PRIVATE ${menger_BINARY_DIR})
  # Both parties must round alike, so no multiplication and addition are fused.
  target_compile_options(${target} PRIVATE -ffp-contract=off)
  target_compile_definitions(${target} PRIVATE MENGER_CHECKS=$<BOOL:${MENGER_CHECKS}>)
  set_target_properties(${target} PROPERTIES
    CXX_STANDARD 20 CXX_EXTENSIONS OFF UNITY_BUILD ${MENGER_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

# Adds every source file in and below `folder`. They are compiled as one file, so their private
# names must differ. Folders that give the same `unit`, after `folder`, share that file.
function(menger_sources target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  target_sources(${target} PRIVATE ${sources})
  cmake_path(ABSOLUTE_PATH folder NORMALIZE)
  cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${menger_SOURCE_DIR})
  string(MAKE_C_IDENTIFIER ${folder} unit)
  if(ARGN)
    set(unit ${ARGN})
  endif()
  if(sources)
    set_source_files_properties(${sources} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${unit})
  endif()
endfunction()

function(menger_strict_warnings target)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -fno-semantic-interposition
    $<$<BOOL:${MENGER_WERROR}>:-Werror>
    # GCC 12 reports overlaps in std::string concatenation that do not exist (its bug 105329), and
    # takes the files of a unity build for headers.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-subobject-linkage>)
endfunction()

# An empty static library, known to users as menger::<name>, with the strict warnings.
function(menger_library name)
  set(target menger_${name})
  add_library(${target} STATIC)
  add_library(menger::${name} ALIAS ${target})
  set_property(GLOBAL APPEND PROPERTY menger_libraries ${target})
  menger_compile_options(${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC
    $<BUILD_INTERFACE:${menger_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  menger_strict_warnings(${target})
  target_link_libraries(${target} PRIVATE fmt::fmt)
endfunction()
