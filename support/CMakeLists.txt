target_sources(hmic_library PRIVATE
  base64.cpp
  cache.cpp
  code_table.cpp
  dgus_container.cpp
  digest.cpp
  encoding.cpp
  files.cpp
  posix.cpp
  posix_http.cpp
  posix_identity.cpp
  posix_library.cpp
  posix_pseudo_terminal.cpp
  posix_serial.cpp
  posix_service.cpp
  read_log.cpp
  spelling.cpp
  temporary_folder.cpp
  utf8.cpp
  watch.cpp
  workers.cpp)

# posix_http.cpp embeds this module, and says why.
pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)
add_library(hmic_http MODULE posix_http_module.cpp)
target_include_directories(hmic_http PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(hmic_http PRIVATE PkgConfig::httplib Threads::Threads)
set_target_properties(hmic_http PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}"
                                           DEBUG_POSTFIX "")

set(http_module "${CMAKE_CURRENT_BINARY_DIR}/libhmic_http.so")
set_source_files_properties(posix_http.cpp TARGET_DIRECTORY hmic_library PROPERTIES
  COMPILE_DEFINITIONS "HMIC_HTTP_MODULE=\"${http_module}\""
  OBJECT_DEPENDS "${http_module}")
add_dependencies(hmic_library hmic_http)
target_link_libraries(hmic_library PRIVATE ${CMAKE_DL_LIBS})
