# Part of menger::search, the first library that every model links.
menger_sources(menger_search .)
