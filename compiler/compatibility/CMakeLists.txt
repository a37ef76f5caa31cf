target_sources(hmic_library PRIVATE
  against.cpp
  description.cpp
  named_changes.cpp
  record_changes.cpp
  touch_changes.cpp)
