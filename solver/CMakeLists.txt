menger_sources(menger_core .)
