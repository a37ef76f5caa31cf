target_sources(hmic_library PRIVATE lock_file.cpp number_space.cpp page_ids.cpp widget_namer.cpp)
