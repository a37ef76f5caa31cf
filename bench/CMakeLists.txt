add_executable(hmic_bench EXCLUDE_FROM_ALL simulator.cpp)
target_link_libraries(hmic_bench PRIVATE hmic::hmic)
target_compile_definitions(hmic_bench PRIVATE HMIC_BENCH_DIR="${CMAKE_CURRENT_SOURCE_DIR}")

add_executable(hmic_floor EXCLUDE_FROM_ALL floor.cpp)
target_link_libraries(hmic_floor PRIVATE hmic::hmic)
