menger_library(streaming)
menger_sources(menger_streaming .)
target_link_libraries(menger_streaming PUBLIC menger_search)
