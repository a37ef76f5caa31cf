# The build step of hmic_add_screens: runs hmic, and turns its depfile into one for the stamp.
cmake_minimum_required(VERSION 3.25)

function(escape_for_depfile variable path)
  string(REGEX REPLACE "([ #])" "\\\\\\1" path "${path}")
  string(REPLACE "$" "$$" path "${path}")
  set(${variable} "${path}" PARENT_SCOPE)
endfunction()

set(options "")
if(NOT panel STREQUAL "")
  list(APPEND options --target "${panel}")
endif()
if(strict)
  list(APPEND options --strict)
endif()
if(locked)
  list(APPEND options --locked)
endif()

set(stamp "${records}/screens.stamp")
file(REMOVE "${stamp}")
file(MAKE_DIRECTORY "${records}")
execute_process(
  COMMAND "${hmic}" build "${project}" --output "${output}" --depfile "${records}/hmi.d" ${options}
  RESULT_VARIABLE status)
if(NOT status EQUAL 0)
  message(FATAL_ERROR "hmic could not build '${project}': exit status ${status}")
endif()

file(READ "${records}/hmi.d" rules)
string(REGEX MATCHALL "\n  [^\n]*[^\n\\]" inputs "${rules}")
list(JOIN inputs " \\" prerequisites)

# The outputs count as inputs, so that a deleted one comes back.
file(READ "${output}/hmi.json" interface)
string(JSON written GET "${interface}" files)
string(JSON count LENGTH "${written}")
math(EXPR last "${count} - 1")
set(names hmi.json)
foreach(index RANGE ${last})
  string(JSON name GET "${written}" ${index})
  list(APPEND names "${name}")
endforeach()
if(generator MATCHES "Ninja")
  # It watches the header as a byproduct, and would see a cycle.
  list(REMOVE_ITEM names hmi.h)
endif()
foreach(name IN LISTS names)
  escape_for_depfile(path "${output}/${name}")
  string(APPEND prerequisites " \\\n  ${path}")
endforeach()

escape_for_depfile(target "${stamp}")
file(WRITE "${records}/screens.d" "${target}: \\${prerequisites}\n")
# For make, CMake adds each depfile to this list of the earlier ones. An input that has gone would
# stay there, and be out of date for ever.
file(REMOVE "${records}/compiler_depend.internal")
file(TOUCH "${stamp}")
