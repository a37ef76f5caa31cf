target_sources(hmic_library PRIVATE
  build.cpp
  depfile.cpp
  last_build.cpp
  repaint.cpp
  update.cpp)
