menger_library(congest)
menger_sources(menger_congest .)
# Every folder before this one.
get_property(libraries GLOBAL PROPERTY menger_libraries)
list(REMOVE_ITEM libraries menger_congest)
target_link_libraries(menger_congest PUBLIC ${libraries})
