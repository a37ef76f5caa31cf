# hmic_add_screens(TARGET PROJECT [OUTPUT folder] [PANEL target] [STRICT] [LOCKED])
# docs/firmware.md is its reference. It runs the executable target hmic::cli.

# The functions keep these policies, whatever the firmware's project asks for.
cmake_policy(VERSION 3.25)

function(_hmic_check_target target)
  if(NOT TARGET "${target}")
    message(FATAL_ERROR "hmic_add_screens: there is no target '${target}'. "
                        "Call add_executable or add_library first.")
  endif()
  get_target_property(original ${target} ALIASED_TARGET)
  if(original)
    message(FATAL_ERROR "hmic_add_screens: '${target}' is an alias. Name '${original}' instead.")
  endif()
  get_target_property(type ${target} TYPE)
  get_target_property(is_imported ${target} IMPORTED)
  if(is_imported OR type STREQUAL "UTILITY")
    message(FATAL_ERROR "hmic_add_screens: '${target}' is not an executable or a library of this "
                        "project.")
  endif()
  get_target_property(output ${target} HMIC_OUTPUT)
  if(output)
    message(FATAL_ERROR "hmic_add_screens: '${target}' has screens already, and can include only "
                        "one hmi.h. Give each project a library of its own.")
  endif()
endfunction()

function(_hmic_claim_output target output)
  get_property(owner GLOBAL PROPERTY "hmic_owner_of_${output}")
  if(owner)
    message(FATAL_ERROR "hmic_add_screens: '${owner}' has the same OUTPUT, '${output}'. To share "
                        "screens, add them to an INTERFACE library and link that.")
  endif()
  set_property(GLOBAL PROPERTY "hmic_owner_of_${output}" ${target})
  set_property(TARGET ${target} PROPERTY HMIC_OUTPUT "${output}")
endfunction()

function(hmic_add_screens)
  cmake_parse_arguments(PARSE_ARGV 0 arg "STRICT;LOCKED" "OUTPUT;PANEL" "")
  set(usage "hmic_add_screens(TARGET PROJECT [OUTPUT folder] [PANEL target] [STRICT] [LOCKED])")
  list(POP_FRONT arg_UNPARSED_ARGUMENTS target project)
  if("${project}" STREQUAL "")
    message(FATAL_ERROR "hmic_add_screens: it needs a target and a project.\n ${usage}")
  elseif(NOT "${arg_UNPARSED_ARGUMENTS}" STREQUAL "")
    list(JOIN arg_UNPARSED_ARGUMENTS " " unknown)
    message(FATAL_ERROR "hmic_add_screens: unexpected '${unknown}'.\n ${usage}")
  elseif(arg_KEYWORDS_MISSING_VALUES)
    list(GET arg_KEYWORDS_MISSING_VALUES 0 keyword)
    message(FATAL_ERROR "hmic_add_screens: ${keyword} needs a value.\n ${usage}")
  endif()
  _hmic_check_target("${target}")

  get_filename_component(project "${project}" ABSOLUTE)
  if(IS_DIRECTORY "${project}")
    string(APPEND project /hmic.yaml)
  endif()
  if(NOT EXISTS "${project}")
    message(FATAL_ERROR "hmic_add_screens: there is no '${project}'. Name a YAML file or a folder "
                        "with hmic.yaml; 'hmic init' makes one.")
  endif()

  set(step ${target}_screens)
  if(NOT DEFINED arg_OUTPUT)
    # Not the step's name, which Ninja would take for this folder.
    set(arg_OUTPUT screens/${target})
  endif()
  get_filename_component(output "${arg_OUTPUT}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  _hmic_claim_output(${target} "${output}")

  # hmi.h keeps its date while its text stays the same, so a stamp says when hmic last ran.
  set(records "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${step}.dir")
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/build_screens.cmake")
  add_custom_command(
    OUTPUT "${records}/screens.stamp"
    BYPRODUCTS "${output}/hmi.h"
    COMMAND "${CMAKE_COMMAND}" "-Dhmic=$<TARGET_FILE:hmic::cli>" "-Dproject=${project}"
            "-Doutput=${output}" "-Dpanel=${arg_PANEL}" -Dstrict=${arg_STRICT}
            -Dlocked=${arg_LOCKED} "-Drecords=${records}" "-Dgenerator=${CMAKE_GENERATOR}"
            -P "${script}"
    DEPENDS "$<TARGET_FILE:hmic::cli>" "${project}" "${script}"
    DEPFILE "${records}/screens.d"
    COMMENT "Building the screens of ${target}"
    VERBATIM)
  add_custom_target(${step} DEPENDS "${records}/screens.stamp")
  add_dependencies(${step} hmic::cli)
  add_dependencies(${target} ${step})

  get_target_property(type ${target} TYPE)
  if(type STREQUAL "INTERFACE_LIBRARY")
    target_include_directories(${target} INTERFACE "$<BUILD_INTERFACE:${output}>")
  else()
    target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${output}>")
  endif()
endfunction()
