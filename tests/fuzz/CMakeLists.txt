# Each has a file of its name, which defines the constant beside it.
set(readers bmp card_image cfg_file config_txt display_file frames icl ico indexed_display_file
            png program_file touch_file wae yaml)
set(constants kBmp kCardImage kCfgFile kConfigTxt kDisplayFile kFrames kIcl kIco kIndexedDisplayFile
              kPng kProgramFile kTouchFile kWae kYaml)

if(NOT HMIC_FUZZ)
  list(TRANSFORM readers APPEND .cpp)
  target_sources(hmic_tests PRIVATE replay_test.cpp ${readers})
  # Never linked: it only keeps the file compiling, and tells clang-tidy how.
  add_library(hmic_fuzz_entry OBJECT libfuzzer_entry.cpp)
  target_link_libraries(hmic_fuzz_entry PRIVATE hmic::hmic)
  target_compile_definitions(hmic_fuzz_entry PRIVATE HMIC_FUZZ_TARGET=kBmp)
  return()
endif()

foreach(reader constant IN ZIP_LISTS readers constants)
  add_executable(fuzz_${reader} ${reader}.cpp libfuzzer_entry.cpp)
  target_compile_definitions(fuzz_${reader} PRIVATE HMIC_FUZZ_TARGET=${constant})
  target_link_libraries(fuzz_${reader} PRIVATE hmic::hmic)
  target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
endforeach()
