target_sources(hmic_library PRIVATE protocol.cpp sender.cpp vendor_file.cpp)
