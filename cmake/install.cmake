include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/menger)
install(TARGETS menger)
get_property(libraries GLOBAL PROPERTY menger_libraries)
install(TARGETS ${libraries} EXPORT menger-targets)
install(EXPORT menger-targets NAMESPACE menger:: DESTINATION ${package_dir})
install(DIRECTORY include/menger TYPE INCLUDE)

# Every later release keeps programs working, so any newer version will do.
write_basic_package_version_file(menger-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/menger-config.cmake cmake/dependencies.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/menger-config-version.cmake
        DESTINATION ${package_dir})

install(FILES docs/menger.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES tools/menger.bash RENAME menger
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs examples TYPE DOC PATTERN menger.1 EXCLUDE PATTERN build EXCLUDE)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The Menger contributors")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
      "gnuplot-nox | gnuplot, graphviz, pkg-config, libzmq3-dev, libprotobuf-dev, libxxhash-dev, libfmt-dev, zlib1g-dev, libexpat1-dev, libutf8proc-dev, libarchive-dev, libgraphviz-dev")
  include(CPack)
endif()
