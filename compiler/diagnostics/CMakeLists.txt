pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)
target_link_libraries(hmic_library PRIVATE PkgConfig::utf8proc)

target_sources(hmic_library PRIVATE
  diagnostics.cpp
  excerpt.cpp
  json_printer.cpp
  look_alikes.cpp
  place.cpp
  quantities.cpp
  printer.cpp)
