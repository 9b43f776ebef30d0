menger_library(parallel)
menger_sources(menger_parallel .)
target_link_libraries(menger_parallel PUBLIC menger_core PRIVATE Threads::Threads)
