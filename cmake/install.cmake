# What is installed, and the binary archive of it.

if(PROJECT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  # One layout on every distribution, since an archive is unpacked on another machine.
  set(CMAKE_INSTALL_LIBDIR lib CACHE STRING "The folder for libraries, under the prefix")
endif()
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(PROGRAMS "${ellfit_built_dir}/ellfit" TYPE BIN)
if(SKBUILD AND PROJECT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  # A wheel's prefix lies within the Python package, so this copy is the one on the environment's PATH.
  install(PROGRAMS "${ellfit_built_dir}/ellfit" DESTINATION "${SKBUILD_SCRIPTS_DIR}")
endif()
install(PROGRAMS "${ellfit_built_dir}/${ellfit_soname}" TYPE LIB)
install(FILES "${ellfit_built_dir}/libellfit.so" "${ellfit_built_dir}/libellfit.a" TYPE LIB)
install(DIRECTORY include/ cpp/ TYPE INCLUDE)
install(FILES LICENSE-APACHE LICENSE-MIT DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/ellfit")
install(DIRECTORY "${ellfit_built_dir}/notices/" DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/ellfit")

set(ellfit_config_dir "${CMAKE_INSTALL_LIBDIR}/cmake/ellfit")
configure_package_config_file(cmake/ellfit-config.cmake.in package/ellfit-config.cmake
  INSTALL_DESTINATION "${ellfit_config_dir}"
  PATH_VARS CMAKE_INSTALL_LIBDIR CMAKE_INSTALL_INCLUDEDIR
  NO_SET_AND_CHECK_MACRO)
write_basic_package_version_file(package/ellfit-config-version.cmake COMPATIBILITY SameMajorVersion)
install(
  FILES cmake/ellfit-targets.cmake
        "${PROJECT_BINARY_DIR}/package/ellfit-config.cmake"
        "${PROJECT_BINARY_DIR}/package/ellfit-config-version.cmake"
  DESTINATION "${ellfit_config_dir}")

cmake_path(RELATIVE_PATH CMAKE_INSTALL_PREFIX BASE_DIRECTORY "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig"
           OUTPUT_VARIABLE ellfit_pc_to_prefix)
file(RELATIVE_PATH ellfit_pc_libdir "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_LIBDIR}")
file(RELATIVE_PATH ellfit_pc_includedir "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(JOIN _ellfit_system_libraries " -l" ellfit_pc_private)
configure_file(cmake/ellfit.pc.in package/ellfit.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/package/ellfit.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

if(PROJECT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  set(CPACK_GENERATOR TGZ)
  set(CPACK_SYSTEM_NAME "linux-${ellfit_processor}")
  include(CPack)
endif()
