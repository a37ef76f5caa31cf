pkg_check_modules(pugixml REQUIRED IMPORTED_TARGET pugixml)
target_link_libraries(hmic_library PRIVATE PkgConfig::pugixml)

target_sources(hmic_library PRIVATE
  back_end.cpp
  drawing_stream.cpp
  elements.cpp
  frames.cpp
  numbering.cpp
  pages.cpp
  project_files.cpp
  resources.cpp
  settings.cpp
  stream_dump.cpp
  stream_file.cpp
  widgets.cpp)
