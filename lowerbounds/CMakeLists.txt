menger_library(lowerbounds)
menger_sources(menger_lowerbounds .)
target_link_libraries(menger_lowerbounds PUBLIC menger_core)
