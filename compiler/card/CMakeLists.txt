target_sources(hmic_library PRIVATE fat_names.cpp fat_reader.cpp image_check.cpp image_writer.cpp)
