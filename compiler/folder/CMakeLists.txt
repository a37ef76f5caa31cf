target_sources(hmic_library PRIVATE
  card_folder.cpp
  card_image.cpp
  contents.cpp
  controller.cpp
  detection.cpp
  libraries.cpp
  listing.cpp
  media_files.cpp
  read_folder.cpp
  reading.cpp
  settings_file.cpp
  single_file.cpp
  table_files.cpp)
