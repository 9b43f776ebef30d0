# formats/ and solver/ join this library, since menger::core is graphs, files and the solver.
menger_library(core)
menger_sources(menger_core .)
target_link_libraries(menger_core PRIVATE Threads::Threads PkgConfig::menger_xxhash)
