pkg_check_modules(yaml REQUIRED IMPORTED_TARGET yaml-cpp)
target_link_libraries(hmic_library PRIVATE PkgConfig::yaml)

target_sources(hmic_library PRIVATE
  keys.cpp
  map_builder.cpp
  paths.cpp
  plain_yaml.cpp
  text_file.cpp
  unicode.cpp
  value.cpp
  yaml_diagnosis.cpp
  yaml_mistakes.cpp
  yaml_reader.cpp
  yaml_text.cpp
  yaml_tree.cpp
  yaml_writer.cpp)
