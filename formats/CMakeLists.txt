menger_sources(menger_core .)
target_link_libraries(menger_core PRIVATE ZLIB::ZLIB EXPAT::EXPAT PkgConfig::menger_utf8proc)
