target_sources(hmic_library PRIVATE
  build.cpp
  card.cpp
  depfile.cpp
  last_build.cpp
  repaint.cpp
  update.cpp)
