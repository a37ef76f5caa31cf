# Builds hmic as a project of its own, for this machine, whatever the parent's toolchain is.
include(ExternalProject)

set(HMIC_HOST_ARGS "" CACHE STRING "More arguments for CMake when it configures hmic for the host")

# A cross SDK's setup script exports these.
set(cross_variables CMAKE_TOOLCHAIN_FILE CC CXX CFLAGS CPPFLAGS CXXFLAGS LDFLAGS PKG_CONFIG
                    PKG_CONFIG_LIBDIR PKG_CONFIG_PATH PKG_CONFIG_SYSROOT_DIR)
list(TRANSFORM cross_variables PREPEND --unset= OUTPUT_VARIABLE unset_cross_variables)
string(REPLACE " Multi-Config" "" generator "${CMAKE_GENERATOR}")
set(host_folder "${PROJECT_BINARY_DIR}/host")

ExternalProject_Add(hmic_host
  SOURCE_DIR "${PROJECT_SOURCE_DIR}"
  BINARY_DIR "${host_folder}"
  CMAKE_COMMAND "${CMAKE_COMMAND}" -E env ${unset_cross_variables} "${CMAKE_COMMAND}"
  CMAKE_GENERATOR "${generator}"
  CMAKE_ARGS "-DCMAKE_MAKE_PROGRAM=${CMAKE_MAKE_PROGRAM}" -DCMAKE_BUILD_TYPE=Release
             "-DCMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG" -DHMIC_INSTALL=OFF -DHMIC_TESTS=OFF
             -DHMIC_WERROR=OFF ${HMIC_HOST_ARGS}
  # Only the inner build can tell that another version has been fetched.
  BUILD_ALWAYS ON
  BUILD_BYPRODUCTS "${host_folder}/hmic"
  USES_TERMINAL_BUILD ON
  INSTALL_COMMAND "")

add_executable(hmic::cli IMPORTED GLOBAL)
set_target_properties(hmic::cli PROPERTIES IMPORTED_LOCATION "${host_folder}/hmic")
add_dependencies(hmic::cli hmic_host)
