# What a program that links Menger needs. The installed package reads this file too. There a missing
# dependency must not be fatal, so it is only added to menger_missing.
set(menger_missing "")
if(CMAKE_FIND_PACKAGE_NAME STREQUAL "menger")
  set(menger_insistence QUIET)
else()
  set(menger_insistence REQUIRED)
endif()

foreach(menger_package Threads fmt ZLIB EXPAT Protobuf PkgConfig)
  find_package(${menger_package} ${menger_insistence} GLOBAL)
  if(NOT ${menger_package}_FOUND)
    list(APPEND menger_missing ${menger_package})
  endif()
endforeach()

if(PkgConfig_FOUND)
  foreach(menger_package zmq xxhash utf8proc archive cgraph)
    pkg_check_modules(menger_${menger_package} ${menger_insistence} IMPORTED_TARGET GLOBAL
                      lib${menger_package})
    if(NOT menger_${menger_package}_FOUND)
      list(APPEND menger_missing lib${menger_package})
    endif()
  endforeach()
endif()
