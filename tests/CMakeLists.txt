find_package(doctest REQUIRED)

file(GLOB_RECURSE unit_tests CONFIGURE_DEPENDS unit/*.cpp)
add_executable(hmic_tests ${unit_tests})
target_link_libraries(hmic_tests PRIVATE hmic::hmic doctest::doctest)
target_compile_definitions(hmic_tests PRIVATE HMIC_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# Optimising the tests would double the time of a clean build.
target_compile_options(hmic_tests PRIVATE -O0)
target_precompile_headers(hmic_tests PRIVATE ${hmic_common_headers})
find_package(ZLIB REQUIRED)
target_link_libraries(hmic_tests PRIVATE ZLIB::ZLIB)
find_package(rapidcheck REQUIRED)
target_link_libraries(hmic_tests PRIVATE rapidcheck)
add_subdirectory(fuzz)
add_test(NAME unit COMMAND hmic_tests)

# The system's interpreter comes first, as it is the one that sees the system's Python packages.
find_program(HMIC_PYTHON python3 HINTS /usr/bin REQUIRED)
add_test(NAME case_runner COMMAND ${HMIC_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/run_cases_test.py)
foreach(script
    build_loop_test
    cache_test
    card_test
    check_docs
    containment_test
    dacai_project_test
    dacai_stream_test
    dgus2_findings
    interruption_test
    layers_test
    limits_test
    package_test
    preview_test
    proculus_test
    program_test
    round_trip
    run_cases
    sample_host_test
    saved_input_test
    send_test
    serial_host_test
    sim_scripts_test
    tutorial_test
    web_test)
  add_test(NAME ${script}
           COMMAND ${HMIC_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/${script}.py $<TARGET_FILE:hmic>)
endforeach()

# A case cannot redirect standard output.
add_test(NAME full_output COMMAND sh -c "\"$0\" schema > /dev/full; echo exit $?" $<TARGET_FILE:hmic>)
set_tests_properties(full_output PROPERTIES
                     PASS_REGULAR_EXPRESSION "cannot write to standard output.*exit 1")
