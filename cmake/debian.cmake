set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The hmic authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "compiler for serial touch displays")
set(CPACK_PACKAGE_DESCRIPTION
"hmic turns YAML, pictures and fonts into the files that a DWIN, Proculus,
ELECTRONIC ASSEMBLY or Dacai display loads, and into a C header for the
firmware. It also checks, previews and simulates the screens, and has a CMake
function that makes them part of a firmware build.")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake (>= 3.25)")

set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/debian_staging.cmake")
get_target_property(http_module_folder hmic_http LIBRARY_OUTPUT_DIRECTORY)
set(CPACK_HMIC_HTTP_MODULE "${http_module_folder}/libhmic_http.so")

include(CPack)
