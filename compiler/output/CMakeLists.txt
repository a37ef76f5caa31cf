target_sources(hmic_library PRIVATE
  fresh_folder.cpp
  inventory.cpp
  output_folder.cpp
  receipt.cpp
  staging.cpp)
