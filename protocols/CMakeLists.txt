find_package(Eigen3 REQUIRED NO_MODULE)
find_path(MENGER_CPPZMQ_DIR zmq.hpp REQUIRED)
find_path(MENGER_SPECTRA_DIR Spectra/SymEigsSolver.h REQUIRED)

set(schema ${CMAKE_CURRENT_SOURCE_DIR}/wire/menger.proto)
set(generated ${CMAKE_CURRENT_BINARY_DIR}/menger.pb.cc)
add_custom_command(
  OUTPUT ${generated} ${CMAKE_CURRENT_BINARY_DIR}/menger.pb.h
  COMMAND protobuf::protoc --cpp_out=${CMAKE_CURRENT_BINARY_DIR} -I${CMAKE_CURRENT_SOURCE_DIR}/wire ${schema}
  DEPENDS ${schema}
  VERBATIM)
set_source_files_properties(${generated} PROPERTIES COMPILE_OPTIONS -w)

menger_library(protocols)
menger_sources(menger_protocols .)
target_sources(menger_protocols PRIVATE ${generated})
target_include_directories(menger_protocols SYSTEM PRIVATE
  ${EIGEN3_INCLUDE_DIR} ${MENGER_CPPZMQ_DIR} ${MENGER_SPECTRA_DIR})
# Vector instructions would change the order of Eigen's sums from one machine to the next.
target_compile_definitions(menger_protocols PRIVATE EIGEN_DONT_VECTORIZE)
target_link_libraries(menger_protocols
  PUBLIC menger_streaming
  PRIVATE Threads::Threads protobuf::libprotobuf-lite PkgConfig::menger_zmq PkgConfig::menger_xxhash)
