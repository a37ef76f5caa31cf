find_package(nlohmann_json REQUIRED GLOBAL)
target_link_libraries(hmic_library PRIVATE nlohmann_json::nlohmann_json)

target_sources(hmic_library PRIVATE
  fresh_folder.cpp
  inventory.cpp
  output_folder.cpp
  receipt.cpp
  staging.cpp)
