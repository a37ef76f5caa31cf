target_sources(hmic_library PRIVATE
  back_end.cpp
  card.cpp
  cfg_file.cpp
  config_txt.cpp
  describe.cpp
  editor_sheet.cpp
  page_bmp.cpp
  record_files.cpp
  summary.cpp)
