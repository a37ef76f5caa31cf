cmake_minimum_required(VERSION 3.25)
project(hmic VERSION 0.1.0 DESCRIPTION "A compiler for serial touch displays" LANGUAGES NONE)

option(HMIC_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(HMIC_FUZZ "Build the libFuzzer targets, with Clang" OFF)
option(HMIC_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(HMIC_WERROR "Treat warnings as errors" ${PROJECT_IS_TOP_LEVEL})

include(cmake/add_screens.cmake)

if(NOT PROJECT_IS_TOP_LEVEL)
  # The embedded web server's module has one path, so it cannot have several configurations.
  get_property(needs_host_build GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
  if(CMAKE_CROSSCOMPILING)
    set(needs_host_build ON)
  endif()
  option(HMIC_HOST_BUILD "Build only the command, apart from the parent" ${needs_host_build})
  if(HMIC_HOST_BUILD)
    include(cmake/host_build.cmake)
    return()
  endif()
  # A firmware's options, such as -std=c99 or -fno-exceptions, are not meant for hmic.
  set_directory_properties(PROPERTIES COMPILE_OPTIONS "")
endif()

# Only now, since a cross toolchain may have no C++.
enable_language(CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
# A parent may have no build type, but a tool that runs in each build should be fast.
if(NOT CMAKE_BUILD_TYPE)
  string(PREPEND CMAKE_CXX_FLAGS "-O2 ")
endif()

# The tables leave fields at their defaults on purpose, hence the one exception.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                    $<$<BOOL:${HMIC_WERROR}>:-Werror>)
# When it optimises, GCC 12 finds faults in std::string and std::optional that are not there: its
# bugs 105329 and 80635.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  add_compile_options(-Wno-restrict -Wno-stringop-overflow -Wno-maybe-uninitialized)
endif()

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)

add_library(hmic_library STATIC)
add_library(hmic::hmic ALIAS hmic_library)
set_target_properties(hmic_library PROPERTIES OUTPUT_NAME hmic)
target_compile_features(hmic_library PUBLIC cxx_std_20)
target_include_directories(hmic_library PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(hmic_library PUBLIC fmt::fmt Threads::Threads)

# Parsing these takes half the time of a clean build.
set(hmic_common_headers <algorithm> <array> <deque> <filesystem> <fmt/core.h> <functional> <map>
                        <memory> <optional> <set> <span> <string> <variant> <vector>)
target_precompile_headers(hmic_library PRIVATE ${hmic_common_headers})

# Each folder may use those before it, and none after it.
add_subdirectory(support)
add_subdirectory(assets)
add_subdirectory(fontgen)
add_subdirectory(icongen)
add_subdirectory(schema)
add_subdirectory(compiler)
add_subdirectory(simulator)
add_subdirectory(compiler/cli)

if(HMIC_INSTALL)
  include(cmake/install.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/debian.cmake)
  add_subdirectory(bench)
endif()

if(HMIC_FUZZ)
  add_subdirectory(tests/fuzz)
elseif(HMIC_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
