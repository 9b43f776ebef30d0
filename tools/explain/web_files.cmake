# Builds the page's template, style and scripts into the program. The scripts are joined in the
# order of their names, and only define things until page.html calls showRun.
foreach(ending html css js)
  file(GLOB web_files CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/web/*.${ending})
  set(page_${ending} "")
  foreach(web_file ${web_files})
    file(READ ${web_file} text)
    string(APPEND page_${ending} "${text}")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${web_file})
  endforeach()
endforeach()
configure_file(${CMAKE_CURRENT_LIST_DIR}/web_files.hpp.in
               ${menger_BINARY_DIR}/tools/explain/web_files.hpp @ONLY)
