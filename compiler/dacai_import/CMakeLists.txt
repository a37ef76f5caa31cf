target_sources(hmic_library PRIVATE import.cpp project_text.cpp)
