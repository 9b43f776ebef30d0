# Copy this folder to start a project of your own.
cmake_minimum_required(VERSION 3.25)
project(menger_examples LANGUAGES CXX)

if(MENGER_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(menger GIT_REPOSITORY ${MENGER_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(menger)
elseif(NOT TARGET menger::menger)
  find_package(menger REQUIRED)
endif()

foreach(example own_protocol own_stream own_node own_problem forests)
  add_executable(${example} ${example}.cpp)
  target_link_libraries(${example} PRIVATE menger::menger)
endforeach()
