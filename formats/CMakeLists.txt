find_package(nlohmann_json REQUIRED)

menger_sources(menger_core .)
target_link_libraries(menger_core PRIVATE ZLIB::ZLIB EXPAT::EXPAT PkgConfig::menger_utf8proc
                                          PkgConfig::menger_archive PkgConfig::menger_cgraph
                                          $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
