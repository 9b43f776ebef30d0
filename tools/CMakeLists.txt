find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

menger_library(menger)
file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
list(REMOVE_ITEM folders bench check cli sweep)
foreach(folder ${folders})
  menger_sources(menger_menger ${folder} commands)
endforeach()
menger_sources(menger_menger check experiments)
menger_sources(menger_menger sweep experiments)
menger_sources(menger_menger cli)
include(explain/web_files.cmake)
set_target_properties(menger_menger PROPERTIES OUTPUT_NAME menger)
target_compile_definitions(menger_menger PRIVATE MENGER_VERSION="${menger_VERSION}")
get_property(libraries GLOBAL PROPERTY menger_libraries)
list(REMOVE_ITEM libraries menger_menger)
target_link_libraries(menger_menger
  PUBLIC ${libraries}
  PRIVATE $<BUILD_INTERFACE:CLI11::CLI11> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
# Nothing here is an inner loop, and these headers are slow to optimise.
target_compile_options(menger_menger PRIVATE $<$<CONFIG:Release>:-O1>)

add_executable(menger main.cpp)
target_link_libraries(menger PRIVATE menger::menger)
set_target_properties(menger PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${menger_BINARY_DIR})
