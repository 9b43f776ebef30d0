find_package(Python3 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 REQUIRED CONFIG)

# The build tree gets a whole package, so that PYTHONPATH=build/python finds it.
set(package ${CMAKE_CURRENT_BINARY_DIR}/menger)

Python3_add_library(menger_native MODULE WITH_SOABI)
menger_sources(menger_native native)
menger_compile_options(menger_native)
menger_strict_warnings(menger_native)
# Every message of a Python method passes through these bindings. -O3 would only slow the build.
target_compile_options(menger_native PRIVATE $<$<CONFIG:Release>:-O2>)
target_link_libraries(menger_native PRIVATE menger::menger pybind11::headers fmt::fmt)
target_link_options(menger_native PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(menger_native PROPERTIES
  OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY ${package} CXX_VISIBILITY_PRESET hidden)
add_dependencies(menger_native menger)

file(MAKE_DIRECTORY ${package}/bin)
file(CREATE_LINK ${menger_BINARY_DIR}/menger ${package}/bin/menger SYMBOLIC)
file(GLOB scripts CONFIGURE_DEPENDS menger/*.py)
foreach(script ${scripts})
  cmake_path(GET script FILENAME name)
  file(CREATE_LINK ${script} ${package}/${name} SYMBOLIC)
endforeach()

install(TARGETS menger_native LIBRARY DESTINATION . COMPONENT python EXCLUDE_FROM_ALL)
install(TARGETS menger RUNTIME DESTINATION bin COMPONENT python EXCLUDE_FROM_ALL)
