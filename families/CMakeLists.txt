menger_library(families)
menger_sources(menger_families .)
target_link_libraries(menger_families PUBLIC menger_core)
