find_package(CLI11 REQUIRED)

add_executable(hmic
  arguments.cpp
  asm.cpp
  blh.cpp
  build.cpp
  card.cpp
  check.cpp
  command_line.cpp
  completion.cpp
  console.cpp
  diff.cpp
  dump.cpp
  font.cpp
  generator.cpp
  icons.cpp
  import.cpp
  init.cpp
  main.cpp
  man.cpp
  preview.cpp
  progress.cpp
  schema.cpp
  send.cpp
  sim.cpp
  syntax.cpp)
add_executable(hmic::cli ALIAS hmic)
target_link_libraries(hmic PRIVATE hmic::hmic CLI11::CLI11)
target_compile_definitions(hmic PRIVATE HMIC_VERSION="${PROJECT_VERSION}")
set_target_properties(hmic PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
