target_sources(hmic_library PRIVATE back_ends.cpp driver.cpp packed_input.cpp passes.cpp)
