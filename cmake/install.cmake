include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(generated "${PROJECT_BINARY_DIR}/generated")
file(MAKE_DIRECTORY "${generated}")

install(TARGETS hmic)
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC)
# What the manual links to.
install(DIRECTORY samples TYPE DOC PATTERN out EXCLUDE PATTERN .hmic EXCLUDE)
install(DIRECTORY tests/art DESTINATION "${CMAKE_INSTALL_DOCDIR}/tests")
install(FILES tests/README.md DESTINATION "${CMAKE_INSTALL_DOCDIR}/tests")

function(install_printed_file name destination)
  add_custom_command(OUTPUT "${generated}/${name}" COMMAND hmic ${ARGN} > "${generated}/${name}"
                     DEPENDS hmic VERBATIM)
  target_sources(hmic_printed_files PRIVATE "${generated}/${name}")
  install(FILES "${generated}/${name}" DESTINATION "${destination}")
endfunction()

if(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  message(STATUS "No man page or completion: hmic prints them, and cannot run on this machine")
else()
  set(data "${CMAKE_INSTALL_DATADIR}")
  add_custom_target(hmic_printed_files ALL)
  install_printed_file(hmic.1 "${CMAKE_INSTALL_MANDIR}/man1" man)
  install_printed_file(hmic "${data}/bash-completion/completions" completion bash)
  install_printed_file(_hmic "${data}/zsh/site-functions" completion zsh)
  install_printed_file(hmic.fish "${data}/fish/vendor_completions.d" completion fish)
endif()

set(package_folder "${CMAKE_INSTALL_DATADIR}/cmake/hmic")
configure_package_config_file(cmake/hmic-config.cmake.in "${generated}/hmic-config.cmake"
  INSTALL_DESTINATION "${package_folder}" PATH_VARS CMAKE_INSTALL_BINDIR
  NO_SET_AND_CHECK_MACRO NO_CHECK_REQUIRED_COMPONENTS_MACRO)
# Firmware has other pointers than the machine that builds it, and links nothing of hmic's.
write_basic_package_version_file("${generated}/hmic-config-version.cmake"
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES "${generated}/hmic-config.cmake" "${generated}/hmic-config-version.cmake"
              cmake/add_screens.cmake cmake/build_screens.cmake
        DESTINATION "${package_folder}")
