menger_library(congest)
menger_sources(menger_congest .)
# Every folder before this one.
get_property(libraries GLOBAL PROPERTY menger_libraries)
list(REMOVE_ITEM libraries menger_congest)
target_link_libraries(menger_congest PUBLIC ${libraries})
# Clang 14 cannot assemble an inline coroutine with this one check of UBSan's.
target_compile_options(menger_congest PRIVATE $<$<CXX_COMPILER_ID:Clang>:-fno-sanitize=function>)
