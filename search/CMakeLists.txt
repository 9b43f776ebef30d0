menger_library(search)
menger_sources(menger_search .)
target_link_libraries(menger_search PUBLIC menger_core)
